package org.batten.model.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Origin;
import org.batten.model.Style;
import org.batten.model.internal.text.UniqueNames;

/**
 * The result of an operation: the changes to make to a document.
 *
 * @param changes the replacements, of which no two remove the same entry
 * @param deviation the greatest distance that the shape moved, in the document's unit; 0 if it is exact, and empty if
 *     the operation is meant to change the shape
 * @param notes what the user should know, such as the knots that could not be removed
 */
public record Outcome(List<Change> changes, OptionalDouble deviation, List<String> notes) {
    /**
     * The replacement of some entries by others. Either list may be empty.
     *
     * @param removed the entries to remove from the document
     * @param added the entries to insert where the first removed one was, or at the end if none is removed
     */
    public record Change(List<CurveEntry> removed, List<CurveEntry> added) {
        /** Copies the lists. */
        public Change {
            removed = List.copyOf(removed);
            added = List.copyOf(added);
        }
    }

    /** Copies the lists. */
    public Outcome {
        changes = List.copyOf(changes);
        notes = List.copyOf(notes);
    }

    /** Tells whether the document stays as it is: every change, if any, adds the same entries that it removes. */
    public boolean changesNothing() {
        return changes.stream().allMatch(change -> change.added().equals(change.removed()));
    }

    /** Returns the removed entries of all changes. */
    public List<CurveEntry> removed() {
        return changes.stream().flatMap(change -> change.removed().stream()).toList();
    }

    /** Returns the added entries of all changes. */
    public List<CurveEntry> added() {
        return changes.stream().flatMap(change -> change.added().stream()).toList();
    }

    /**
     * Applies the changes to a document. Untouched entries keep their identity, and an added one whose name is taken
     * gets a number. An added entry with no layer, style or origin takes those of the first entry that it replaces.
     *
     * @param document the document that the operation was given
     * @return the changed copy
     * @throws BattenException if a removed entry is not in the document
     */
    public CurveDocument applyTo(CurveDocument document) {
        Set<CurveEntry> removed = new HashSet<>(removed());
        UniqueNames names = new UniqueNames();
        Set<CurveEntry> staying = new HashSet<>(added());
        staying.retainAll(removed);
        Set<String> wanted = added().stream().map(CurveEntry::name).collect(Collectors.toSet());
        // Curves that only take over the names of those that go can clash with no other.
        boolean inherited = wanted.size() == added().size()
                && removed.stream()
                        .map(CurveEntry::name)
                        .collect(Collectors.toSet())
                        .containsAll(wanted);
        (inherited ? removed() : document.entries())
                .stream()
                        .filter(entry -> couldClash(entry.name(), wanted))
                        .filter(entry -> !removed.contains(entry) || staying.contains(entry))
                        .forEach(names::reserve);
        Map<CurveEntry, List<CurveEntry>> successors = new HashMap<>();
        List<CurveEntry> appended = new ArrayList<>();
        for (Change change : changes) {
            List<CurveEntry> named = change.added().stream()
                    .map(entry -> staying.contains(entry) ? entry : names.claim(inheriting(entry, change.removed())))
                    .toList();
            if (change.removed().isEmpty()) {
                appended.addAll(named);
            } else {
                successors.put(change.removed().get(0), named);
            }
        }
        List<CurveEntry> entries = new ArrayList<>(document.entries().size());
        for (CurveEntry entry : document.entries()) {
            if (!removed.isEmpty() && removed.remove(entry)) {
                entries.addAll(successors.getOrDefault(entry, List.of()));
            } else {
                entries.add(entry);
            }
        }
        if (!removed.isEmpty()) {
            throw new BattenException("curve '" + removed.iterator().next().name() + "' is no longer in the document");
        }
        entries.addAll(appended);
        return document.withEntries(entries);
    }

    /** Tells whether a name is one of some others, with or without a number. Only those need reserving. */
    private static boolean couldClash(String name, Set<String> wanted) {
        int number = name.endsWith(")") ? name.lastIndexOf(" (") : -1;
        return wanted.contains(name) || number >= 0 && wanted.contains(name.substring(0, number));
    }

    private static CurveEntry inheriting(CurveEntry entry, List<CurveEntry> replaced) {
        if (replaced.isEmpty() || entry.origin() != Origin.NONE) {
            return entry;
        }
        CurveEntry first = replaced.get(0);
        boolean plain = entry.layer().isEmpty() && entry.style().equals(Style.BY_LAYER);
        boolean firstPlain = first.layer().isEmpty() && first.style().equals(Style.BY_LAYER);
        CurveEntry result = plain && !firstPlain ? entry.withLooksOf(first) : entry;
        return first.origin() == Origin.NONE ? result : result.withOrigin(first.origin());
    }
}
