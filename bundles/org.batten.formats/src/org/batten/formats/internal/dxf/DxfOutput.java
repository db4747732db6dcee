package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Locale;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Escapes;
import org.batten.formats.internal.writing.Export;
import org.batten.geometry.Vector3;

/** Writes tags, and hands out handles. */
final class DxfOutput {
    /** Above every handle that is handed out, which the header must state before they are known. */
    static final String HANDLE_SEED = "7FFFFFFF";

    private final Writer out;
    private int lastHandle;

    DxfOutput(OutputStream out) {
        this.out = Export.text(out);
    }

    String newHandle() {
        return Integer.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
    }

    DxfOutput tag(int code, String value) throws IOException {
        out.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(String.valueOf(code))
                .append('\n')
                .append(value)
                .append('\n');
        return this;
    }

    DxfOutput tag(int code, int value) throws IOException {
        return tag(code, String.valueOf(value));
    }

    DxfOutput tag(int code, double value) throws IOException {
        return tag(code, Decimals.real(value));
    }

    DxfOutput point(int code, Vector3 point) throws IOException {
        return tag(code, point.x()).tag(code + 10, point.y()).tag(code + 20, point.z());
    }

    /** Starts an entity, a table entry or an object, and returns its handle. */
    String start(String type, String owner) throws IOException {
        String handle = newHandle();
        tag(0, type).tag("DIMSTYLE".equals(type) ? 105 : 5, handle).tag(330, owner);
        return handle;
    }

    void section(String name) throws IOException {
        tag(0, "SECTION").tag(2, name);
    }

    void endSection() throws IOException {
        tag(0, "ENDSEC");
    }

    void finish() throws IOException {
        tag(0, "EOF");
        out.flush();
    }

    static String escaped(String text) {
        return Escapes.escape(text, c -> c > '~' || c == '^');
    }
}
