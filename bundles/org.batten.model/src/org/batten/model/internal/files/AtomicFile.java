package org.batten.model.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Replaces a file in one step, so that a full disk, a failure or a kill leaves the old one whole. */
final class AtomicFile {
    private AtomicFile() {}

    /** Writes beside the file, forces the bytes to the disk, and renames. Links and permissions are kept. */
    static <T> T write(Path file, Function<OutputStream, T> writer) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "it is not a regular file");
        }
        PosixFileAttributeView view = exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
        // A rename would get past a read-only flag, which is the user's word that the file must stay.
        if (exists && !Files.isWritable(target) || view != null && isReadOnly(view)) {
            throw new FileSystemException(file.toString(), null, "it is read-only");
        }
        Path draft = target.resolveSibling(".batten-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
        try {
            T result;
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (view != null) {
                    Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
                }
                result = writer.apply(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isReadOnly(PosixFileAttributeView view) throws IOException {
        return view.readAttributes().permissions().stream()
                .noneMatch(permission -> permission.name().endsWith("_WRITE"));
    }
}
