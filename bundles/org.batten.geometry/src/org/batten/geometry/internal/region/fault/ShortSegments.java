package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.SplineEdge;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.internal.region.graph.Linking;
import org.batten.geometry.internal.region.graph.SheetEdges;
import org.batten.geometry.internal.region.graph.Work;
import org.batten.geometry.service.SheetFault;

/** Finds lines, arcs and whole splines that are too short. A row of them is one fault. */
public final class ShortSegments {
    private final double shortest;
    private final Work work;
    private final List<SheetFault> faults = new ArrayList<>();

    private ShortSegments(double shortest, Work work) {
        this.shortest = shortest;
        this.work = work;
    }

    /** Starts a search with the edges of a sheet that are mere points. */
    static ShortSegments start(SheetEdges sheet, double shortest) {
        ShortSegments search = new ShortSegments(shortest, sheet.work());
        OptionalDouble tolerance = OptionalDouble.of(sheet.work().tolerance());
        for (Edge point : shortest > 0 ? sheet.points() : List.<Edge>of()) {
            search.faults.add(new SheetFault(
                    SheetFault.Kind.SHORT_SEGMENT, List.of(point.source()), point.start(), point.length(), tolerance));
        }
        return search;
    }

    /** Links the equal ends of one layer's strands, searches them, and returns them. */
    List<Strand> linkAndSearch(List<Strand> layer) {
        List<Strand> linked = Linking.exactly(layer, work, this::examine);
        linked.forEach(this::examine);
        return linked;
    }

    List<SheetFault> found() {
        return faults;
    }

    /** Returns the faults of a sheet, for segments that are shorter than a length. */
    public static List<SheetFault> find(SheetEdges sheet, double shortest) {
        ShortSegments search = start(sheet, shortest);
        sheet.layers().forEach(search::linkAndSearch);
        return search.faults;
    }

    /** Returns the faults of strands as they are linked. */
    public static List<SheetFault> find(List<Strand> strands, double shortest, Work work) {
        ShortSegments search = new ShortSegments(shortest, work);
        strands.forEach(search::examine);
        return search.faults;
    }

    private void examine(Strand strand) {
        work.cancellation().check();
        int rowStart = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0, to = 1; from <= strand.size(); from = to++) {
            double length = from == strand.size() ? Double.POSITIVE_INFINITY : measure(strand.edge(from));
            while (to < strand.size()
                    && strand.edge(to - 1) instanceof SplineEdge piece
                    && piece.continuesIn(strand.edge(to))) {
                length += length < shortest ? measure(strand.edge(to)) : 0;
                to++;
            }
            if (length < shortest) {
                rowStart = rowStart < 0 ? from : rowStart;
                least = Math.min(least, length);
            } else if (rowStart >= 0) {
                faults.add(row(strand, rowStart, from, least));
                rowStart = -1;
                least = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Returns an edge's length, or just that of its chord if that is long enough. */
    private double measure(Edge edge) {
        double chord = edge.start().distance(edge.end());
        return chord < shortest ? edge.length() : chord;
    }

    /** Mending is safe if it can take the whole row away, and the neighbours are much longer. */
    private SheetFault row(Strand strand, int from, int to, double least) {
        double total = strand.position(to - 1, 1) - strand.position(from, 0);
        double tolerance = Math.max(OpenEnds.MEND_MARGIN * total, work.tolerance());
        Set<Integer> curves = new LinkedHashSet<>(
                List.of(strand.edge(from).source(), strand.edge(to - 1).source()));
        boolean safe = total < shortest && (to - from <= 2 || curves.size() == 1);
        for (int neighbour : new int[] {from - 1, to}) {
            if (strand.has(neighbour) && to - from < strand.size()) {
                curves.add(strand.edge(neighbour).source());
                safe &= strand.edge(neighbour).length() >= 2 * tolerance;
            }
        }
        return new SheetFault(
                SheetFault.Kind.SHORT_SEGMENT,
                List.copyOf(curves),
                strand.edge(from).point(0.5),
                least,
                safe ? OptionalDouble.of(tolerance) : OptionalDouble.empty());
    }
}
