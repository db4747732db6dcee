package org.batten.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.batten.model.BattenException;
import org.batten.model.Contribution;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.Format;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.osgi.util.NLS;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/** Finds OSGi services. Nothing is kept, so what another bundle adds or takes away shows at the next call. */
public final class Services {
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

    /** All contributions of a type, by name. One that cannot give its name is logged and left out. */
    public static <T extends Contribution> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        try {
            for (ServiceReference<T> reference : context().getServiceReferences(type, null)) {
                SafeRunner.run(() -> {
                    T service = context().getService(reference);
                    if (service != null && !service.name().isEmpty()) {
                        services.add(service);
                    }
                });
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("there is no filter to be invalid", e);
        }
        services.sort(Comparator.comparing(Contribution::name));
        return services;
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
