package org.batten.ui.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.batten.model.BattenException;
import org.batten.model.Contribution;
import org.batten.model.Guard;
import org.batten.model.check.Check;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.Format;
import org.batten.model.operation.Operation;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.osgi.util.NLS;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/** Finds OSGi services. No service is kept, so what another bundle adds or takes away shows at the next call. */
public final class Services {
    /** The contributions that have described themselves once, and so may be asked again on the UI thread. */
    private static final Set<ServiceReference<?>> SOUND =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Services() {}

    /** The best service of a type. Throws a {@link BattenException} if there is none. */
    public static <T> T get(Class<T> type) {
        ServiceReference<T> reference = context().getServiceReference(type);
        T service = reference == null ? null : context().getService(reference);
        if (service == null) {
            throw new BattenException(NLS.bind(Messages.noService, type.getName()));
        }
        return service;
    }

    /** All contributions of a type, by name. One that throws or hangs when asked what it is, is logged and left out. */
    public static <T extends Contribution> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        try {
            for (ServiceReference<T> reference : context().getServiceReferences(type, null)) {
                SafeRunner.run(() -> {
                    if (SOUND.contains(reference) || vet(reference)) {
                        T service = context().getService(reference);
                        if (service != null) {
                            services.add(service);
                        }
                    }
                });
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be invalid", e);
        }
        services.sort(Comparator.comparing(Contribution::name));
        return services;
    }

    private static boolean vet(ServiceReference<? extends Contribution> reference) {
        Object name = reference.getProperty("component.name");
        String origin = name != null
                ? name.toString()
                : "service " + reference.getProperty(Constants.SERVICE_ID) + " of " + reference.getBundle();
        boolean present = Guard.ask(origin, () -> {
            Contribution service = context().getService(reference);
            return service != null && !description(service).isEmpty();
        });
        if (present) {
            SOUND.add(reference);
        }
        return present;
    }

    private static List<Object> description(Contribution service) {
        List<Object> answers = new ArrayList<>(List.of(service.id(), service.name()));
        if (service instanceof Operation operation) {
            answers.add(List.of(operation.description(), operation.parameters()));
        }
        if (service instanceof Check check) {
            answers.add(List.of(check.description(), check.parameters()));
        }
        if (service instanceof Format format) {
            answers.add(List.of(format.extensions().get(0), format.canWrite(), format.writeParameters()));
        }
        return answers;
    }

    /** Tells a listener, on any thread, when services of a type come or go. Running the result stops that. */
    public static Runnable watch(Class<?> type, Runnable changed) {
        BundleContext context = context();
        ServiceListener listener = event -> changed.run();
        try {
            context.addServiceListener(listener, "(" + Constants.OBJECTCLASS + "=" + type.getName() + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("a class name is a valid filter value", e);
        }
        return () -> context.removeServiceListener(listener);
    }

    /** The format that keeps everything: that of new files, the clipboard and the Source page. */
    public static Format losslessFormat() {
        return get(CurveFiles.class).formats().stream()
                .filter(Format::isLossless)
                .findFirst()
                .orElseThrow(() -> new BattenException(NLS.bind(Messages.noService, Format.class.getName())));
    }

    private static BundleContext context() {
        return FrameworkUtil.getBundle(Services.class).getBundleContext();
    }
}
