package org.batten.ui.internal.model;

/**
 * A point by which a curve is reshaped: a control point, or a Hermite spline's point or the tip of its tangent.
 *
 * @param curve the curve's name
 * @param index the point's place in the curve, from 0
 * @param tangent true for the tip of a tangent
 */
public record Handle(String curve, int index, boolean tangent) {}
