package org.batten.ui.internal.canvas;

import org.eclipse.swt.widgets.Event;

/** What the left button and the keys do on a canvas. One tool is active at a time. */
public interface Tool extends Overlay {
    /** One line that tells the user what to do next. */
    String hint();

    default void press(Event event) {}

    /** The pointer moved, with the left button up or down. */
    default void move(Event event) {}

    default void release(Event event) {}

    default void doubleClick(Event event) {}

    default void menuOpening() {}

    /** Returns true if the key was used. Otherwise Escape leaves the tool, and the arrows pan. */
    default boolean key(Event event) {
        return false;
    }

    /** The document changed under the tool, as by undo. Returns false if the tool cannot go on. */
    default boolean survivesEdit() {
        return false;
    }

    /** Another tool takes over, or the canvas closes. */
    default void leave() {}
}
