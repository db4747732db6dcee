package org.batten.ui.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.batten.ui.internal.Services;

/** Curves as text in the lossless format, for the Source page, the clipboard and new files. */
public final class CurveText {
    private CurveText() {}

    public static String write(CurveDocument document, Progress progress) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Services.get(CurveFiles.class).write(document, Services.losslessFormat(), out, Map.of(), progress);
        return out.toString(StandardCharsets.UTF_8);
    }

    public static CurveDocument read(String text, Progress progress) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String name = "text." + extension();
        return Services.get(CurveFiles.class)
                .read(name, () -> new ByteArrayInputStream(bytes), bytes.length, Map.of(), progress)
                .document();
    }

    public static String extension() {
        return Services.losslessFormat().extensions().get(0);
    }
}
