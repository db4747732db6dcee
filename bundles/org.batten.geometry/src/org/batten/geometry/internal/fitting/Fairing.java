package org.batten.geometry.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.batten.geometry.Approximation;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.Side;
import org.batten.geometry.internal.analysis.Joints;
import org.batten.geometry.internal.math.BandedSystem;
import org.batten.geometry.internal.math.Bernstein;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.DoubleList;
import org.batten.geometry.internal.math.Segment;
import org.batten.geometry.internal.measure.Separation;
import org.batten.geometry.internal.spline.CurveAccess;
import org.batten.geometry.internal.spline.Refinement;
import org.batten.geometry.internal.spline.Spline;
import org.batten.geometry.service.Joint;

/**
 * Lessens a curve's {@link CurvatureVariation} within a tolerance. Each control point is tied to its place by a spring.
 * Round by round the springs stiffen where the curve moves too far and relax where it has room, so the tolerance is
 * used along the whole curve, and not only at its worst place.
 */
final class Fairing {
    /** Times that the variation is linearised about the curve so far, and rounds of setting the springs for each. */
    private static final int STAGES = 8;

    private static final int ROUNDS = 8;

    /** The springs aim below the tolerance, since scaling an overshoot back would bring part of every ripple back. */
    private static final double AIM = 0.85;

    /** The least and the first stiffness, beside that of the curve itself. Less than the least would be lost in rounding. */
    private static final double SOFTEST = 1e-13;

    private static final double FIRST_STIFFNESS = 1e-2;

    /** The variation as a quadratic in the moves: a band of its matrix for each control point, and the force on it. */
    private record Quadratic(double[][] matrix, double[] force) {}

    private final Spline spline;
    private final int count;
    private final double[] points;
    private final boolean[] held;
    private final List<Integer> smoothJoints = new ArrayList<>();
    private final CurvatureVariation variation;

    Fairing(NurbsCurve curve, boolean holdTangents) {
        this.spline = curve.isPeriodic() ? CurveAccess.spline(curve) : Refinement.clamped(CurveAccess.spline(curve));
        this.count = spline.distinctCount();
        this.points = Coordinates.flatten(
                IntStream.range(0, count).mapToObj(spline::controlPoint).toList());
        this.held = new boolean[count];
        for (int i = 0; !spline.periodic() && i < (holdTangents ? 2 : 1); i++) {
            held[i] = true;
            held[count - 1 - i] = true;
        }
        DoubleList corners = new DoubleList();
        for (Joint joint : Joints.of(curve)) {
            double t = joint.parameter();
            int row = spline.span(t, Side.AFTER) - spline.degree();
            int multiplicity = spline.multiplicity(t);
            if (joint.angle() >= CurveFit.CORNER || multiplicity > spline.degree()) {
                corners.add(t);
                held[row % count] = true;
                held[Math.floorMod(row - 1, count)] |= multiplicity > spline.degree();
            } else if (multiplicity == spline.degree() && multiplicity > 1 && joint.angle() < CurveFit.CORNER / 100) {
                smoothJoints.add(row);
            }
        }
        this.variation = new CurvatureVariation(spline, corners.toArray());
    }

    /** Returns the faired spline, unless no move within the tolerance makes it fairer. */
    Optional<Approximation<Spline>> within(double tolerance, Cancellation cancellation) {
        double[] springs = new double[count];
        Arrays.fill(springs, FIRST_STIFFNESS);
        double[] moves = new double[3 * count];
        double[] best = new double[0];
        double gainful = variation.of(points) * (1 - 1e-3);
        for (int stage = 0; stage < STAGES; stage++) {
            Quadratic model = linearised(moves);
            for (int round = 0; round < ROUNDS; round++) {
                cancellation.check();
                moves = solve(model.matrix, model.force, springs);
                scale(moves, tolerance / adjust(springs, moves, tolerance));
            }
            // The latest that gains is taken, not the lowest: one sharp bend can outweigh all the ripples elsewhere.
            best = variation.of(moved(moves)) < gainful ? moves : best;
        }
        if (best.length == 0) {
            return Optional.empty();
        }
        // The deviation is linear in the moves, so scaling them scales its bound.
        double bound = Separation.bound(withPoints(moved(best)), spline);
        scale(best, tolerance / bound);
        return Optional.of(new Approximation<>(withPoints(moved(best)), Math.min(bound, tolerance)));
    }

