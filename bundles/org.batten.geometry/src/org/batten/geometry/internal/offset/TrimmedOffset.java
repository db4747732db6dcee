package org.batten.geometry.internal.offset;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.batten.geometry.Cancellation;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;

/**
 * One try at the offset of a boundary: the spans that survive, their chains, and a check of the paths made from them.
 */
final class TrimmedOffset {
    /** The margin of each try, as a multiple of the first. A tie at one margin is none at the next. */
    private static final double[] MARGINS = {1, 2.71, 7.39};

    /** Says that a try has failed, and where. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message, null, false, false);
        }
    }

    private final Boundary boundary;
    private final Frame frame;
    private final double distance;
    private final Tolerances tolerances;
    private final Cancellation cancellation;
    private final List<Span> spans;
    private double error;

    private TrimmedOffset(
            Boundary boundary,
            Frame frame,
            double distance,
            Tolerances tolerances,
            boolean bothSides,
            Cancellation cancellation,
            IntConsumer step) {
        this.boundary = boundary;
        this.frame = frame;
        this.distance = distance;
        this.tolerances = tolerances;
        this.cancellation = cancellation;
        this.spans = Clipping.of(boundary, distance, tolerances, bothSides, cancellation, step);
    }

    /**
     * Offsets a boundary to its right and makes a result of that, trying again with another margin after a failure.
     *
     * @param bothSides whether the later tries offset to the left as well. Where contours cross by a little, as at a
     *     cusp or a tangent hole with rounded numbers, the left sides show for a stretch.
     * @param step is told the position of each segment as its turn comes
     * @param result makes the result, or throws a {@link Failure}
     * @throws GeometryException if every try fails
     */
    static <T> T solve(
            Boundary boundary,
            Frame frame,
            double distance,
            Tolerances tolerances,
            boolean bothSides,
            Cancellation cancellation,
            IntConsumer step,
            Function<TrimmedOffset, T> result) {
        for (int i = 0; ; i++) {
            try {
                Tolerances varied = tolerances.withMargin(MARGINS[i] * tolerances.margin());
                return result.apply(
                        new TrimmedOffset(boundary, frame, distance, varied, bothSides && i > 0, cancellation, step));
            } catch (Failure failure) {
                if (i + 1 == MARGINS.length) {
                    throw new GeometryException(String.valueOf(failure.getMessage()));
                }
            }
        }
    }

    List<Span> spans() {
        return spans;
    }

    List<Linking.Chain> chains(double widestGap) {
        return Linking.of(spans, Span::start, Span::end, tolerances.noise(), widestGap, cancellation);
    }

    /**
     * Returns the path along a chain, unless that is negligible. Spans are at the distance by construction. Where
     * joining them took more than rounding, the distance of the ends and the middle is measured afresh.
     *
     * @throws Failure if one of them is out of tolerance
     */
    Optional<Path> path(Linking.Chain chain) {
        return Joining.of(chain.of(spans), chain.closed(), tolerances).map(joined -> {
            Path path = joined.path();
            joined.doubtful().stream().forEach(i -> {
                cancellation.check();
                measure(path.vertex(i));
                measure(path.middle(i));
                measure(path.vertex(i + 1));
            });
            return path;
        });
    }

    private void measure(Vector3 point) {
        double deviation = Math.abs(boundary.distance(point) - distance);
        if (!(deviation <= tolerances.allowed())) {
            throw new Failure("the offset cannot be held to its distance at " + frame.inSpace(point) + ": it is off by "
                    + (float) deviation + ", and the tolerance is " + (float) tolerances.allowed());
        }
        error = Math.max(error, deviation);
    }

    /** Returns the greatest deviation that was measured, or 0 if that is no more than rounding. */
    double error() {
        return error <= tolerances.rounding() ? 0 : error;
    }
}
