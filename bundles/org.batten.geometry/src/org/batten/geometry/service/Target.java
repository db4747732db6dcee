package org.batten.geometry.service;

import java.util.List;
import java.util.Optional;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.math.Require;
import org.eclipse.jdt.annotation.Nullable;

/** A point for an extension to pass through, with what is known of the curve there. Immutable. */
public final class Target {
    private final Vector3 point;
    private final List<Vector3> derivatives;
    private final @Nullable Vector3 direction;
    private final double[] weights;

    private Target(Vector3 point, List<Vector3> derivatives, @Nullable Vector3 direction, double[] weights) {
        if (direction != null && !derivatives.isEmpty()) {
            throw new GeometryException("a target has either derivatives or a direction, not both");
        }
        this.point = point;
        this.derivatives = derivatives;
        this.direction = direction;
        this.weights = weights;
    }

    /** Returns a target that gives only a position. */
    public static Target at(Vector3 point) {
        return new Target(Require.finite("the point", point), List.of(), null, new double[0]);
    }

    /** Returns this target with the first, second and further derivatives by the curve's parameter. */
    public Target withDerivatives(List<Vector3> values) {
        for (int i = 0; i < values.size(); i++) {
            Require.finite("the derivative of order " + (i + 1), values.get(i));
        }
        return new Target(point, List.copyOf(values), direction, weights);
    }

    /** Returns this target with the direction in which the parameter rises there. Its length does not matter. */
    public Target withDirection(Vector3 value) {
        Require.positive("the length of the direction", value.norm());
        return new Target(point, derivatives, value.unit(), weights);
    }

    /** Returns this target with the curve's denominator there, and the denominator's derivatives. */
    public Target withWeights(double... values) {
        Require.finite("weight", values, 1);
        return new Target(point, derivatives, direction, values.clone());
    }

    /** Returns the position. */
    public Vector3 point() {
        return point;
    }

    /** Returns the derivatives from the first on, which may be none. */
    public List<Vector3> derivatives() {
        return derivatives;
    }

    /** Returns the unit direction, if one is given. */
    public Optional<Vector3> direction() {
        Vector3 given = direction;
        return given == null ? Optional.empty() : Optional.of(given);
    }

    /** Returns a copy of the denominator's value and derivatives, which may be none. */
    public double[] weights() {
        return weights.clone();
    }
}
