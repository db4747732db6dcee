package org.batten.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Finds and starts third parties' bundles. One that fails or hangs gets a warning, and the command still runs. */
final class Extensions {
    private static final String FLAG = "--bundle";
    private static final long PATIENCE_SECONDS = Long.getLong("org.batten.silenceSeconds", 10);

    private Extensions() {}

    /**
     * Returns the jars in the dropins folder, in BATTEN_BUNDLES and after each {@code --bundle}. Those flags are
     * removed from the arguments.
     */
    static List<Path> find(Path home, List<String> arguments) throws IOException {
        List<String> places = new ArrayList<>(
                List.of(System.getenv().getOrDefault("BATTEN_BUNDLES", "").split(File.pathSeparator)));
        for (int i = 0; i < arguments.size() && !"--".equals(arguments.get(i)); ) {
            if (arguments.get(i).startsWith(FLAG + "=")) {
                places.add(arguments.remove(i).substring(FLAG.length() + 1));
            } else if (FLAG.equals(arguments.get(i)) && i + 1 < arguments.size()) {
                arguments.remove(i);
                places.add(arguments.remove(i));
            } else {
                i++;
            }
        }
        List<Path> jars = new ArrayList<>(jarsIn(home.resolve("dropins")));
        for (String place : places) {
            if (!place.isEmpty()) {
                Path path = Path.of(place);
                if (!Files.exists(path)) {
                    throw new IOException("there is no bundle or folder " + place);
                }
                jars.addAll(Files.isDirectory(path) ? jarsIn(path) : List.of(path));
            }
        }
        return jars;
    }

    static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (file.toString().endsWith(".jar")) {
                    jars.add(file);
                }
            }
        }
        Collections.sort(jars);
        return jars;
    }

    /** Installs a bundle by reference, without copying its jar. */
    static Bundle install(BundleContext context, Path jar) throws BundleException {
        return context.installBundle(location(jar));
    }

    static String location(Path jar) {
        return "reference:file:" + jar.toAbsolutePath().normalize();
    }

    static void start(BundleContext context, List<Path> jars, PrintWriter err) {
        Map<Path, Bundle> bundles = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                Bundle bundle = install(context, jar);
                if (bundle.getSymbolicName() == null) {
                    warn(jar, "it is not an OSGi bundle", err);
                } else if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundles.put(jar, bundle);
                }
            } catch (BundleException failure) {
                warn(jar, reason(failure), err);
            }
        }
        bundles.forEach((jar, bundle) -> start(jar, bundle, err));
    }

    private static void start(Path jar, Bundle bundle, PrintWriter err) {
        FutureTask<Bundle> start = new FutureTask<>(() -> {
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
        });
        new Thread(start, "Starting " + bundle.getSymbolicName()).start();
        try {
            start.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            warn(jar, reason(failure), err);
        } catch (TimeoutException | InterruptedException hung) {
            warn(jar, "it stopped responding", err);
        }
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? reason(cause)
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                        .strip()
                        .replaceAll("\\s+", " ");
    }

    private static void warn(Path jar, String reason, PrintWriter err) {
        err.println("batten: warning: the bundle " + jar + " was not started: " + reason);
    }
}
