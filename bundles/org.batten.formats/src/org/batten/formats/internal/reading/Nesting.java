package org.batten.formats.internal.reading;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.batten.formats.internal.text.Limits;
import org.batten.model.format.FormatException;

/**
 * Counts what a file's references expand to before anything is copied, so that a cycle, or a part that doubles at
 * each level, is refused at once.
 *
 * @param <T> the things that refer to each other, compared by identity
 */
public final class Nesting<T extends Nesting.Node> {
    /** Something that can be placed many times. */
    public interface Node {
        /** Returns its name in a message. */
        String label();

        int line();

        /** Returns how many curves it has of its own. */
        int curveCount();
    }

    private record Size(double nodes, double curves, int depth) {}

    private final Function<T, List<T>> children;
    private final Map<T, Size> sizes = new IdentityHashMap<>();
    private final Set<T> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private double nodes;
    private double curves;

    public Nesting(Function<T, List<T>> children) {
        this.children = children;
    }

    /** Adds a root to the totals, and refuses the file if they pass the limits. */
    public void add(T root) {
        Size size = measure(root);
        nodes += size.nodes();
        curves += size.curves();
        check(nodes, curves, root);
    }

    /** Refuses the file if a node contains itself, or is too large by itself. */
    public void check(T node) {
        measure(node);
    }

    private Size measure(T node) {
        Size size = sizes.get(node);
        if (size != null) {
            return size;
        }
        if (!open.add(node)) {
            throw new FormatException(node.line(), node.label() + " contains itself");
        }
        Limits.checkNesting(open.size(), node.line());
        size = new Size(1, node.curveCount(), 0);
        for (T child : children.apply(node)) {
            Size inner = measure(child);
            size = new Size(
                    size.nodes() + inner.nodes(),
                    size.curves() + inner.curves(),
                    Math.max(size.depth(), inner.depth() + 1));
        }
        Limits.checkNesting(size.depth(), node.line());
        check(size.nodes(), size.curves(), node);
        open.remove(node);
        sizes.put(node, size);
        return size;
    }

    private static void check(double nodes, double curves, Node place) {
        DocumentBuilder.checkSize(curves, 0, place.line());
        if (nodes > Limits.ENTITIES) {
            throw Limits.exceeded(place.line(), "placed entities", Limits.ENTITIES);
        }
    }
}
