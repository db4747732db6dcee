package org.batten.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.batten.geometry.Vector3;

/** Checked values for a list of parameters. Immutable. */
public final class Arguments {
    private final Map<String, String> values;

    private Arguments(Map<String, String> values) {
        this.values = values;
    }

    /**
     * Checks values, given as text by parameter id, and fills in the defaults. Empty text counts as not given.
     *
     * @throws BattenException if a value is bad, missing, or for no parameter in the list
     */
    public static Arguments of(List<Parameter> parameters, Map<String, String> given) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String text = given.getOrDefault(parameter.id(), "");
            parameter.validate(text);
            values.put(parameter.id(), text.isEmpty() ? parameter.defaultValue() : text);
        }
        for (String id : given.keySet()) {
            if (!values.containsKey(id)) {
                String known = values.isEmpty() ? "none" : String.join(", ", values.keySet());
                throw new BattenException("there is no setting '" + id + "' here; the settings are: " + known);
            }
        }
        return new Arguments(values);
    }

    /** Tells whether a parameter has a value, given or by default. */
    public boolean has(Parameter parameter) {
        return !text(parameter).isEmpty();
    }

    /** Returns the value as text, which is empty if there is none. */
    public String text(Parameter parameter) {
        return values.getOrDefault(parameter.id(), parameter.defaultValue());
    }

    /** Returns the value of a number or a length that has one. */
    public double number(Parameter parameter) {
        if (!has(parameter)) {
            parameter.required().validate("");
        }
        return numbers(parameter)[0];
    }

    /** Returns the value of a number or a length, or a fallback if it has none. */
    public double number(Parameter parameter, double fallback) {
        return has(parameter) ? number(parameter) : fallback;
    }

    /** Returns the value of a whole number that has one. */
    public int integer(Parameter parameter) {
        return (int) number(parameter);
    }

    /** Returns the value of a boolean. */
    public boolean flag(Parameter parameter) {
        return Boolean.parseBoolean(text(parameter));
    }

    /** Returns the values of a list of numbers, which may be none. */
    public double[] numbers(Parameter parameter) {
        return ValueSyntax.numbers(text(parameter));
    }

    /** Returns the value of a vector, or a fallback if it has none. */
    public Vector3 vector(Parameter parameter, Vector3 fallback) {
        double[] numbers = Arrays.copyOf(numbers(parameter), 3);
        return has(parameter) ? Vector3.of(numbers[0], numbers[1], numbers[2]) : fallback;
    }
}
