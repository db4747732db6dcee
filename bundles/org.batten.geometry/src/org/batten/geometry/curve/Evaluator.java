package org.batten.geometry.curve;

import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A curve prepared for many evaluations: its spans in power form, evaluated by Horner's rule into arrays that the
 * caller owns. Parameters may come in any order; sorted ones are fastest. Not for clients to implement.
 */
@ProviderType
public interface Evaluator {
    /** Returns the number of polynomial spans. */
    int spanCount();

    /** Returns the parameter at which a span starts. Index {@link #spanCount()} gives the end of the domain. */
    double breakAt(int index);

    /** Returns a box that holds a span. It is quick to find, and not tight. */
    Box spanBounds(int span);

    /**
     * Evaluates the first {@code count} parameters into one array for each coordinate.
     *
     * @throws GeometryException if a parameter is outside the domain of an open curve
     */
    void points(double[] parameters, int count, double[] x, double[] y, double[] z);

    /**
     * Evaluates points and derivatives. {@code out[3 * order + axis]} takes one coordinate of one derivative, so nine
     * arrays ask for orders 0 to 2.
     *
     * @throws GeometryException if a parameter is outside the domain of an open curve
     */
    void derivatives(double[] parameters, int count, double[][] out);

    /**
     * Turns spans into polylines that stay within a tolerance of the curve. The work depends on what the window shows,
     * not on the zoom.
     *
     * @param firstSpan the first span
     * @param endSpan the span after the last
     * @param view maps the model to the coordinates of the window, the tolerance and the vertices; for a screen, give
     *     it a z row of zeros, so that depth costs no vertices
     * @param window what is wanted; parts outside may be left out, and lines may run out of it
     * @param tolerance the greatest distance from the curve
     * @param sink takes the vertices
     */
    void flatten(int firstSpan, int endSpan, Affine view, Box window, double tolerance, PolylineSink sink);
}
