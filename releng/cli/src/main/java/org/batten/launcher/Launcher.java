package org.batten.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;

/**
 * Runs a command. Starting OSGi takes longer than most commands do, so {@link DirectWiring} creates the components if it can.
 * It cannot if there are third parties' bundles, or if the start script has not put ours on the class path.
 */
public final class Launcher {
    private static final int REFUSED = 2;

    /** The system property that asks for OSGi even without third parties' bundles. */
    private static final String OSGI = "org.batten.osgi";

    private Launcher() {}

    public static void main(String[] arguments) {
        // A terminal has its own encoding. Anything else gets UTF-8, which JSON must be.
        Charset charset = System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset);
        System.setProperty("java.util.logging.SimpleFormatter.format", "batten: warning: %5$s%n");
        int status;
        try {
            status = run(new ArrayList<>(List.of(arguments)), out, err);
        } catch (IOException | URISyntaxException | RuntimeException failure) {
            err.println("batten: cannot start: " + failure.getMessage());
            status = REFUSED;
        }
        out.flush();
        Runtime.getRuntime().halt(status);
    }

    private static int run(List<String> arguments, PrintWriter out, PrintWriter err)
            throws IOException, URISyntaxException {
        Path home = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent()
                .getParent();
        Path bundles = home.resolve("bundles");
        List<Path> extensions = Extensions.find(home, arguments);
        String[] words = arguments.toArray(new String[0]);
        if (Boolean.getBoolean(Training.PROPERTY)) {
            return Training.run(home, out);
        }
        Optional<ToolProvider> direct = extensions.isEmpty() && !Boolean.getBoolean(OSGI)
                ? DirectWiring.tool(Extensions.jarsIn(bundles))
                : Optional.empty();
        if (direct.isPresent()) {
            return direct.get().run(out, err, words);
        }
        try (OsgiRuntime osgi = new OsgiRuntime()) {
            return osgi.start(bundles, extensions, err).run(out, err, words);
        }
    }
}
