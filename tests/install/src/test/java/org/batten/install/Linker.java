package org.batten.install;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Looks up what a bundle's bytecode names in a release. It loads no class, so the release may need a later Java. */
final class Linker implements AutoCloseable {
    private final URLClassLoader jars;
    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

    Linker(Release release) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path folder : List.of(release.plugins(), Checkout.SITE.resolve("plugins"))) {
            for (Path bundle : Checkout.findAll(folder, ".*_\\d+\\.\\d+\\.\\d.*")) {
                urls.add(bundle.toUri().toURL());
            }
        }
        jars = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The classes, fields and methods that a bundle uses and the release lacks. */
    List<String> missing(Path bundle) throws IOException {
        Set<String> missing = new TreeSet<>();
        // A remapper is shown every name in a class, those in method references too. This one changes none.
        Remapper lookUp = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                if (!type.contains("/annotation") && find(type).isEmpty()) {
                    missing.add(type);
                }
                return type;
            }

            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                if (!owner.startsWith("[") && !owner.startsWith("java/") && !has(owner, name + descriptor)) {
                    missing.add(owner + "." + name + descriptor);
                }
                return name;
            }

            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                return mapMethodName(owner, name, descriptor);
            }
        };
        try (ZipFile zip = new ZipFile(bundle.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    new ClassReader(zip.getInputStream(entry)).accept(new ClassRemapper(new ClassNode(), lookUp), 0);
                }
            }
        }
        return List.copyOf(missing);
    }

    private boolean has(String type, String member) {
        return find(type)
                .filter(node -> node.methods.stream().anyMatch(method -> member.equals(method.name + method.desc))
                        || node.fields.stream().anyMatch(field -> member.equals(field.name + field.desc))
                        || !member.startsWith("<init>")
                                && Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
                                        .anyMatch(parent -> has(parent, member)))
                .isPresent();
    }

    private Optional<ClassNode> find(String type) {
        return classes.computeIfAbsent(type, name -> {
            try (InputStream in = jars.getResourceAsStream(name + ".class")) {
                if (in == null) {
                    return Optional.empty();
                }
                ClassNode node = new ClassNode();
                new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
                return Optional.of(node);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Override
    public void close() throws IOException {
        jars.close();
    }
}
