package org.batten.formats.internal.svg;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** As much of CSS as decides whether and where a shape is drawn: inline styles, and rules for one class, id or type. */
final class Styles {
    private static final Set<String> PROPERTIES =
            Set.of("display", "visibility", "transform", "transform-origin", "clip-path", "mask");

    private final Map<String, Map<String, String>> rules = new HashMap<>();

    void addSheet(String sheet) {
        for (String rule : withoutComments(sheet).split("}")) {
            int open = rule.indexOf('{');
            Map<String, String> declarations = declarations(rule.substring(open + 1));
            if (open >= 0 && !declarations.isEmpty()) {
                for (String selector : rule.substring(0, open).split(",")) {
                    rules.computeIfAbsent(selector.strip(), key -> new HashMap<>())
                            .putAll(declarations);
                }
            }
        }
    }

    private static String withoutComments(String sheet) {
        return sheet.replaceAll("(?s)/\\*.*?(\\*/|\\z)", "");
    }

    private static Map<String, String> declarations(String text) {
        Map<String, String> found = new HashMap<>();
        for (String declaration : text.split(";")) {
            int colon = declaration.indexOf(':');
            String property = declaration.substring(0, Math.max(colon, 0)).strip();
            if (PROPERTIES.contains(property)) {
                found.put(
                        property,
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
        return found;
    }

    /** Returns an element's properties. Its style outranks the rules, and they outrank its attributes. */
    Map<String, String> of(Element element) {
        Map<String, String> found = new HashMap<>();
        PROPERTIES.stream()
                .filter(property -> !element.get(property).isBlank())
                .forEach(property -> found.put(property, element.get(property).strip()));
        if (!rules.isEmpty()) {
            found.putAll(rules.getOrDefault(element.name, Map.of()));
            for (String name : element.get("class").split("\\s+")) {
                found.putAll(rules.getOrDefault("." + name, Map.of()));
            }
            found.putAll(rules.getOrDefault("#" + element.get("id"), Map.of()));
        }
        found.putAll(declarations(element.get("style")));
        return found;
    }
}
