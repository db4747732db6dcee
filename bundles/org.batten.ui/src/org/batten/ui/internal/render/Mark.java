package org.batten.ui.internal.render;

/** The shapes of markers. Each kind of point has its own, so that colour is never the only signal. */
public enum Mark {
    SQUARE,
    DISC,
    DIAMOND;

    /** The distance from the centre, in the norm whose unit ball has this shape. */
    double distance(double dx, double dy) {
        return switch (this) {
            case SQUARE -> Math.max(Math.abs(dx), Math.abs(dy));
            case DISC -> Math.sqrt(dx * dx + dy * dy);
            case DIAMOND -> Math.abs(dx) + Math.abs(dy);
        };
    }
}
