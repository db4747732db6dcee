package org.batten.geometry.internal.spline;

import java.util.function.Function;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.eclipse.jdt.annotation.Nullable;

/** Lets the kernel's packages read a curve's arrays without copying them, and without the API exposing them. */
public final class CurveAccess {
    private static volatile @Nullable Function<NurbsCurve, Spline> reader;

    private CurveAccess() {}

    /** Called once, as {@link NurbsCurve} is loaded. */
    public static void grant(Function<NurbsCurve, Spline> splineOfCurve) {
        reader = splineOfCurve;
    }

    /** Returns the working form of any curve's NURBS form. Its arrays must not be changed. */
    public static Spline spline(Curve curve) {
        NurbsCurve nurbs = curve.toNurbs();
        Function<NurbsCurve, Spline> granted = reader;
        if (granted == null) {
            throw new IllegalStateException("a NurbsCurve exists before its class is initialised");
        }
        return granted.apply(nurbs);
    }
}
