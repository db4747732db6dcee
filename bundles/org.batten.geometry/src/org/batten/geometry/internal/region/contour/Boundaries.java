package org.batten.geometry.internal.region.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.batten.geometry.internal.region.edge.Plane;
import org.batten.geometry.internal.region.edge.Strand;
import org.batten.geometry.internal.region.graph.Blocks;
import org.batten.geometry.internal.region.graph.Network;
import org.batten.geometry.internal.region.graph.Work;

/** Sorts one layer's network into the loops that bound parts and holes, and the open chains that are left. */
public final class Boundaries {
    /**
     * Links that bound nothing, end to end.
     *
     * @param strand their edges
     * @param first the network's end at the start
     * @param last the network's end at the end
     */
    public record OpenChain(Strand strand, int first, int last) {}

    private final Network network;
    private final Work work;
    private final Faces faces;
    private final boolean[] used;
    private final List<Loop> loops = new ArrayList<>();
    private final List<OpenChain> open = new ArrayList<>();

    /** The closed strands that were taken as they are, by identity. */
    private final Set<Strand> whole = new HashSet<>();

    public Boundaries(Network network, Work work) {
        this.network = network;
        this.work = work;
        this.faces = new Faces(network, work);
        this.used = new boolean[network.linkCount()];
        for (int[] block : Blocks.of(network)) {
            work.cancellation().check();
            if (Blocks.isCycle(network, block)) {
                addCycle(block);
            } else if (block.length > 1) {
                addFaces(block);
            }
        }
        collectOpen();
    }

    public List<Loop> loops() {
        return loops;
    }

    public List<OpenChain> open() {
        return open;
    }

    private void addCycle(int[] entries) {
        Strand parent = network.parent(entries[0] / 2);
        boolean own = parent.isClosed() && Arrays.stream(entries).allMatch(end -> network.parent(end / 2) == parent);
        if (own) {
            addWhole(parent);
        } else if (add(network.path(entries, true))) {
            for (int end : entries) {
                used[end / 2] = true;
            }
        }
    }

    private void addWhole(Strand closed) {
        if (!whole.contains(closed) && add(closed)) {
            whole.add(closed);
        }
    }

    private boolean add(Strand closed) {
        Optional<Loop> loop = Plane.of(closed.edges(), work.tolerance())
                .map(plane -> Loop.of(closed, plane))
                .filter(found -> Math.abs(found.area()) > work.precision() * closed.length());
        loop.ifPresent(loops::add);
        return loop.isPresent();
    }

    /**
     * Lines between two closed strands, such as from a hole to its outline, do not divide the part. Where links cross
     * or leave the plane there are no faces either, and the closed strands count as they are, or else the outer
     * boundary.
     */
    private void addFaces(int[] block) {
        List<Strand> closed = Arrays.stream(block)
                .mapToObj(end -> network.parent(end / 2))
                .filter(Strand::isClosed)
                .distinct()
                .toList();
        Optional<Faces.Traced> traced = closed.size() > 1
                ? Optional.empty()
                : Plane.of(network.path(block, false).edges(), work.tolerance())
                        .map(plane -> faces.trace(block, plane));
        if (traced.isPresent() && !traced.get().material().isEmpty()) {
            traced.get().material().forEach(this::addCycle);
        } else if (!closed.isEmpty()) {
            closed.forEach(this::addWhole);
        } else {
            traced.map(Faces.Traced::outer)
                    .filter(outer -> Blocks.isCycle(network, outer))
                    .ifPresent(this::addCycle);
        }
    }

    /** The links of one strand are numbered in a row, and those of them that are left make one chain again. */
    private void collectOpen() {
        for (int from = 0, to = 1; from < used.length; from = to++) {
            if (used[from] || network.parent(from).isClosed() && whole.contains(network.parent(from))) {
                continue;
            }
            while (to < used.length && !used[to] && network.parent(to) == network.parent(from)) {
                to++;
            }
            int[] entries = new int[to - from];
            for (int link = from; link < to; link++) {
                entries[link - from] = 2 * link;
            }
            open.add(new OpenChain(network.path(entries, false), 2 * from, 2 * to - 1));
        }
    }
}
