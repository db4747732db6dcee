package org.batten.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A folder that looks like the checkout to an example: a Git repository with the examples and the command line. */
final class Workspace {
    private static final Path CLI = Page.ROOT.resolve("releng/cli/target/batten-cli/batten");
    private static final long TIMEOUT_MINUTES = 3;

    /** Findings and differences end a script no more than success does. */
    private static final String BATTEN = """
            #!/bin/sh
            sh "$BATTEN_CLI/batten" "$@"
            status=$?
            case $status:$1 in 1:check | 1:diff) exit 0 ;; *) exit $status ;; esac
            """;

    private final Path folder;

    Workspace(Path parent) throws IOException, InterruptedException {
        folder = Files.createDirectory(parent.resolve("checkout"));
        try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(Page.ROOT.relativize(file)));
            }
        }
        Files.writeString(folder.resolve("batten"), BATTEN);
        shell("chmod +x batten; git init -q");
    }

    /** Runs a script, which must succeed, and returns its output and its warnings. */
    String shell(String script) throws IOException, InterruptedException {
        return run("bash", "-e", "-o", "pipefail", "-c", script);
    }

    /** Runs imports and statements with Batten's bundles on a plain class path, and returns the output. */
    String java(String example) throws IOException, InterruptedException {
        StringBuilder imports = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        example.lines().forEach(line -> (line.startsWith("import ") ? imports : statements).append(line + "\n"));
        Path source = Files.writeString(
                folder.resolveSibling("Example.java"),
                imports + "class Example { public static void main(String[] args) throws Exception {\n" + statements
                        + "}}");
        return run(System.getProperty("java.home") + "/bin/java", "-cp", CLI + "/bundles/*", source.toString());
    }

    private String run(String... command) throws IOException, InterruptedException {
        Path log = folder.resolveSibling("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_") || name.startsWith("BATTEN_"));
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder + ":" + System.getenv("PATH"),
                        "HOME", folder.getParent().toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "BATTEN_CLI", CLI.toString(),
                        "BATTEN_CACHE", Path.of("target/cache").toAbsolutePath().toString()));
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process.getOutputStream().close();
        boolean exited = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = Files.readString(log);
        assertTrue(exited, output);
        assertEquals(0, process.exitValue(), output);
        return output;
    }
}
