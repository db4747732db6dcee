package org.batten.api;

import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree.Data;
import aQute.bnd.service.diff.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * bnd's tree of an API as indented text, which version control can show. An element is its kind, two letters for what
 * adding and removing it cost, and its name. The leaves of a member follow it on its line.
 */
final class ApiText {
    private static final String SEPARATOR = " | ";
    private static final String INDENT = "  ";

    /** A letter for each {@link Delta}: ignored, unchanged, changed, micro, minor, major, removed, added. */
    private static final String COSTS = "iucomMra";

    /** The methods that types inherit from the JDK. They are left out, because they differ from one JDK to the next. */
    private static final Set<String> INHERITED = Stream.of(Object.class, Enum.class, Throwable.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .map(method -> Stream.of(method.getParameterTypes())
                    .map(Class::getTypeName)
                    .collect(Collectors.joining(",", method.getName() + "(", ")")))
            .collect(Collectors.toSet());

    private ApiText() {}

    static String write(Data api) {
        StringBuilder text = new StringBuilder();
        write(api, 0, text);
        return text.toString();
    }

    private static void write(Data element, int depth, StringBuilder text) {
        List<Data> children = Stream.of(element.children == null ? new Data[0] : element.children)
                .filter(child -> child.type != Type.METHOD || !INHERITED.contains(child.name))
                .sorted(Comparator.comparing((Data child) -> child.type).thenComparing(child -> child.name))
                .toList();
        boolean isMember = element.type == Type.METHOD || element.type == Type.FIELD;
        text.append(INDENT.repeat(depth)).append(label(element));
        List<Data> below = new ArrayList<>();
        for (Data child : children) {
            if (isMember && (child.children == null || child.children.length == 0)) {
                text.append(SEPARATOR).append(label(child));
            } else {
                below.add(child);
            }
        }
        text.append('\n');
        below.forEach(child -> write(child, depth + 1, text));
    }

    private static String label(Data element) {
        return element.type.name().toLowerCase(Locale.ROOT) + " " + COSTS.charAt(element.add.ordinal())
                + COSTS.charAt(element.rem.ordinal()) + " " + element.name;
    }

    static Data read(String text) {
        List<Data> path = new ArrayList<>();
        for (String line : text.lines().toList()) {
            int depth = (line.length() - line.stripLeading().length()) / INDENT.length();
            String[] labels = line.strip().split(" \\| ");
            Data element = element(labels[0]);
            Stream.of(labels).skip(1).forEach(leaf -> adopt(element, element(leaf)));
            path.subList(depth, path.size()).clear();
            if (depth > 0) {
                adopt(path.get(depth - 1), element);
            }
            path.add(element);
        }
        return path.get(0);
    }

    private static Data element(String label) {
        String[] words = label.split(" ", 3);
        Data element = new Data();
        element.type = Type.valueOf(words[0].toUpperCase(Locale.ROOT));
        element.add = Delta.values()[COSTS.indexOf(words[1].charAt(0))];
        element.rem = Delta.values()[COSTS.indexOf(words[1].charAt(1))];
        element.name = words[2];
        element.children = new Data[0];
        return element;
    }

    private static void adopt(Data parent, Data child) {
        parent.children =
                Stream.concat(Stream.of(parent.children), Stream.of(child)).toArray(Data[]::new);
    }
}
