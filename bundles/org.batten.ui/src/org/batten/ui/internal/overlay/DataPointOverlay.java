package org.batten.ui.internal.overlay;

import org.batten.ui.internal.canvas.Overlay;
import org.batten.ui.internal.model.Snapshot;
import org.batten.ui.internal.render.Ink;
import org.batten.ui.internal.render.Mark;
import org.batten.ui.internal.render.Sketch;

/** The points of a table, beside the curve that was made from them. */
public final class DataPointOverlay implements Overlay {
    private static final int MOST_MARKERS = 20_000;

    @Override
    public void draw(Sketch sketch, Snapshot snapshot) {
        Markers markers = new Markers(sketch, MOST_MARKERS);
        snapshot.forEachVisible((entry, trace) -> {
            if (!markers.isCrowded()) {
                entry.dataPoints().forEach(point -> markers.add(Mark.DISC, point));
            }
        });
        markers.draw(Ink.LABEL, 2, false);
    }
}
