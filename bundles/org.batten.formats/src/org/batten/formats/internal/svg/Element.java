package org.batten.formats.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.batten.formats.internal.reading.Nesting;
import org.batten.formats.internal.text.Decimals;

/** An XML element, with the attributes that bear on geometry. */
final class Element implements Nesting.Node {
    final String name;
    final List<Element> children = new ArrayList<>(0);
    String title = "";

    private final int line;
    private final Map<String, String> attributes;

    Element(String name, int line, Map<String, String> attributes) {
        this.name = name;
        this.line = line;
        this.attributes = Map.copyOf(attributes);
    }

    /** Returns an attribute, or the empty string. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    @Override
    public String label() {
        return "<" + name + ">" + (get("id").isEmpty() ? "" : " " + Decimals.quote(get("id")));
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int curveCount() {
        return Shapes.NAMES.contains(name) ? 1 : 0;
    }
}
