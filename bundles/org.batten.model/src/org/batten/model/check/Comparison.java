package org.batten.model.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.batten.geometry.service.Deviation;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.osgi.annotation.versioning.ProviderType;

/** Compares two documents by shape. An OSGi service, not for clients to implement. */
@ProviderType
public interface Comparison {
    /** What became of a curve. */
    enum Kind {
        /** The shape is the same within the tolerance, whatever its knots, direction, name or division into curves. */
        SAME,
        /** A counterpart has another shape. */
        CHANGED,
        /** Only the second document has it. */
        ADDED,
        /** Only the first document has it. */
        REMOVED
    }

    /**
     * One curve's fate. A shape that is the same but divided otherwise gives a {@code SAME} item for each piece, with
     * only that side present.
     *
     * @param kind what became of it
     * @param before the entry in the first document
     * @param after the entry in the second document
     * @param deviation for a changed curve, how far and where
     */
    record Item(Kind kind, Optional<CurveEntry> before, Optional<CurveEntry> after, Optional<Deviation> deviation) {}

    /**
     * The whole comparison.
     *
     * @param before the first document
     * @param after the second document, converted to the first's unit if both have one; the items refer to this
     * @param tolerance the tolerance that was used
     * @param items every curve of both
     */
    record Result(CurveDocument before, CurveDocument after, double tolerance, List<Item> items) {
        /** Copies the list. */
        public Result {
            items = List.copyOf(items);
        }

        /** Returns the items that are not {@code SAME}. */
        public List<Item> differences() {
            return items.stream().filter(item -> item.kind() != Kind.SAME).toList();
        }

        /** Returns the greatest deviation of a changed curve. */
        public Optional<Deviation> greatestDeviation() {
            return items.stream()
                    .flatMap(item -> item.deviation().stream())
                    .max(Comparator.comparingDouble(Deviation::distance));
        }
    }

    /** Compares two documents. The tolerance is in the first's unit, and by default a millionth of their size. */
    Result compare(CurveDocument before, CurveDocument after, OptionalDouble tolerance, Progress progress);
}
