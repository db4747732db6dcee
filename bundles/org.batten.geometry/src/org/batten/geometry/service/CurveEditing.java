package org.batten.geometry.service;

import java.util.List;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.internal.editing.StandardCurveEditing;
import org.osgi.annotation.versioning.ProviderType;

/** Changes knots and degree, and cuts and joins curves. All of it works on rational and periodic curves. */
@ProviderType
public interface CurveEditing {
    /**
     * Curves that were put end to end.
     *
     * @param curve the joined curve, which is periodic if it closes
     * @param pieces the indices of the curves in it, in order
     * @param deviation the farthest that an end was moved to close a gap
     */
    record Chain(NurbsCurve curve, List<Integer> pieces, double deviation) {
        /** Copies the list. */
        public Chain {
            pieces = List.copyOf(pieces);
        }
    }

    /** Returns the implementation, for use without OSGi. */
    static CurveEditing standard() {
        return new StandardCurveEditing();
    }

    /**
     * Inserts knots without changing the curve. List a value several times to insert it repeatedly.
     *
     * @throws GeometryException if a knot is not inside the domain, or would repeat more often than the degree
     */
    NurbsCurve insertKnots(Curve curve, double... knots);

    /**
     * Removes a knot a number of times.
     *
     * @throws GeometryException if there is no such knot, or if the curve would move by more than the tolerance
     */
    Approximation<NurbsCurve> removeKnot(Curve curve, double knot, int times, double tolerance);

    /**
     * Removes every knot that can go while the total deviation, at equal parameters, stays within a tolerance. A
     * periodic curve keeps a knot on its seam, so that its start stays.
     */
    Approximation<NurbsCurve> simplify(Curve curve, double tolerance, Cancellation cancellation);

    /** Returns the same curve with full knot multiplicity at its ends. A periodic curve is cut open at its seam. */
    NurbsCurve clamp(Curve curve);

    /** Returns the same open curve with its end knots spread out, as far apart as the end spans are long. */
    NurbsCurve unclamp(Curve curve);

    /** Returns the same curve in a degree that is no lower. */
    NurbsCurve elevate(Curve curve, int degree);

    /** Returns a curve of a degree that is no higher, within a tolerance at equal parameters. Knots are added as needed. */
    Approximation<NurbsCurve> reduce(Curve curve, int degree, double tolerance, Cancellation cancellation);

    /**
     * Cuts a curve at parameters. The pieces are clamped and keep their parameters. A periodic curve gives as many
     * pieces as there are cuts, and the last runs across the seam.
     */
    List<NurbsCurve> split(Curve curve, double... parameters);

    /** Returns the curve run backwards, on the same domain. */
    NurbsCurve reverse(Curve curve);

    /**
     * Orders and reverses loose curves into chains, closing the narrowest gaps first and none wider than the tolerance.
     * Each curve is in exactly one chain, which runs the way that its lowest-numbered curve does.
     */
    List<Chain> join(List<? extends Curve> curves, double tolerance, Cancellation cancellation);

    /**
     * Returns a curve from an end of one curve to an end of another that continues both: in direction for a continuity
     * of 1 (G1, a cubic), and in curvature too for 2 (G2, a quintic).
     */
    NurbsCurve blend(Curve from, CurveEnd fromEnd, Curve to, CurveEnd toEnd, int continuity);
}
