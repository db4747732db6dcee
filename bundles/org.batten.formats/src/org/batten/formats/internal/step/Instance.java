package org.batten.formats.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.BadEntity;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An entity instance. A simple one lists all its attributes after one type. A complex one has a part for each of its
 * types, with that type's own attributes.
 */
record Instance(Population population, long id, int start, int line) {
    /** Returns the types: one for a simple instance. */
    List<String> types() {
        Tape tape = population.tape;
        if (!isComplex()) {
            return List.of(typeAt(start));
        }
        List<String> types = new ArrayList<>();
        for (int at = start + 1; at < tape.after(start); at = tape.after(at)) {
            types.add(typeAt(at));
        }
        return types;
    }

    boolean isComplex() {
        return population.tape.kind(start) == Tape.LIST;
    }

    private String typeAt(int index) {
        return population.words.get(population.tape.payload(index));
    }

    boolean is(String type) {
        return isComplex() ? types().contains(type) : typeAt(start).equals(type);
    }

    /** Returns the one type, or the one with the longest name, which is as a rule the most specific. */
    String type() {
        if (!isComplex()) {
            return typeAt(start);
        }
        return types().stream()
                .filter(type -> !type.endsWith("REPRESENTATION_ITEM"))
                .max(Comparator.comparingInt(String::length))
                .orElse("REPRESENTATION_ITEM");
    }

    /** Returns the attributes that a type declares, which in a simple instance follow so many inherited ones. */
    Values attributes(String type, int inherited) {
        Tape tape = population.tape;
        if (!isComplex()) {
            return new Values(population, start + 1).skip(inherited);
        }
        for (int at = start + 1; at < tape.after(start); at = tape.after(at)) {
            if (typeAt(at).equals(type)) {
                return new Values(population, at + 1);
            }
        }
        throw new BadEntity("#" + id + " has no " + type + " part");
    }

    /** Returns the attributes after the name of an item, which must be of a type. */
    Values item(String type) {
        if (!is(type)) {
            throw new BadEntity(label() + " stands where a " + type + " should");
        }
        return attributes(type, 1);
    }

    /** Returns an item's name. Programs write "NONE" or a blank for none. */
    String name() {
        String name = isComplex() && !is("REPRESENTATION_ITEM")
                ? ""
                : attributes("REPRESENTATION_ITEM", 0).text(0);
        return name.isBlank() || "NONE".equals(name) ? "" : name;
    }

    /** Returns every instance that this one refers to. */
    List<Instance> references() {
        Tape tape = population.tape;
        return IntStream.range(start, tape.after(start))
                .filter(i -> tape.kind(i) == Tape.REFERENCE)
                .mapToObj(i -> population.get(tape.payload(i)))
                .toList();
    }

    String label() {
        return "#" + id + " (" + type() + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that && id == that.id;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }
}
