package org.batten.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.batten.model.Parameter;

/** A flag, and the values that it was given. */
final class Flag {
    enum Kind {
        /** It needs no value, and may be given as {@code --flag=false}. */
        TOGGLE,
        SINGLE,
        REPEATED
    }

    final String name;
    final Kind kind;
    final String label;
    final String description;
    final List<String> values = new ArrayList<>();

    Flag(String name, Kind kind, String label, String description) {
        this.name = name;
        this.kind = kind;
        this.label = label;
        this.description = description;
    }

    static Flag of(String name, Parameter parameter) {
        boolean toggle = parameter.type() == Parameter.Type.BOOLEAN;
        String fallback = parameter.defaultValue();
        String note = parameter.isRequired()
                ? " Required."
                : fallback.isEmpty() || toggle && "false".equals(fallback) ? "" : " Default: " + fallback + ".";
        String label =
                switch (parameter.type()) {
                    case NUMBER -> " X";
                    case LENGTH -> " D";
                    case INTEGER -> " N";
                    case BOOLEAN -> "true".equals(fallback) ? "=false" : "";
                    case CHOICE -> " " + String.join("|", parameter.choices());
                    case NUMBERS -> " T,T...";
                    case VECTOR -> " X,Y,Z";
                    case TEXT -> " TEXT";
                    case FILE -> " FILE";
                };
        return new Flag(name, toggle ? Kind.TOGGLE : Kind.SINGLE, label, parameter.description() + note);
    }
}
