package org.batten.geometry.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.internal.math.Coordinates;
import org.batten.geometry.internal.math.Require;

/**
 * Points to interpolate, each with its parameter. Immutable. Closed sites list each point once, and have one more
 * parameter, at which the curve is back at the first.
 */
public final class Sites {
    private final double[] parameters;
    private final double[] coordinates;
    private final boolean closed;
    private final List<Integer> merged;

    private Sites(double[] parameters, double[] coordinates, boolean closed, List<Integer> merged) {
        int count = coordinates.length / 3;
        int least = closed ? 3 : 2;
        if (count < least) {
            throw new GeometryException("there are " + count + " distinct points, but " + (closed ? "a closed" : "a")
                    + " curve needs at least " + least);
        }
        Require.count(
                "parameters",
                parameters.length,
                closed ? count + 1 : count,
                count + (closed ? " closed points" : " points"));
        Require.increasing("parameter", parameters);
        Require.finite("point", coordinates, 3);
        this.parameters = parameters;
        this.coordinates = coordinates;
        this.closed = closed;
        this.merged = merged;
    }

    /** Returns points at given, rising parameters. {@code coordinates} has {@code dimension} values for each. */
    public static Sites of(double[] parameters, int dimension, double[] coordinates, boolean closed) {
        return new Sites(parameters.clone(), Coordinates.spatial("point", dimension, coordinates), closed, List.of());
    }

    /** Returns points at given, rising parameters. */
    public static Sites of(double[] parameters, List<Vector3> points, boolean closed) {
        return of(parameters, 3, Coordinates.flatten(points), closed);
    }

    /**
     * Gives points parameters from 0. A point that repeats the one before it, or that closes a closed list by repeating
     * the first, is left out and listed in {@link #merged()}.
     */
    public static Sites spaced(List<Vector3> points, Spacing spacing, boolean closed) {
        double[] given = Coordinates.flatten(points);
        Require.finite("point", given, 3);
        double coincident = Coordinates.box(given).tolerance(Curve.PRECISION * 1e-3);
        List<Vector3> kept = new ArrayList<>();
        List<Integer> merged = new ArrayList<>();
        int count = points.size();
        while (closed && count > 1 && points.get(count - 1).distance(points.get(0)) <= coincident) {
            merged.add(--count);
        }
        for (int i = 0; i < count; i++) {
            if (i > 0 && points.get(i).distance(kept.get(kept.size() - 1)) <= coincident) {
                merged.add(i);
            } else {
                kept.add(points.get(i));
            }
        }
        double[] parameters = new double[kept.size() + (closed && count > 0 ? 1 : 0)];
        for (int i = 1; i < parameters.length; i++) {
            double chord = kept.get(i - 1).distance(kept.get(i % kept.size()));
            double step = spacing == Spacing.CHORD ? chord : spacing == Spacing.CENTRIPETAL ? Math.sqrt(chord) : 1;
            parameters[i] = parameters[i - 1] + step;
        }
        Collections.sort(merged);
        return new Sites(parameters, Coordinates.flatten(kept), closed, List.copyOf(merged));
    }

    /** Returns a copy of the parameters. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** Returns the number of distinct points. */
    public int size() {
        return coordinates.length / 3;
    }

    /** Returns a point's parameter. For closed sites, index {@link #size()} gives the one that closes the curve. */
    public double parameter(int index) {
        return parameters[index];
    }

    /** Returns a point. */
    public Vector3 point(int index) {
        return Coordinates.at(coordinates, 3 * index);
    }

    /** Returns a new list of the points. */
    public List<Vector3> points() {
        return Coordinates.vectors(coordinates);
    }

    /** Tells whether the curve is to be periodic. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns the indices, in the list that was given, of the points that were left out as repeats. */
    public List<Integer> merged() {
        return merged;
    }
}
