package org.batten.geometry.internal.fitting;

import java.util.LinkedHashMap;
import java.util.Map;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.fitting.CurvatureVariation.Sample;
import org.batten.geometry.internal.fitting.CurvatureVariation.Term;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Segment;

/**
 * Control points that must stay in line with their two neighbours, as on a smooth knot of full multiplicity. Such a
 * point is no unknown: its share in any combination goes to the neighbours, and its move follows from theirs.
 */
final class Ties {
    private final double[] points;
    private final int count;

    /** For each tied row, how far it lies from the row before towards the row after. */
    private final Map<Integer, Double> fractions = new LinkedHashMap<>();

    Ties(double[] points) {
        this.points = points;
        this.count = points.length / 3;
    }

    void tie(int row) {
        fractions.put(row % count, around(points, row).fraction(at(points, row)));
    }

    Sample untied(Sample sample) {
        return fractions.isEmpty()
                ? sample
                : new Sample(
                        sample.firstRow() + count - 1, untied(sample.firstRow(), sample.shares()), sample.corner());
    }

    Term untied(Term term) {
        return fractions.isEmpty()
                ? term
                : new Term(term.firstRow() + count - 1, untied(term.firstRow(), term.shares()), term.across());
    }

    /** Returns the shares of one more row on each side. */
    private double[] untied(int firstRow, double[] shares) {
        double[] wider = new double[shares.length + 2];
        for (int i = 0; i < shares.length; i++) {
            Double fraction = fractions.get((firstRow + i) % count);
            if (fraction == null) {
                wider[i + 1] += shares[i];
            } else {
                wider[i] += (1 - fraction) * shares[i];
                wider[i + 2] += fraction * shares[i];
            }
        }
        return wider;
    }

    /** Fills in the moves of the tied points. */
    void follow(double[] moves) {
        fractions.forEach((row, fraction) ->
                Coordinates.put(moves, 3 * row, around(moves, row).point(fraction)));
    }

    private Segment around(double[] values, int row) {
        return new Segment(at(values, row - 1), at(values, row + 1));
    }

    private Vector3 at(double[] values, int row) {
        return Coordinates.at(values, 3 * Math.floorMod(row, count));
    }
}
