package org.batten.geometry.service;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A spatial index of curves, which finds those that run through a point or along a curve, within a tolerance. It stays
 * quick where bounding boxes tell little, as in hatching, spokes and concentric circles. Curves are identified by their
 * positions in the list. Any number of threads may search it while none removes a curve.
 *
 * @see CurveAnalysis#locator
 */
@ProviderType
public interface CurveLocator {
    /** Tells whether any of the curves that count passes within the tolerance of a point. */
    boolean passes(Vector3 point, IntPredicate counts);

    /**
     * Finds curves that together pass within the tolerance of every point of another. Distances are measured to a tenth
     * of the tolerance. Lines and arcs that merely cross a long line or arc do not count, however many they are.
     *
     * @return the positions of enough such curves, each once; empty if a point has none
     */
    Optional<int[]> cover(Curve curve, Cancellation cancellation);

    /**
     * Returns the extra work of all searches so far: the groups of edges that each looked into, beyond the usual few. It
     * grows quickly where thousands of long curves cross within a few tolerances of each other.
     */
    long effort();

    /** Leaves a curve out of all later searches. */
    void remove(int curve);
}
