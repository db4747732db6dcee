package org.batten.geometry.internal.region.edge;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Segment;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The ends of a list of edges side by side in memory, in an order that an {@link EdgeTree} chooses. A place in that order
 * is a slot. Testing a slot is many times quicker than fetching its edge.
 */
final class EdgeSlots {
    /** An edge's first end is the lower along this direction, which no drawing favours. */
    private static final Vector3 ORDER = Vector3.of(0.83, 0.47, 0.29);

    /** The coordinates of the first end and of the other end, and the sagitta with an allowance for rounding. */
    private static final int WIDTH = 7;

    /** The number of slots from which a split is chosen. */
    private static final int SAMPLE = 16;

    /** Ends that are within this part of the search distance are the same end. */
    private static final double SHARED = 1e-4;

    /** The relative rounding error of a test. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private final int[] items;
    private final double[] values;
    private final @Nullable Shell[] shells;
    private final boolean hasArcs;

    EdgeSlots(List<Edge> edges) {
        items = new int[edges.size()];
        values = new double[WIDTH * items.length];
        shells = new Shell[items.length];
        boolean arcs = false;
        for (int i = 0; i < items.length; i++) {
            Edge edge = edges.get(i);
            boolean rising = edge.start().dot(ORDER) <= edge.end().dot(ORDER);
            items[i] = i;
            Coordinates.put(values, WIDTH * i, rising ? edge.start() : edge.end());
            Coordinates.put(values, WIDTH * i + 3, rising ? edge.end() : edge.start());
            values[WIDTH * i + 6] = edge.sagitta() + rounding(edge.start(), edge.end());
            shells[i] = Shell.of(edge);
            arcs |= shells[i] != null;
        }
        hasArcs = arcs;
    }

    /** Returns a bound on the rounding error of the tests for a chord. */
    static double rounding(Vector3 start, Vector3 end) {
        return ROUNDING * (magnitude(start) + magnitude(end));
    }

    private static double magnitude(Vector3 point) {
        return Math.abs(point.x()) + Math.abs(point.y()) + Math.abs(point.z());
    }

    /** Returns the position in the list of a slot's edge. */
    int item(int slot) {
        return items[slot];
    }

    /** Returns a shell around the edges of some slots, or null unless all are arcs about nearly the same centre. */
    @Nullable
    Shell shell(int from, int to) {
        Shell shell = shells[items[from]];
        for (int slot = from + 1; slot < to && shell != null; slot++) {
            shell = Shell.around(shell, shells[items[slot]]);
        }
        return shell;
    }

    /** Returns the greatest distance from the ends in some slots to the whole line through a segment. */
    double widthAbout(Segment axis, int from, int to) {
        Vector3 along = Edge.unitOrZero(axis.direction());
        double width = 0;
        for (int slot = from; slot < to; slot++) {
            for (int at = WIDTH * slot; at < WIDTH * slot + 6; at += 3) {
                double aside = Bundle.aside(Coordinates.at(values, at).minus(axis.start()), along);
                width = aside > width ? aside : width;
            }
        }
        return width;
    }

