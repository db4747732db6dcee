package org.batten.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;

/**
 * Creates the components of Batten's own bundles from their descriptors, each when it is first needed, without OSGi. It
 * knows only what those components use: services that are given to a constructor, to a method or to a field.
 */
final class DirectWiring {
    private static final String OWN = "org.batten.";

    /** How the names of the installation's bundles start, in order. */
    private static final List<String> BUNDLES = List.of(
            "jackson-core-",
            "org.apache.felix.scr-",
            "org.batten.cli-",
            "org.batten.formats-",
            "org.batten.geometry-",
            "org.batten.model-",
            "org.batten.render-",
            "org.osgi.service.component-",
            "org.osgi.util.function-",
            "org.osgi.util.promise-");

    private final Map<String, List<Descriptor>> byService = new HashMap<>();
    private final Map<String, Object> instances = new HashMap<>();
    private String version = "";

    private DirectWiring() {}

    /**
     * Returns the command line, or nothing unless the jars are just the installation's, sound and on the class path. OSGi
     * copes with any others, or says what is wrong with them.
     */
    static Optional<ToolProvider> tool(List<Path> jars) {
        DirectWiring wiring = new DirectWiring();
        if (jars.size() != BUNDLES.size()) {
            return Optional.empty();
        }
        for (int i = 0; i < jars.size(); i++) {
            String name = String.valueOf(jars.get(i).getFileName());
            if (!name.startsWith(BUNDLES.get(i))
                    || !System.getProperty("java.class.path").contains(File.separator + name)) {
                return Optional.empty();
            }
            try {
                if (name.startsWith(OWN)) {
                    wiring.read(jars.get(i));
                }
            } catch (IOException damaged) {
                return Optional.empty();
            }
        }
        List<Descriptor> tools = wiring.providers(ToolProvider.class.getName());
        return tools.isEmpty() ? Optional.empty() : Optional.of(wiring.tool(tools.get(0)));
    }

    private void read(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith("OSGI-INF/") && entry.getName().endsWith(".xml")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        add(
                                new Descriptor(
                                        new String(in.readNBytes((int) entry.getSize()), StandardCharsets.UTF_8)),
                                jar);
                    }
                }
            }
        }
    }

    private void add(Descriptor descriptor, JarFile jar) throws IOException {
        for (String service : descriptor.services()) {
            byService.computeIfAbsent(service, name -> new ArrayList<>()).add(descriptor);
            if (service.equals(ToolProvider.class.getName())) {
                version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
            }
        }
    }

    private List<Descriptor> providers(String service) {
        return byService.getOrDefault(service, List.of());
    }

    /** The command line's constructor needs OSGi, so it has a factory method that takes a lookup of services. */
    private ToolProvider tool(Descriptor descriptor) {
        Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup = type -> {
            List<Map.Entry<String, Supplier<?>>> found = new ArrayList<>();
            for (Descriptor provider : providers(type.getName())) {
                found.add(Map.entry(provider.implementation(), () -> instance(provider)));
            }
            return found;
        };
        try {
            return (ToolProvider) Class.forName(descriptor.implementation())
                    .getMethod("of", String.class, Function.class)
                    .invoke(null, version, lookup);
        } catch (ReflectiveOperationException | LinkageError failure) {
            throw failed(descriptor, failure);
        }
    }

    private synchronized Object instance(Descriptor descriptor) {
        Object known = instances.get(descriptor.xml());
        if (known == null) {
            try {
                known = create(descriptor);
            } catch (ReflectiveOperationException | LinkageError failure) {
                throw failed(descriptor, failure);
            }
            instances.put(descriptor.xml(), known);
        }
        return known;
    }

    private Object create(Descriptor descriptor) throws ReflectiveOperationException {
        Class<?> type = Class.forName(descriptor.implementation());
        Object component = construct(type, descriptor.constructorParameters());
        for (Descriptor.Reference reference : descriptor.references()) {
            for (Descriptor provider : providers(reference.service())) {
                if (!reference.bind().isEmpty()) {
                    type.getMethod(reference.bind(), Class.forName(reference.service()))
                            .invoke(component, instance(provider));
                } else if (!reference.field().isEmpty()) {
                    Field field = type.getDeclaredField(reference.field());
                    field.setAccessible(true);
                    field.set(component, instance(provider));
                }
            }
        }
        return component;
    }

    private Object construct(Class<?> type, int parameters) throws ReflectiveOperationException {
        for (Constructor<?> constructor : type.getConstructors()) {
            if (constructor.getParameterCount() == parameters) {
                List<Object> services = new ArrayList<>();
                for (Class<?> service : constructor.getParameterTypes()) {
                    List<Descriptor> providers = providers(service.getName());
                    if (providers.isEmpty()) {
                        throw new InstantiationException("there is no " + service.getSimpleName() + " service");
                    }
                    services.add(instance(providers.get(0)));
                }
                return constructor.newInstance(services.toArray());
            }
        }
        throw new NoSuchMethodException("it has no public constructor with " + parameters + " parameters");
    }

    private static IllegalStateException failed(Descriptor descriptor, Throwable failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        return new IllegalStateException(descriptor.implementation() + " cannot be created: " + cause, failure);
    }
}
