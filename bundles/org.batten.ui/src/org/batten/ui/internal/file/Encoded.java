package org.batten.ui.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.Format;
import org.batten.model.format.WriteReport;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.Numbers;
import org.batten.ui.internal.Services;
import org.batten.ui.internal.model.Revision;
import org.batten.ui.internal.model.Scene;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.osgi.util.NLS;

/** A file's content, made in memory so that its losses are known before the file is touched. */
public final class Encoded {
    private final byte[] bytes;
    private final List<String> losses;

    private Encoded(byte[] bytes, List<String> losses) {
        this.bytes = bytes;
        this.losses = losses;
    }

    static Encoded of(Revision revision, Format format, Progress progress) {
        String source = revision.source();
        if (source != null && format.isLossless()) {
            return verbatim(source.getBytes(StandardCharsets.UTF_8));
        }
        if (!revision.isSound()) {
            throw new BattenException(Messages.nothingToSave);
        }
        return of(revision.document(), format, Map.of(), progress);
    }

    public static Encoded of(CurveDocument document, Format format, Map<String, String> settings, Progress progress) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WriteReport report = Services.get(CurveFiles.class).write(document, format, out, settings, progress);
        List<String> losses = new ArrayList<>(report.losses());
        if (report.error() > 0) {
            losses.add(NLS.bind(Messages.lostShape, Numbers.length(report.error(), document)));
        }
        return new Encoded(out.toByteArray(), losses);
    }

    public static Encoded verbatim(byte[] bytes) {
        return new Encoded(bytes, List.of());
    }

    /** What a document's file held that the document does not. */
    public static List<String> notRead(CurveDocument document) {
        List<String> lost = new ArrayList<>();
        document.skipped().forEach((type, count) -> lost.add(count + " × " + type));
        lost.addAll(document.omissions());
        return lost;
    }

    public List<String> losses() {
        return losses;
    }

    /** Writes off the UI thread, and waits. Throws a {@link BattenException} if that fails. */
    public void save(CurveInput target) {
        Background.await(progress -> {
            writeTo(target, progress);
            return target;
        });
    }

    /** Writes a local file atomically. A workspace file's old content goes into the local history. */
    private void writeTo(CurveInput target, Progress progress) {
        try {
            Optional<IFile> file = target.workspaceFile();
            Optional<Path> path = target.path();
            if (path.isEmpty()) {
                writeRemote(file.orElseThrow());
                return;
            }
            if (file.isPresent() && file.get().exists() && Files.isWritable(path.get())) {
                // Appending nothing is the one way to fill the history without writing in place.
                file.get()
                        .appendContents(InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
            }
            Services.get(CurveFiles.class)
                    .write(Scene.EMPTY.document(), new Verbatim(), path.get(), Map.of(), progress);
            if (file.isPresent()) {
                file.get().refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            throw Background.explain(e);
        }
    }

    private void writeRemote(IFile file) throws CoreException {
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE | IResource.KEEP_HISTORY, null);
        } else {
            file.create(new ByteArrayInputStream(bytes), true, null);
        }
    }

    /** Passes the finished bytes through the atomic write of {@link CurveFiles}. */
    private final class Verbatim implements Format {
        @Override
        public String id() {
            return "verbatim";
        }

        @Override
        public String name() {
            return Messages.save;
        }

        @Override
        public List<String> extensions() {
            return List.of();
        }

        @Override
        public CurveDocument read(InputStream in, Arguments arguments, Progress progress) {
            throw new UnsupportedOperationException("this format is not registered, so nothing reads with it");
        }

        @Override
        public boolean canWrite() {
            return true;
        }

        @Override
        public WriteReport write(CurveDocument document, OutputStream out, Arguments arguments, Progress progress)
                throws IOException {
            out.write(bytes);
            return WriteReport.EXACT;
        }
    }
}
