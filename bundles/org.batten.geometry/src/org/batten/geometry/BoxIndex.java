package org.batten.geometry;

import java.util.List;
import org.batten.geometry.internal.math.BoxTree;

/** A spatial index: a balanced tree over boxes that finds those near a place in logarithmic time. Immutable. */
public final class BoxIndex {
    private final BoxTree tree;

    private BoxIndex(BoxTree tree) {
        this.tree = tree;
    }

    /** Indexes boxes, none of them empty, by their positions in the list. */
    public static BoxIndex of(List<Box> boxes) {
        return new BoxIndex(BoxTree.of(boxes));
    }

    /** Returns the positions of the boxes that meet a box, in rising order. */
    public int[] meeting(Box box) {
        return tree.meeting(box);
    }
}
