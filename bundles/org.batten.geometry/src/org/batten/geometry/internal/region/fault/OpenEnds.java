package org.batten.geometry.internal.region.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Cancellation;
import org.batten.geometry.Vector3;
import org.batten.geometry.internal.region.contour.Boundaries;
import org.batten.geometry.internal.region.edge.Edge;
import org.batten.geometry.internal.region.graph.Network;
import org.batten.geometry.internal.region.graph.Work;
import org.batten.geometry.service.SheetFault;

/** Describes what keeps one layer's open chains from being contours. */
public final class OpenEnds {
    /** A gap that is wider than this part of either chain's length may well be meant. */
    private static final double WIDEST_SHARE = 0.02;

    /** The tolerance that closes a gap, in widths of the gap. It leaves room to restore a corner. */
    static final double MEND_MARGIN = 1.25;

    /** Ends whose directions have a greater cosine run side by side, and do not aim at each other. */
    private static final double SIDE_BY_SIDE = 0.9;

    private OpenEnds() {}

    /** Adds the loose ends of some chains, and a fault for each chain that has none. */
    static void collect(
            Network network, List<Boundaries.OpenChain> chains, List<LooseEnd> ends, List<SheetFault> faults) {

        for (Boundaries.OpenChain chain : chains) {
            int before = ends.size();
            for (int side = 0; side < 2; side++) {
                if (network.degree(network.node(side == 0 ? chain.first() : chain.last())) == 1) {
                    ends.add(LooseEnd.of(chain.strand(), side));
                }
            }
            if (ends.size() == before) {
                Edge edge = chain.strand().edge(0);
                faults.add(SheetFault.of(
                        SheetFault.Kind.STRAY,
                        edge.source(),
                        edge.point(0.5),
                        chain.strand().length()));
            }
        }
    }

    /** Adds a fault for each pair of a layer's loose ends that are nearest to each other, and for each other one. */
    static void pair(List<LooseEnd> ends, Cancellation cancellation, List<SheetFault> faults) {
        BoxIndex index = BoxIndex.of(ends, end -> new Box(end.point(), end.point()));
        int[] partners = new int[ends.size()];
        AllCores.forEach(partners.length, i -> {
            cancellation.check();
            partners[i] = nearest(i, ends, index);
        });
        for (int i = 0; i < partners.length; i++) {
            LooseEnd end = ends.get(i);
            int partner = partners[i];
            if (partner < 0) {
                faults.add(SheetFault.of(SheetFault.Kind.STRAY, end.curve(), end.point(), end.chainLength()));
            } else if (partners[partner] != i || partner > i) {
                faults.add(gap(end, ends.get(partner), partners[partner] == i));
            }
        }
    }

    /** Returns the other end that is nearest to one, or −1. */
    private static int nearest(int own, List<LooseEnd> ends, BoxIndex index) {
        Vector3 point = ends.get(own).point();
        double[] least = {Double.POSITIVE_INFINITY};
        int[] nearest = {-1};
        index.nearest(point, other -> {
            Vector3 step = ends.get(other).point().minus(point);
            if (other != own && step.dot(step) < least[0]) {
                least[0] = step.dot(step);
                nearest[0] = other;
            }
            return least[0];
        });
        return nearest[0];
    }

    private static SheetFault gap(LooseEnd end, LooseEnd partner, boolean mutual) {
        double width = end.point().distance(partner.point());
        boolean safe = mutual
                && width <= WIDEST_SHARE * Math.min(end.chainLength(), partner.chainLength())
                && end.outward().dot(partner.outward()) < SIDE_BY_SIDE
                && 2 * MEND_MARGIN * width <= Math.min(end.finestDetail(), partner.finestDetail());
        return new SheetFault(
                SheetFault.Kind.GAP,
                end.curve() == partner.curve() ? List.of(end.curve()) : List.of(end.curve(), partner.curve()),
                end.point(),
                width,
                safe ? OptionalDouble.of(MEND_MARGIN * width) : OptionalDouble.empty());
    }

    /** Adds the faults of one layer's open chains. */
    public static void find(Network network, List<Boundaries.OpenChain> chains, Work work, List<SheetFault> faults) {
        List<LooseEnd> ends = new ArrayList<>();
        collect(network, chains, ends, faults);
        pair(ends, work.cancellation(), faults);
    }
}
