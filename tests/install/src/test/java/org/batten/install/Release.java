package org.batten.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A bare Eclipse that the build has made, and the Java to run it on. */
enum Release {
    /** That of the target platform and the trial IDE. */
    TRIAL("releng/ide"),
    OLDEST("tests/releases/oldest"),
    NEWEST("tests/releases/newest");

    private final String module;

    Release(String module) {
        this.module = module;
    }

    /** The oldest and the newest are built only in the Maven profile "releases". */
    static List<Release> built() {
        return Boolean.getBoolean("releases") ? List.of(values()) : List.of(TRIAL);
    }

    Path plugins() throws IOException {
        return Checkout.find(Checkout.ROOT.resolve(module).resolve("target/products"), "plugins");
    }

    /** The trial IDE runs on the build's Java, and the others on the oldest and the newest that Batten is tested on. */
    Path java() throws IOException {
        Path home =
                switch (this) {
                    case TRIAL -> Path.of(System.getProperty("java.home"));
                    case OLDEST -> javaHome(17);
                    case NEWEST -> javaHome(25);
                };
        return home.resolve("bin/java");
    }

    private static Path javaHome(int version) throws IOException {
        String variable = "JAVA_" + version + "_HOME";
        String given = System.getenv(variable);
        Path own = Path.of(System.getProperty("java.home"));
        List<Path> places = given != null ? List.of(Path.of(given)) : List.of(own.getParent(), Path.of("/usr/lib/jvm"));
        for (Path place : places) {
            try (var files = Files.isDirectory(place) ? Files.walk(place.toRealPath(), 2) : List.<Path>of().stream()) {
                for (Path file :
                        files.filter(each -> each.endsWith("release")).sorted().toList()) {
                    if (Files.isRegularFile(file)
                            && Files.readString(file).matches("(?s).*JAVA_VERSION=\"" + version + "\\D.*")) {
                        return file.getParent();
                    }
                }
            }
        }
        throw new AssertionError(
                "There is no Java " + version + " in " + places + ". Install it, and name its folder in " + variable);
    }
}
