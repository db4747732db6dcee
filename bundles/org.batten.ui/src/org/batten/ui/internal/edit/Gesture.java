package org.batten.ui.internal.edit;

import org.batten.ui.internal.canvas.Overlay;
import org.eclipse.swt.widgets.Event;

/** What a press of the left button turns into: a click, or a drag if the pointer moves far enough. */
interface Gesture extends Overlay {
    void drag(Event pointer);

    void finishDrag(Event pointer);

    void click(Event pointer);
}
