package org.batten.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.spi.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Starts Equinox on the installation's bundles and the user's, and runs the command that it finds as a service. */
public final class Launcher {
    private static final int REFUSED = 2;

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
        } catch (IOException | BundleException | URISyntaxException | RuntimeException failure) {
            err.println("batten: cannot start: " + failure.getMessage());
            status = REFUSED;
        }
        out.flush();
        System.exit(status);
    }

    private static int run(List<String> arguments, PrintWriter out, PrintWriter err)
            throws IOException, BundleException, URISyntaxException {
        Path home = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent()
                .getParent();
        List<Path> extensions = Extensions.find(home, arguments);
        Path storage = createStorage();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(storage.toFile())));
        BundleContext context = startFramework(storage);
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Extensions.jarsIn(home.resolve("bundles"))) {
            bundles.add(Extensions.install(context, jar));
        }
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
        ServiceReference<ToolProvider> reference = context.getServiceReference(ToolProvider.class);
        if (reference == null) {
            throw new IOException("bundles are missing from " + home.resolve("bundles"));
        }
        ToolProvider tool = context.getService(reference);
        if (Boolean.getBoolean(Training.PROPERTY)) {
            return Training.run(tool, home.resolve("lib"), storage, out);
        }
        Extensions.start(context, extensions, err);
        return tool.run(out, err, arguments.toArray(String[]::new));
    }

    /** Each run has storage of its own, so that runs cannot disturb each other and the installation may be read-only. */
    private static BundleContext startFramework(Path storage) throws BundleException {
        // The component runtime would search every jar for an XML parser, once for each component.
        System.setProperty(
                "javax.xml.parsers.SAXParserFactory", "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
        Framework framework = new org.eclipse.osgi.launch.EquinoxFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        "osgi.contextClassLoaderParent",
                        "app",
                        "osgi.locking",
                        "none",
                        "osgi.framework.useSystemProperties",
                        "false",
                        "eclipse.stateSaveDelayInterval",
                        "-1",
                        "equinox.resolver.thread.count",
                        "1"));
        framework.start();
        return framework.getBundleContext();
    }

    /** Spares the start of a secure random generator. Creating a folder fails if its name is taken, so none is needed. */
    private static Path createStorage() throws IOException {
        Path storage = Path.of(System.getProperty("java.io.tmpdir"), "batten-" + Long.toHexString(System.nanoTime()));
        try {
            return storage.getFileSystem().supportedFileAttributeViews().contains("posix")
                    ? Files.createDirectory(
                            storage, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                    : Files.createDirectory(storage);
        } catch (FileAlreadyExistsException taken) {
            return createStorage();
        } catch (IOException failure) {
            throw new IOException(
                    "no folder can be made in " + storage.getParent() + "; set TMPDIR to one that is writable",
                    failure);
        }
    }

    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
