package org.batten.geometry.internal.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.service.Target;

/**
 * A target as the methods see it: with derivatives by a parameter that rises away from the curve.
 *
 * @param name what messages call it
 * @param jet the point and its derivatives
 * @param atUnitSpeed whether the derivatives only give a shape, and are to be scaled to the extension's speed
 * @param weights the denominator and its derivatives, or none
 */
record Waypoint(String name, List<Vector3> jet, boolean atUnitSpeed, double[] weights) {
    /** Converts a target. With {@code sign} −1 the curve's parameter falls along the extension. */
    static Waypoint of(String name, Target target, double sign) {
        List<Vector3> jet = new ArrayList<>(List.of(target.point()));
        jet.addAll(target.derivatives());
        target.direction().ifPresent(jet::add);
        double[] weights = target.weights();
        for (int k = 1; k < weights.length; k += 2) {
            weights[k] *= sign;
        }
        return new Waypoint(name, scaled(jet, sign), target.direction().isPresent(), weights);
    }

    /** Returns the derivatives of the same path run at a multiple of the speed. */
    static List<Vector3> scaled(List<Vector3> jet, double factor) {
        return IntStream.range(0, jet.size())
                .mapToObj(k -> jet.get(k).times(Math.pow(factor, k)))
                .toList();
    }

    Vector3 point() {
        return jet.get(0);
    }

    /** Returns the highest order of derivative. */
    int order() {
        return jet.size() - 1;
    }

    /** Returns the waypoint with true derivatives, for an extension that moves at a speed. */
    Waypoint at(double speed) {
        return atUnitSpeed ? new Waypoint(name, scaled(jet, speed), false, weights) : this;
    }
}
