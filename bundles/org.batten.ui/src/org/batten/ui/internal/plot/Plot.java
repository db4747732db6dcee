package org.batten.ui.internal.plot;

import java.util.List;
import java.util.Set;
import org.batten.model.CurveEntry;

/**
 * A plot, ready to paint.
 *
 * @param request what was asked for
 * @param abscissa the horizontal axis
 * @param across the part of it that shows
 * @param upwards the part of the vertical axis that shows
 * @param series the lines
 * @param knots the places of the knots, unless there are too many to show
 * @param note what the plot leaves out, or the empty string
 */
record Plot(
        Request request,
        Abscissa abscissa,
        Range across,
        Range upwards,
        List<Series> series,
        double[] knots,
        String note) {
    /**
     * What to plot.
     *
     * @param entry the curve
     * @param quantity what to plot of it
     * @param byLength true to plot against length, false against the parameter
     * @param cutPeaks true to scale the values to most of the curve, and not to its peaks
     * @param zoom the part of the whole horizontal axis to show
     * @param picked the selected control points
     */
    record Request(
            CurveEntry entry, Quantity quantity, boolean byLength, boolean cutPeaks, Range zoom, Set<Integer> picked) {}
}
