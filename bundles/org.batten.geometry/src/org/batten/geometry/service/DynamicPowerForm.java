package org.batten.geometry.service;

import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Evaluator;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.PowerCurve;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A curve's power form that is kept current while control points and weights change. A change costs the same however
 * long the curve is, and rounding does not build up. Mutable, and for one thread at a time.
 */
@ProviderType
public interface DynamicPowerForm {
    /**
     * The spans that a change touched. On a periodic curve they may wrap: take indices modulo the number of spans.
     *
     * @param first the first span
     * @param count the number of spans
     */
    record Spans(int first, int count) {}

    /** Moves a control point. */
    Spans move(int index, Vector3 position);

    /**
     * Changes a control point's weight. The first change to a polynomial curve takes linear time.
     *
     * @throws GeometryException if that would make a pole; nothing changes then
     */
    Spans setWeight(int index, double weight);

    /** Returns a view that evaluates and draws the current state. Ask again after changing a weight. */
    Evaluator evaluator();

    /**
     * Returns an evaluator of the current state that later changes leave alone, so other threads can use it. It shares
     * what has not changed with the snapshot before it.
     */
    Evaluator snapshot();

    /** Returns the current state as a B-spline. */
    NurbsCurve toNurbs();

    /** Returns the current coefficients. */
    PowerCurve toPower();
}
