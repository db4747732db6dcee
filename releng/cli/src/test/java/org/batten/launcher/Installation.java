package org.batten.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.condition.OS;

/** The archive, unpacked in a scratch folder, in which its commands also run. */
final class Installation {
    record Run(int status, String out, String err) {
        /** Returns the output with all whitespace removed. */
        String packed() {
            return out.replaceAll("\\s", "");
        }
    }

    private final Path scratch;
    private final Path home;
    private String javaOptions = "";

    Installation(Path scratch) throws IOException {
        this.scratch = scratch;
        Path installation = scratch.resolve("an installation");
        try (ZipFile zip = new ZipFile("target/batten-cli.zip")) {
            for (ZipEntry entry :
                    zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
                Files.createDirectories(installation.resolve(entry.getName()).getParent());
                Files.copy(zip.getInputStream(entry), installation.resolve(entry.getName()));
            }
        }
        home = installation.resolve("batten");
    }

    Path home() {
        return home;
    }

    /** Runs a command with an option for Java. */
    Run batten(String option, String arguments) {
        javaOptions = option;
        try {
            return batten(arguments);
        } finally {
            javaOptions = "";
        }
    }

    Run batten(String arguments) {
        boolean windows = OS.WINDOWS.isCurrentOs();
        return run(Stream.concat(
                        windows ? Stream.of("cmd", "/c", home + "\\batten.cmd") : Stream.of("sh", home + "/batten"),
                        Stream.of(arguments.split(" ")))
                .toList());
    }

    Run run(List<String> command) {
        try {
            Path err = Files.createTempFile(scratch, "err", "");
            ProcessBuilder builder =
                    new ProcessBuilder(command).directory(scratch.toFile()).redirectError(err.toFile());
            builder.environment()
                    .putAll(Map.of(
                            "BATTEN_CACHE",
                            scratch.resolve("cache").toString(),
                            "BATTEN_JAVA_OPTIONS",
                            javaOptions,
                            "JAVA_HOME",
                            System.getProperty("java.home")));
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.waitFor(), out, Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }
}
