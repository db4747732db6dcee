package org.batten.geometry.internal.fitting;

import java.util.Arrays;
import java.util.List;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.fitting.CurvatureVariation.Sample;
import org.batten.geometry.internal.fitting.CurvatureVariation.Term;
import org.batten.geometry.internal.math.BandedSystem;
import org.batten.geometry.internal.math.Coordinates;

/**
 * Moves control points so that a {@link CurvatureVariation} falls while no sample moves by more than a radius: a
 * primal-dual interior-point method. Each sample has a spring, which stiffens as it nears the radius and goes slack
 * where there is room. All three coordinates share one banded matrix. Moves are in units of the radius.
 */
final class BoundedDescent {
    /** Springs aim to leave this much of 1 − |move|² free. Less uses more of the radius, but makes the steps short. */
    private static final double MARGIN = 0.15;

    /** What a spring that is not needed keeps of its stiffness after a full step. */
    private static final double RELAXATION = 0.3;

    /** The least stiffness, beside the curve's own. Less would be lost in rounding. */
    private static final double SOFTEST = 1e-13;

    private static final double TO_BOUNDARY = 0.9;

    private final CurvatureVariation variation;
    private final List<Sample> samples;
    private final boolean[] held;
    private final boolean periodic;
    private final Ties ties;
    private final double radius;
    private final int count;
    private final double[] moves;
    private final double[] springs;
    private List<Term> terms = List.of();
    private List<Vector3> unmoved = List.of();
    private double[][] stiffness = {};

    /** Starts with no move. */
    BoundedDescent(CurvatureVariation variation, boolean[] held, boolean periodic, Ties ties, double radius) {
        this.variation = variation;
        this.samples = variation.samples().stream().map(ties::untied).toList();
        this.held = held;
        this.periodic = periodic;
        this.ties = ties;
        this.radius = radius;
        this.count = held.length;
        this.moves = new double[3 * count];
        this.springs = new double[samples.size()];
    }

    /** Returns the moves so far, as lengths. */
    double[] moves() {
        return Arrays.stream(moves).map(move -> move * radius).toArray();
    }

    /** Takes the variation's terms for the curve as it has moved so far. */
    void linearise(List<Term> current) {
        terms = current.stream().map(ties::untied).toList();
        unmoved = terms.stream()
                .map(term ->
                        term.across().times(1 / radius).minus(variation.combine(term.firstRow(), term.shares(), moves)))
                .toList();
        int reach = Math.max(
                        samples.get(0).shares().length,
                        terms.stream()
                                .mapToInt(term -> term.shares().length)
                                .max()
                                .orElse(0))
                - 1;
        stiffness = new double[count][2 * reach + 1];
        terms.forEach(term -> addSquare(stiffness, term.firstRow(), term.shares(), 1));
        for (int s = 0; s < springs.length; s++) {
            for (int i = 0; springs[s] == 0 && i < samples.get(s).shares().length; i++) {
                springs[s] = stiffness[(samples.get(s).firstRow() + i) % count][reach];
            }
        }
    }

    /** Takes one Newton step, shortened so that every sample stays inside the radius. */
    void step() {
        double[][] matrix = Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
        double[] force = new double[3 * count];
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            push(
                    force,
                    term.firstRow(),
                    term.shares(),
                    unmoved.get(i).plus(variation.combine(term.firstRow(), term.shares(), moves)));
        }
        List<Vector3> offsets = offsets(moves);
        for (int s = 0; s < springs.length; s++) {
            Vector3 offset = offsets.get(s);
            double slack = 1 - offset.dot(offset);
            push(force, samples.get(s).firstRow(), samples.get(s).shares(), offset.times(springs[s] * growth(slack)));
            addSquare(matrix, samples.get(s).firstRow(), samples.get(s).shares(), springs[s] * (2 / slack - 1));
        }
        double[] step = solve(matrix, force);
        ties.follow(step);
        List<Vector3> changes = offsets(step);
        double length = 1;
        for (int s = 0; s < springs.length; s++) {
            length = Math.min(length, TO_BOUNDARY * toBoundary(offsets.get(s), changes.get(s)));
        }
        // Rounding can leave a sample on the radius itself, from where there is no step.
        if (!(length > 0)) {
            return;
        }
        for (int i = 0; i < moves.length; i++) {
            moves[i] += length * step[i];
        }

        for (int s = 0; s < springs.length; s++) {
            double slack = 1 - offsets.get(s).dot(offsets.get(s));
            double change = growth(slack) - 1 + 2 * offsets.get(s).dot(changes.get(s)) / slack;
            springs[s] *= Math.max(RELAXATION / 2, 1 + length * change);
        }
    }

    private static double growth(double slack) {
        return Math.max(RELAXATION, MARGIN / slack);
    }

    /** Returns the multiple of a change that takes an offset to length 1. */
    private static double toBoundary(Vector3 offset, Vector3 change) {
        double slack = 1 - offset.dot(offset);
        double along = offset.dot(change);
        return slack / (along + Math.sqrt(along * along + slack * change.dot(change)));
    }

    private List<Vector3> offsets(double[] values) {
        return samples.stream()
                .map(sample -> variation.combine(sample.firstRow(), sample.shares(), values))
                .toList();
    }

    private void push(double[] force, int firstRow, double[] shares, Vector3 strain) {
        for (int i = 0; i < shares.length; i++) {
            int at = 3 * ((firstRow + i) % count);
            Coordinates.put(force, at, Coordinates.at(force, at).plus(-shares[i], strain));
        }
    }

    private void addSquare(double[][] matrix, int firstRow, double[] shares, double factor) {
        for (int i = 0; i < shares.length; i++) {
            double[] band = matrix[(firstRow + i) % count];
            for (int j = 0; j < shares.length; j++) {
                band[j - i + band.length / 2] += factor * shares[i] * shares[j];
            }
        }
    }

    private double[] solve(double[][] matrix, double[] force) {
        int reach = matrix[0].length / 2;
        BandedSystem system = new BandedSystem(count, reach, periodic, 3);
        for (int row = 0; row < count; row++) {
            double diagonal = matrix[row][reach];
            boolean free = !held[row] && stiffness[row][reach] > 0;
            system.add(row, row, free ? SOFTEST : 1);
            for (int offset = -reach; free && offset <= reach; offset++) {
                if (matrix[row][offset + reach] != 0 && !held[Math.floorMod(row + offset, count)]) {
                    system.add(row, row + offset, matrix[row][offset + reach] / diagonal);
                }
            }
            for (int axis = 0; free && axis < 3; axis++) {
                system.addRight(row, axis, force[3 * row + axis] / diagonal);
            }
        }
        return system.solve().orElseGet(() -> new double[3 * count]);
    }
}
