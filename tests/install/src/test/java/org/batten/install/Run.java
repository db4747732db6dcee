package org.batten.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with its output and its errors as one text. */
record Run(int status, String output) {
    private static final long TIMEOUT_MINUTES = 4;

    static Run of(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
        Path log = Files.createTempFile("output", ".txt");
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean exited = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
        process.destroyForcibly().waitFor();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        Files.delete(log);
        assertTrue(exited, () -> builder.command() + " did not end:\n" + output);
        return new Run(process.exitValue(), output);
    }

    /** Asserts the exit code, and parts of the output. */
    Run expect(int expected, String... parts) {
        assertEquals(expected, status, output);
        for (String part : parts) {
            assertTrue(output.contains(part), () -> "'" + part + "' is not in:\n" + output);
        }
        return this;
    }
}
