package org.batten.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.spi.ToolProvider;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Starts Equinox on the installation's bundles and the user's, and finds the command line as a service. */
final class OsgiRuntime implements AutoCloseable {
    /** This run's OSGi storage. Each run has its own, so runs cannot clash and the installation may be read-only. */
    private final Path storage = Path.of(
            System.getProperty("java.io.tmpdir"),
            "batten-" + ProcessHandle.current().pid() + "-" + System.nanoTime());

    /** Starts the bundles, and returns the command line. An extension that fails to start gets a warning. */
    ToolProvider start(Path folder, List<Path> extensions, PrintWriter err) throws IOException {
        createStorage();
        try {
            BundleContext context = startBundles(Extensions.jarsIn(folder));
            ServiceReference<ToolProvider> reference = context.getServiceReference(ToolProvider.class);
            if (reference == null) {
                throw new IOException("bundles are missing from " + folder);
            }
            ToolProvider tool = context.getService(reference);
            Extensions.start(context, extensions, err);
            return tool;
        } catch (BundleException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Returns a folder for this run's files. */
    Path storage() {
        return storage;
    }

    /** Deletes the storage. Java must then halt, because on an orderly exit Equinox would save its state there. */
    @Override
    public void close() {
        delete(storage.toFile());
    }

    private BundleContext startBundles(List<Path> jars) throws BundleException {
        StartupParsers.install();
        BundleContext context = startFramework();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(Extensions.install(context, jar));
        }
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
        StartupParsers.uninstall();
        return context;
    }

    private BundleContext startFramework() throws BundleException {
        Framework framework = new EquinoxFactory()
                .newFramework(
                        Map.of(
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
                                "1"),
                        new ClassPathBundles());
        framework.start();
        return framework.getBundleContext();
    }

    /**
     * Creates the storage folder without {@code Files.createTempDirectory}, whose secure random generator is slow to
     * start. That is safe, because creation fails if the name is taken.
     */
    private void createStorage() throws IOException {
        try {
            if (storage.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        storage, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(storage);
            }
        } catch (IOException failure) {
            throw new IOException(
                    "the folder " + storage + " cannot be made; set TMPDIR to one that is writable", failure);
        }
    }

    private static void delete(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                delete(child);
            }
        }
        file.delete();
    }
}
