package org.batten.launcher;

import java.util.ArrayList;
import java.util.List;

/**
 * A component's descriptor, as the build generates it from the Declarative Services annotations. Its form is so regular
 * that it needs no XML parser, which would take longer to start than all descriptors take to read.
 *
 * @param xml the descriptor's text
 */
record Descriptor(String xml) {
    /**
     * A service that a component needs.
     *
     * @param service the name of its interface
     * @param bind the method that takes each such service, or the empty string
     * @param field the field that takes one, or the empty string; with neither, the constructor takes it
     */
    record Reference(String service, String bind, String field) {}

    String implementation() {
        return attribute(elements("implementation").get(0), "class");
    }

    /** Returns the names of the interfaces under which the component is a service. */
    List<String> services() {
        List<String> services = new ArrayList<>();
        for (String element : elements("provide")) {
            services.add(attribute(element, "interface"));
        }
        return services;
    }

    /** Returns the number of the constructor's parameters. */
    int constructorParameters() {
        String count = attribute(elements("scr:component").get(0), "init");
        return count.isEmpty() ? 0 : Integer.parseInt(count);
    }

    List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        for (String element : elements("reference")) {
            references.add(new Reference(
                    attribute(element, "interface"), attribute(element, "bind"), attribute(element, "field")));
        }
        return references;
    }

    private List<String> elements(String name) {
        List<String> found = new ArrayList<>();
        String start = "<" + name + " ";
        for (int at = xml.indexOf(start); at >= 0; at = xml.indexOf(start, at + 1)) {
            found.add(xml.substring(at, xml.indexOf('>', at)));
        }
        return found;
    }

    private static String attribute(String element, String name) {
        String start = " " + name + "=\"";
        int at = element.indexOf(start);
        return at < 0 ? "" : element.substring(at + start.length(), element.indexOf('"', at + start.length()));
    }
}
