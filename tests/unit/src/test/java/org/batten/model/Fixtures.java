package org.batten.model;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.batten.geometry.curve.Curve;
import org.batten.model.check.Check;
import org.batten.model.internal.check.CurvatureJumpCheck;
import org.batten.model.internal.check.CuspCheck;
import org.batten.model.internal.check.DuplicateCheck;
import org.batten.model.internal.check.GapCheck;
import org.batten.model.internal.check.KinkCheck;
import org.batten.model.internal.check.NeedlessKnotCheck;
import org.batten.model.internal.check.RadiusCheck;
import org.batten.model.internal.check.SelfIntersectionCheck;
import org.batten.model.internal.check.StrayPointCheck;
import org.batten.model.internal.check.ZeroLengthCheck;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;

/** Builds documents, and our components without OSGi. */
public final class Fixtures {
    private Fixtures() {}

    /** Returns a document whose curves are named a, b, c and so on. */
    public static CurveDocument document(Curve... curves) {
        return CurveDocument.of(IntStream.range(0, curves.length)
                .mapToObj(i -> CurveEntry.of(String.valueOf((char) ('a' + i)), curves[i]))
                .toList());
    }

    /** Creates a component, giving it the standard instance of each service that it asks for. */
    public static <T> T component(Class<T> type) {
        try {
            Constructor<?> constructor = type.getConstructors()[0];
            List<Object> services = new ArrayList<>();
            for (Class<?> service : constructor.getParameterTypes()) {
                services.add(service.getMethod("standard").invoke(null));
            }
            return type.cast(constructor.newInstance(services.toArray()));
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Returns settings that are written as "id=value". */
    public static Map<String, String> settings(String... settings) {
        return Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    /** Applies an operation to all curves of a document. */
    public static Outcome apply(Class<? extends Operation> type, CurveDocument document, String... settings) {
        Operation operation = component(type);
        return operation.apply(
                document, document.entries(), Arguments.of(operation.parameters(), settings(settings)), Progress.NONE);
    }

    /** Returns all our checks. */
    public static List<Check> checks() {
        return List.of(
                component(CurvatureJumpCheck.class),
                component(CuspCheck.class),
                component(DuplicateCheck.class),
                component(GapCheck.class),
                component(KinkCheck.class),
                component(NeedlessKnotCheck.class),
                component(RadiusCheck.class),
                component(SelfIntersectionCheck.class),
                component(StrayPointCheck.class),
                component(ZeroLengthCheck.class));
    }
}