    private Quadratic linearised(double[] moves) {
        List<CurvatureVariation.Term> terms = variation.terms(moved(moves));
        int reach =
                terms.stream().mapToInt(term -> term.shares().length - 1).max().orElse(1);
        double[][] matrix = new double[count][2 * reach + 1];
        double[] force = new double[3 * count];
        for (CurvatureVariation.Term term : terms) {
            double[] shares = term.shares();
            Vector3 unmoved = term.across().minus(variation.combine(term.firstRow(), shares, moves));
            for (int i = 0; i < shares.length; i++) {
                int row = (term.firstRow() + i) % count;
                Coordinates.put(force, 3 * row, Coordinates.at(force, 3 * row).plus(-shares[i], unmoved));
                for (int j = 0; j < shares.length; j++) {
                    matrix[row][j - i + reach] += shares[i] * shares[j];
                }
            }
        }
        return new Quadratic(matrix, force);
    }

    private double[] solve(double[][] matrix, double[] force, double[] springs) {
        int reach = matrix[0].length / 2;
        BandedSystem system = new BandedSystem(count, reach, spline.periodic(), 3);
        for (int row = 0; row < count; row++) {
            double diagonal = matrix[row][reach];
            boolean free = !held[row] && diagonal > 0;
            system.add(row, row, free ? springs[row] : 1);
            for (int offset = -reach; free && offset <= reach; offset++) {
                if (matrix[row][offset + reach] != 0 && !held[Math.floorMod(row + offset, count)]) {
                    system.add(row, row + offset, matrix[row][offset + reach] / diagonal);
                }
            }
            for (int axis = 0; free && axis < 3; axis++) {
                system.addRight(row, axis, force[3 * row + axis] / diagonal);
            }
        }
        double[] moves = system.solve().orElseGet(() -> new double[3 * count]);
        smoothJoints.forEach(row -> keepInLine(moves, row));
        return moves;
    }

    /** At a knot of full multiplicity the tangent is continuous only while three control points stay in line. */
    private void keepInLine(double[] moves, int row) {
        int before = 3 * Math.floorMod(row - 1, count);
        int after = 3 * ((row + 1) % count);
        double fraction = new Segment(Coordinates.at(points, before), Coordinates.at(points, after))
                .fraction(Coordinates.at(points, 3 * (row % count)));
        Coordinates.put(
                moves,
                3 * (row % count),
                new Segment(Coordinates.at(moves, before), Coordinates.at(moves, after)).point(fraction));
    }

    /** Sets each spring by how far the curve moves near its control point, and returns the farthest move. */
    private double adjust(double[] springs, double[] moves, double tolerance) {
        double[] near = new double[count];
        double farthest = 0;
        for (CurvatureVariation.Sample sample : variation.samples()) {
            double distance =
                    variation.combine(sample.firstRow(), sample.shares(), moves).norm();
            double main = Bernstein.max(sample.shares());
            farthest = Math.max(farthest, distance);
            for (int j = 0; j < sample.shares().length; j++) {
                int row = (sample.firstRow() + j) % count;
                near[row] = sample.shares()[j] >= main / 2 ? Math.max(near[row], distance) : near[row];
            }
        }
        for (int row = 0; row < count; row++) {
            double ratio =
                    (near[row] > 0 ? near[row] : Coordinates.at(moves, 3 * row).norm()) / (AIM * tolerance);
            springs[row] = Math.max(SOFTEST, springs[row] * Math.max(0.5, Math.min(16, ratio * ratio)));
        }
        
        return farthest;
    }

    private static void scale(double[] moves, double factor) {
        for (int i = 0; factor < 1 && i < moves.length; i++) {
            moves[i] *= factor;
        }
    }

    private double[] moved(double[] moves) {
        double[] moved = new double[points.length];
        Arrays.setAll(moved, i -> points[i] + moves[i]);
        return moved;
    }

    private Spline withPoints(double[] newPoints) {
        double[] weights = spline.rational()
                ? IntStream.range(0, count).mapToDouble(spline::weight).toArray()
                : null;
        return Spline.of(spline.degree(), spline.knots(), newPoints, weights, spline.periodic());
    }
}
