package org.batten.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.batten.model.BattenException;
import org.batten.model.Contribution;
import org.batten.model.contribution.Contributions;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds services. A contribution that throws or hangs while it is asked what it is gets a warning, and is left out. */
final class Services {
    private final String version;
    private final Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup;
    private final Console console;

    /** The lookup gives the name and the supplier of each service of a type, by rising rank. */
    Services(String version, Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup, Console console) {
        this.version = version;
        this.lookup = lookup;
        this.console = console;
    }

    /** Looks up services in the OSGi registry. */
    static <T> List<Map.Entry<String, Supplier<?>>> registered(BundleContext context, Class<T> type) {
        List<Map.Entry<String, Supplier<?>>> found = new ArrayList<>();
        try {
            for (ServiceReference<T> reference : new TreeSet<>(context.getServiceReferences(type, null))) {
                String name = String.valueOf(Objects.requireNonNullElse(
                        reference.getProperty("component.name"),
                        reference.getBundle().getSymbolicName()));
                found.add(Map.entry(name, () -> context.getService(reference)));
            }
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException("there is no filter to be invalid", impossible);
        }
        return found;
    }

    /** Returns the version of the command line's bundle. */
    String version() {
        return version;
    }

    <T> T one(Class<T> type) {
        List<Map.Entry<String, Supplier<?>>> found = lookup.apply(type);
        if (found.isEmpty()) {
            throw new BattenException("the installation is incomplete: it has no " + type.getSimpleName() + " service");
        }
        return Objects.requireNonNull(
                type.cast(found.get(found.size() - 1).getValue().get()));
    }

    /** Returns the sound contributions of a type by id. Of two with one id, that with the higher service ranking counts. */
    <T extends Contribution> List<T> all(Class<T> type) {
        Map<String, T> found = new TreeMap<>();
        for (Map.Entry<String, Supplier<?>> service : lookup.apply(type)) {
            try {
                T contribution = Contributions.requireSound(
                        service.getKey(), () -> type.cast(service.getValue().get()));
                found.put(contribution.id(), contribution);
            } catch (BattenException failure) {
                console.warn(String.valueOf(failure.getMessage()));
            }
        }
        return List.copyOf(found.values());
    }
}
