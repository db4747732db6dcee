package org.batten.ui.internal.outline;

/**
 * A node of the outline that holds curves: a layer, or a run of a long layer's curves.
 *
 * @param layer the layer's name
 * @param from the position in the layer of the first curve
 * @param size the number of positions that the node stands for; {@link Integer#MAX_VALUE} for the whole layer
 */
record Group(String layer, int from, int size) {
    static Group of(String layer) {
        return new Group(layer, 0, Integer.MAX_VALUE);
    }

    boolean isLayer() {
        return size == Integer.MAX_VALUE;
    }
}
