package org.batten.geometry.internal.proximity;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;

/** Gathers the contacts of pieces into one stretch for each place where two curves meet. */
final class ContactMerging {
    /** Uneven, so that a regular wave cannot be on the other curve at all of them. */
    private static final double[] FRACTIONS = {0.47, 0.21, 0.83};

    /** How many strands of the second curve may run along one part of the first before they are told apart twice. */
    private static final int STRANDS = 16;

    private static final int NEWTON_STEPS = 6;

    private final Track first;
    private final Track second;
    private final boolean self;
    private final double tolerance;

    ContactMerging(Track first, Track second, boolean self, double tolerance) {
        this.self = self;
        this.first = first;
        this.second = second;
        this.tolerance = tolerance;
    }

    List<Stretch> merge(List<Stretch> stretches, Cancellation cancellation) {
        stretches.sort((a, b) -> Double.compare(a.start().first(), b.start().first()));
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : stretches) {
            cancellation.check();
            int oldest = Math.max(0, merged.size() - STRANDS);
            int index = merged.size() - 1;
            while (index >= oldest && !areConnected(merged.get(index).end(), next.start())) {
                index--;
            }
            if (index < oldest) {
                merged.add(next);
            } else {
                Stretch earlier = merged.get(index);
                boolean wraps = first.closed()
                        && first.towards(earlier.end().first(), next.start().first())
                                < first.spline().start();
                merged.set(index, wraps && next.length() == 0 ? earlier : earlier.followedBy(next, false));
            }
        }
        int last = merged.size() - 1;
        if (last > 0
                && first.closed()
                && areConnected(merged.get(last).end(), merged.get(0).start())) {
            merged.set(last, merged.get(last).followedBy(merged.get(0), true));
            merged.remove(0);
        }
        return merged;
    }

    private boolean areConnected(Contact one, Contact other) {
        double[] onFirst = {one.first(), first.towards(one.first(), other.first())};
        double[] onSecond = {one.second(), second.towards(one.second(), other.second())};
        boolean samePart =
                self && (share(onFirst, onSecond, 0) || first.closed() && share(onFirst, onSecond, first.period()));
        return !samePart && follows(first, onFirst, second, onSecond) && follows(second, onSecond, first, onFirst);
    }

    /** Every part of a curve follows itself, which is no contact. */
    private static boolean share(double[] range, double[] other, double shift) {
        double low = Math.max(Math.min(range[0], range[1]), Math.min(other[0], other[1]) - shift);
        return low < Math.min(Math.max(range[0], range[1]), Math.max(other[0], other[1]) - shift);
    }

    /** Tells whether a range of one curve stays near a range of another. */
    private boolean follows(Track track, double[] range, Track other, double[] otherRange) {
        double low = Math.min(otherRange[0], otherRange[1]);
        double high = Math.max(otherRange[0], otherRange[1]);
        for (double fraction : FRACTIONS) {
            Vector3 point = track.jet(Coordinates.lerp(range[0], range[1], fraction))[0];
            double t = Coordinates.lerp(otherRange[0], otherRange[1], fraction);
            Vector3[] jet = other.jet(t);
            for (int step = 0; jet[0].distance(point) > 2 * tolerance; step++) {
                double shift = point.minus(jet[0]).dot(jet[1]) / jet[1].dot(jet[1]);
                if (step == NEWTON_STEPS || !Double.isFinite(shift)) {
                    return false;
                }
                t = Math.max(low, Math.min(high, t + shift));
                jet = other.jet(t);
            }
        }
        return true;
    }
}
