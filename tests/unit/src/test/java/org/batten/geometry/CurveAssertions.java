package org.batten.geometry;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.model.BattenException;
import org.junit.jupiter.api.function.Executable;

/** Assertions on vectors, curves and refusals. */
public final class CurveAssertions {
    private CurveAssertions() {}

    /** Asserts that two vectors are within a distance. */
    public static void assertNear(Vector3 expected, Vector3 actual, double tolerance) {
        assertTrue(
                expected.distance(actual) <= tolerance,
                () -> "expected " + expected + " but was " + actual + ", off by " + expected.distance(actual));
    }

    /** Asserts that a curve has the expected one's points, at the expected one's parameters. */
    public static void assertSameCurve(Curve expected, Curve actual, double tolerance) {
        double separation = Reference.separation(expected, actual);
        assertTrue(separation <= tolerance, () -> actual + " is off by " + separation + ", allowed " + tolerance);
    }

    /** Asserts a refusal whose message has all the given parts. */
    public static void assertRefused(Executable call, String... parts) {
        RuntimeException refusal = assertThrows(RuntimeException.class, call);
        assertTrue(refusal instanceof GeometryException || refusal instanceof BattenException, refusal::toString);
        for (String part : parts) {
            assertTrue(refusal.getMessage().contains(part), refusal::getMessage);
        }
    }

    /** Asserts that a curve is open, and that its knots have full multiplicity at both ends. */
    public static void assertClamped(NurbsCurve curve) {
        assertTrue(!curve.isPeriodic()
                && Math.min(curve.multiplicity(curve.start()), curve.multiplicity(curve.end())) > curve.degree());
    }
}
