package org.batten.install;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A copy of the bare Eclipse, which a test can install into and run. */
final class BareEclipse {
    private static final long TIMEOUT_MINUTES = 3;

    private final Path folder;
    private final Path home;

    BareEclipse(Path folder) throws IOException {
        this.folder = folder;
        this.home = folder.resolve("eclipse");
        Path original =
                find(Path.of(System.getProperty("install.eclipse")), "plugins").getParent();
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(original.relativize(file)));
            }
        }
    }

    /** The first file under a folder whose name matches a regular expression. */
    static Path find(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Runs p2's director. */
    String direct(String... arguments) throws IOException, InterruptedException {
        return run(Stream.concat(Stream.of("-application", "org.eclipse.equinox.p2.director"), Stream.of(arguments))
                .toArray(String[]::new));
    }

    /** The bundles that Eclipse will start with, one a line. */
    String bundles() throws IOException {
        return Files.readString(find(home, "bundles.info"));
    }

    /** Adds a bundle without p2, which would fetch whatever it needs and so hide a gap in the feature. */
    void addBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes manifest = file.getManifest().getMainAttributes();
            String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
            String location = "plugins/" + name + ".jar";
            Files.copy(jar, home.resolve(location));
            Files.writeString(
                    find(home, "bundles.info"),
                    bundles() + String.join(",", name, manifest.getValue("Bundle-Version"), location, "4", "false\n"));
        }
    }

    /** Runs Eclipse until it exits, and returns its output, with its log. */
    String run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("install.java"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        Stream.of(arguments).filter(argument -> argument.startsWith("-D")).forEach(command::add);
        command.addAll(List.of(
                "-jar",
                find(home, "org.eclipse.equinox.launcher_.*jar").toString(),
                "-nosplash",
                "-consoleLog",
                "-data",
                folder.resolve("workspace").toString()));
        Stream.of(arguments).filter(argument -> !argument.startsWith("-D")).forEach(command::add);
        Path log = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean exited = process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = Files.readString(log, StandardCharsets.ISO_8859_1);
        assertTrue(exited && process.exitValue() == 0, output);
        return output;
    }
}
