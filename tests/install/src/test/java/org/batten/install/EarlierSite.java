package org.batten.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes a site to upgrade from: the built one, with an earlier build time in each of Batten's versions. */
final class EarlierSite {
    static final String QUALIFIER = "200001010000";

    private EarlierSite() {}

    static Path write(Path folder) throws IOException {
        String version = Checkout.manifest(Checkout.bundles().get(0)).getValue("Bundle-Version");
        String qualifier = version.substring(version.lastIndexOf('.') + 1);
        for (Path jar : Checkout.findAll(Checkout.SITE, ".*\\.jar")) {
            Path copy = folder.resolve(Checkout.SITE.relativize(jar).toString().replace(qualifier, QUALIFIER));
            Files.createDirectories(copy.getParent());
            backdate(jar, copy, qualifier);
        }
        return folder;
    }

    private static void backdate(Path jar, Path copy, String qualifier) throws IOException {
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] bytes = in.getInputStream(entry).readAllBytes();
                if (entry.getName().matches(".*\\.(xml|MF)")) {
                    bytes = new String(bytes, StandardCharsets.ISO_8859_1)
                            .replace(qualifier, QUALIFIER)
                            .replaceAll("<property name='(download\\.\\w[^']*|artifact\\.size)' [^>]*>", "")
                            .getBytes(StandardCharsets.ISO_8859_1);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(bytes);
            }
        }
    }
}
