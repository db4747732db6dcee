package org.batten.geometry.internal.region.graph;

import java.util.List;
import java.util.function.Consumer;
import org.batten.geometry.internal.region.edge.Strand;

/**
 * One layer without its overlaps and specks, and with its ends linked. No point has moved.
 *
 * @param strands what is left
 * @param overlaps what was drawn twice
 */
public record CleanLayer(List<Strand> strands, Overlaps overlaps) {
    /** Cleans a layer's strands, and hands those that are no larger than the tolerance to a listener. */
    public static CleanLayer of(List<Strand> given, Work work, Consumer<Strand> dropped) {
        return ofLinked(Linking.exactly(given, work, dropped), work, dropped);
    }

    /** Does the same for strands whose equal ends have been linked. */
    public static CleanLayer ofLinked(List<Strand> linked, Work work, Consumer<Strand> dropped) {
        Overlaps overlaps = Overlaps.remove(linked, work);
        return new CleanLayer(Linking.withinTolerance(overlaps.kept(), work, dropped), overlaps);
    }
}