    /** Returns the ranges of some slots, sampling every {@code step}-th. */
    Ranges ranges(int from, int to, int step) {
        double[] low = Arrays.copyOfRange(values, WIDTH * from, WIDTH * from + WIDTH);
        double[] high = Arrays.copyOf(low, WIDTH);
        for (int k = 0; k < WIDTH; k++) {
            double least = low[k];
            double greatest = least;
            for (int at = WIDTH * (from + step) + k; at < WIDTH * to; at += WIDTH * step) {
                double value = values[at];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            low[k] = least;
            high[k] = greatest;
        }
        return new Ranges(low, high);
    }

    /** The least and the greatest of each of a slot's values, among some slots. */
    record Ranges(double[] low, double[] high) {
        /** Widens these ranges to hold others. */
        void include(Ranges other) {
            for (int k = 0; k < WIDTH; k++) {
                low[k] = other.low[k] < low[k] ? other.low[k] : low[k];
                high[k] = other.high[k] > high[k] ? other.high[k] : high[k];
            }
        }

        /** Returns the least value that a coordinate can have on any of the edges. */
        double min(int axis) {
            return (low[axis] < low[3 + axis] ? low[axis] : low[3 + axis]) - high[6];
        }

        double max(int axis) {
            return (high[axis] > high[3 + axis] ? high[axis] : high[3 + axis]) + high[6];
        }

        /**
         * Returns the edges' bundle, or null if it would tell no more than their box.
         *
         * @param widthAbout bounds the distance from the edges' ends to the whole line through a segment
         */
        @Nullable
        Bundle bundle(@Nullable Shell shell, ToDoubleFunction<Segment> widthAbout) {
            Box first = new Box(Coordinates.at(low, 0), Coordinates.at(high, 0));
            Box last = new Box(Coordinates.at(low, 3), Coordinates.at(high, 3));
            Vector3 start = first.center();
            Vector3 end = last.center();
            double firstSize = first.size();
            double lastSize = last.size();
            double size = Math.max(firstSize, lastSize);
            if (shell == null && !(size < start.distance(end))) {
                return null;
            }
            Segment axis = new Segment(start, end);
            return new Bundle(
                    axis,
                    firstSize / 2,
                    lastSize / 2,
                    Math.min(size / 2, widthAbout.applyAsDouble(axis)),
                    high[6],
                    shell);
        }
    }

    /** Splits some slots near the middle of the coordinate that varies most, and returns the first slot above that. */
    int partition(int from, int to) {
        Ranges sample = ranges(from, to, 1 + (to - from - 1) / SAMPLE);
        int widest = 0;
        for (int k = 1; k < 6; k++) {
            widest = sample.high[k] - sample.low[k] > sample.high[widest] - sample.low[widest] ? k : widest;
        }
        double limit = sample.low[widest] / 2 + sample.high[widest] / 2;
        int low = from;
        for (int high = to - 1; low <= high; ) {
            if (values[WIDTH * low + widest] < limit) {
                low++;
            } else if (values[WIDTH * high + widest] >= limit) {
                high--;
            } else {
                swap(low++, high--);
            }
        }
        return low;
    }

    private void swap(int slot, int other) {
        int item = items[slot];
        items[slot] = items[other];
        items[other] = item;
        for (int at = WIDTH * slot, otherAt = WIDTH * other, end = at + WIDTH; at < end; at++, otherAt++) {
            double value = values[at];
            values[at] = values[otherAt];
            values[otherAt] = value;
        }
    }

    /** Tells whether the box of a slot's edge could reach into a range of one coordinate. */
    boolean spans(int slot, int axis, double low, double high) {
        double first = values[WIDTH * slot + axis];
        double last = values[WIDTH * slot + 3 + axis];
        double sagitta = values[WIDTH * slot + 6];
        return first < last
                ? first - sagitta <= high && last + sagitta >= low
                : last - sagitta <= high && first + sagitta >= low;
    }

    /** Tells whether a slot's edge could pass within a distance of a point. */
    boolean mayPass(int slot, double x, double y, double z, double distance) {
        int at = WIDTH * slot;
        double dx = values[at + 3] - values[at];
        double dy = values[at + 4] - values[at + 1];
        double dz = values[at + 5] - values[at + 2];
        double ox = x - values[at];
        double oy = y - values[at + 1];
        double oz = z - values[at + 2];
        double along = ox * dx + oy * dy + oz * dz;
        double square = dx * dx + dy * dy + dz * dz;
        double t = along <= 0 ? 0 : along >= square ? 1 : along / square;
        if (!Bundle.isShorter(ox - t * dx, oy - t * dy, oz - t * dz, values[at + 6] + distance)) {
            return Double.isNaN(t);
        }
        Shell shell = hasArcs ? shells[items[slot]] : null;
        return shell == null || shell.reaches(x, y, z, distance);
    }

    /** Tells whether a slot's edge could come within a distance of the edge of a bundle. */
    boolean mayTouch(int slot, Bundle edge, double distance) {
        int at = WIDTH * slot;
        double x = values[at];
        double y = values[at + 1];
        double z = values[at + 2];
        double reach = values[at + 6] + distance;
        if (edge.isBeside(x, y, z, values[at + 3] - x, values[at + 4] - y, values[at + 5] - z, reach, reach)) {
            return false;
        }
        Shell shell = hasArcs ? shells[items[slot]] : null;
        return shell == null || edge.mayTouch(shell, distance);
    }

    /** Tells whether two ends of a slot's edge and another could lie on the other of them. A shared end counts once. */
    boolean mayOverlap(int slot, Edge edge, Bundle bundle, double distance) {
        int at = WIDTH * slot;
        int ends = bundle.mayPass(values[at], values[at + 1], values[at + 2], distance) ? 1 : 0;
        ends += bundle.mayPass(values[at + 3], values[at + 4], values[at + 5], distance) ? 1 : 0;
        ends += ends < 2 && passesBetweenEnds(slot, edge.start(), distance) ? 1 : 0;
        return ends == 2 || ends == 1 && passesBetweenEnds(slot, edge.end(), distance);
    }

    private boolean passesBetweenEnds(int slot, Vector3 point, double distance) {
        return mayPass(slot, point.x(), point.y(), point.z(), distance)
                && !isAt(WIDTH * slot, point, SHARED * distance)
                && !isAt(WIDTH * slot + 3, point, SHARED * distance);
    }

    private boolean isAt(int at, Vector3 point, double distance) {
        return Bundle.isShorter(
                point.x() - values[at], point.y() - values[at + 1], point.z() - values[at + 2], distance);
    }
}
