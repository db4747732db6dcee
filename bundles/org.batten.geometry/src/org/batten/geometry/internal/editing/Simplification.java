package org.batten.geometry.internal.editing;

import java.util.Arrays;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.internal.measure.ParametricDistance;
import org.batten.geometry.internal.spline.Limit;
import org.batten.geometry.internal.spline.Refinement;
import org.batten.geometry.internal.spline.Spline;

/**
 * Removes knots within a bound on the total deviation. Every removal is checked against the original curve and not
 * against the previous step, so errors cannot accumulate beyond the tolerance.
 */
public final class Simplification {
    /**
     * The fraction of the tolerance allowed in each pass. Cheap removals go first, so costly ones cannot block them.
     */
    private static final double[] STAGES = {0, 1e-6, 1e-3, 0.1, 1};

    /** The rounding error of an exact knot removal, relative to the curve's size. */
    private static final double ROUNDING = 1e-13;

    private final Spline reference;
    private final Spline unrolled;
    private final LinkedSpline linked;
    private final double rounding;

    /** For each node, a distance by which removing it is known to move the curve. It spares repeating the trial. */
    private final double[] misses;

    private Simplification(Spline spline, Spline reference) {
        double period = reference.end() - reference.start();
        this.reference = reference;
        this.unrolled = Refinement.unrolled(reference, reference.start() - period, reference.end() + period);
        this.linked = new LinkedSpline(spline);
        this.misses = new double[spline.knots().length];
        this.rounding = reference.extent().tolerance(ROUNDING);
    }

    /** Removes knots until no more can be removed within the tolerance. */
    public static Approximation<Spline> of(Spline spline, double tolerance, Cancellation cancellation) {
        return of(spline, spline, tolerance, 0, cancellation);
    }

    /** Removes knots within the tolerance of a reference, from which the spline differs by {@code initialError}. */
    static Approximation<Spline> of(
            Spline spline, Spline reference, double tolerance, double initialError, Cancellation cancellation) {
        Simplification work = new Simplification(spline, reference);
        double allowed = 0;
        for (double stage : STAGES) {
            double next = Math.max(work.rounding, stage * tolerance);
            if (next > allowed || allowed == 0) {
                allowed = next;
                work.removeAll(allowed, cancellation);
            }
        }
        return work.result(spline, Math.max(allowed, initialError));
    }

    /**
     * Removes copies of one knot.
     *
     * @throws GeometryException if the curve would move by more than the tolerance, or a periodic curve needs the knot
     */
    public static Approximation<Spline> without(Spline spline, double knot, int times, double tolerance) {
        Simplification work = new Simplification(spline, spline);
        for (int i = 0; i < times; i++) {
            int node = Arrays.stream(work.linked.candidates())
                    .filter(candidate -> work.linked.knot(candidate) == knot)
                    .findFirst()
                    .orElseThrow();
            if (!work.linked.remove(node, changed -> true)) {
                throw new GeometryException(
                        "the knot " + knot + " cannot go: a periodic curve keeps one on its seam, and at least "
                                + (spline.degree() + 1) + " in all");
            }
        }
        Approximation<Spline> result = work.result(spline, Double.POSITIVE_INFINITY);
        if (result.error() > Math.max(tolerance, work.rounding)) {
            throw new GeometryException("removing the knot " + knot + " would move the curve by "
                    + (float) result.error() + ", and the tolerance is " + tolerance);
        }
        return result;
    }

    /**
     * Sweeps until no knot can go. A sweep removes at most every second knot, for even spans and about n log n work.
     */
    private void removeAll(double tolerance, Cancellation cancellation) {
        boolean progress = true;
        while (progress) {
            progress = false;
            boolean justRemoved = false;
            for (int node : linked.candidates()) {
                cancellation.check();
                justRemoved = !justRemoved
                        && !(misses[node] > tolerance)
                        && linked.remove(node, changed -> isNear(changed, node, tolerance));
                if (justRemoved) {
                    progress = true;
                    linked.forEachAffectedBy(node, neighbour -> misses[neighbour] = 0);
                }
            }
        }
    }

    private boolean isNear(Spline changed, int node, double tolerance) {
        double[] knots = changed.knots();
        double middle = Math.min(changed.end(), Math.max(changed.start(), knots[knots.length / 2]));
        Limit side = middle == changed.end() ? Limit.LEFT : Limit.RIGHT;
        misses[node] = changed.derivatives(middle, 0, side)[0].distance(unrolled.derivatives(middle, 0, side)[0]);
        return misses[node] <= tolerance && ParametricDistance.isWithin(changed, unrolled, tolerance);
    }

    private Approximation<Spline> result(Spline input, double guaranteed) {
        Spline spline = linked.toSpline();
        if (spline.count() == input.count() && input == reference) {
            return new Approximation<>(input, 0);
        }
        return new Approximation<>(spline, Math.min(guaranteed, ParametricDistance.bound(spline, reference)));
    }
}
