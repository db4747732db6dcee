package org.batten.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Runs the usual commands once, so that their classes go into the start script's class-data archive. */
final class Training {
    static final String PROPERTY = "org.batten.training";

    private Training() {}

    /** Starts an installation both with and without OSGi, and runs the commands. */
    static int run(Path home, PrintWriter out) throws IOException {
        Path bundles = home.resolve("bundles");
        try (OsgiRuntime osgi = new OsgiRuntime()) {
            ToolProvider inOsgi = osgi.start(bundles, List.of(), out);
            inOsgi.run(out, out, "check", "--help");
            run(DirectWiring.tool(Extensions.jarsIn(bundles)).orElse(inOsgi), home.resolve("lib"), osgi.storage(), out);
        }
        return 0;
    }

    /**
     * Runs each line of training.txt as a command. A word such as {@code .dxf} stands for a sample file of that type.
     */
    private static void run(ToolProvider tool, Path library, Path scratch, PrintWriter out) throws IOException {
        Files.copy(library.resolve("training.curve"), scratch.resolve("sample.curve"));
        for (String line : Files.readAllLines(library.resolve("training.txt"))) {
            tool.run(
                    out,
                    out,
                    Stream.of(line.split(" "))
                            .map(word -> word.startsWith(".")
                                    ? scratch.resolve("sample" + word).toString()
                                    : word)
                            .toArray(String[]::new));
        }
    }
}
