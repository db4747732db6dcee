package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.edge.Contacts;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.edge.IndexedStrands;
import org.batten.geometry.internal.region.edge.LineEdge;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.internal.region.graph.PointClusters;
import org.batten.geometry.internal.region.graph.Work;
import org.batten.geometry.service.SheetFault;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the places where strands cross each other or themselves, once for each place. */
public final class Crossings {
    /** The search stops at this many places. Cross-hatching has millions. */
    static final int MAX_PLACES = 10_000;

    /**
     * An edge's search stops after this many contacts at its ends or at known crossings, which bounds the work at a
     * hub.
     */
    private static final int CROWD = 16;

    /** Contacts within this many tolerances of each other are one place. */
    private static final double PLACE = 4;

    private final Work work;
    /** The places found. It is made at the first, since most searches find none. */
    private @Nullable PointClusters places;

    private final List<SheetFault> found = new ArrayList<>();
    private int crowd;

    /** The last point of the current edge at which no new crossing can be: a known one, or an open end. */
    private @Nullable Vector3 hub;

    /** Prepares a search, whose places count over all calls of {@link #among}. */
    public Crossings(Work work) {
        this.work = work;
    }

    public List<SheetFault> found() {
        return found;
    }

    /** Adds the crossings among strands that have no overlaps. */
    public void among(List<Strand> strands, Work share) {
        among(new IndexedStrands(strands, work.cancellation()), share);
    }

    /** Does the same for strands that are indexed already. */
    void among(IndexedStrands index, Work share) {
        for (int i = 0; i < index.size() && found.size() < MAX_PLACES; i++) {
            share.step(i, index.size());
            int item = i;
            crowd = 0;
            hub = null;
            index.tree().touching(index.edge(item), work.tolerance(), item, other -> {
                meet(index, item, other);
                return crowd < CROWD && found.size() < MAX_PLACES;
            });
        }
    }

    private void meet(IndexedStrands index, int item, int other) {
        Edge edge = index.edge(item);
        Edge second = index.edge(other);
        Vector3 known = hub;
        // Two lines meet only once.
        if (known != null
                && edge instanceof LineEdge
                && second instanceof LineEdge
                && second.isNear(known, work.precision())) {
            crowd++;
        } else if (!index.meetOnlyAtJoint(item, other)) {
            for (Vector3 point : Contacts.between(edge, second, work.tolerance())) {
                examine(index, item, other, point);
            }
        }
    }

    private void examine(IndexedStrands index, int item, int other, Vector3 point) {
        double tolerance = work.tolerance();
        Edge edge = index.edge(item);
        PointClusters known = places;
        if (found.size() == MAX_PLACES || known != null && known.find(point) >= 0) {
            crowd++;
            hub = point;
            return;
        }
        crowd += point.distance(edge.start()) <= tolerance || point.distance(edge.end()) <= tolerance ? 1 : 0;
        Strand first = index.strand(item);
        Strand second = index.strand(other);
        int i = index.index(item);
        int j = index.index(other);
        if (!first.isClosed()
                && Math.min(point.distance(first.start()), point.distance(first.end())) <= work.precision()
                && first.size() == 1
                && edge instanceof LineEdge) {
            // Nothing crosses a line at its open end.
            hub = point;
            return;
        }
        double s = edge.closest(point);
        double t = index.edge(other).closest(point);
        boolean joint =
                first == second && first.separation(first.position(i, s), first.position(j, t)) <= PLACE * tolerance;
        if (!joint
                && Sides.passesThrough(first, i, s, second, j, tolerance)
                && Sides.passesThrough(second, j, t, first, i, tolerance)) {
            known = known == null ? new PointClusters(MAX_PLACES, PLACE * tolerance) : known;
            known.add(point);
            places = known;
            double angle = edge.tangent(s).angle(index.edge(other).tangent(t));
            found.add(new SheetFault(
                    SheetFault.Kind.CROSSING,
                    IntStream.of(index.edge(other).source(), edge.source())
                            .distinct()
                            .boxed()
                            .toList(),
                    point,
                    Math.toDegrees(Math.min(angle, Math.PI - angle)),
                    OptionalDouble.empty()));
        }
    }
}
