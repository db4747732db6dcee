package org.batten.formats.internal.svg;

import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;

/** The transform attribute. */
final class Transforms {
    private Transforms() {}

    static Affine parse(String text) {
        Affine map = Affine.IDENTITY;
        Tokens tokens = new Tokens("none".equals(text) ? "" : text);
        while (tokens.peek() != 0) {
            String name = tokens.word();
            if (tokens.peek() != '(') {
                throw tokens.expected("a transform");
            }
            tokens.take();
            DoubleList values = new DoubleList();
            while (tokens.hasNumber()) {
                values.add(
                        name.startsWith("rotate") && values.size() == 0 || name.startsWith("skew")
                                ? angle(tokens)
                                : tokens.length(Double.NaN));
            }
            if (tokens.peek() != ')') {
                throw tokens.expected("')'");
            }
            tokens.take();
            map = single(name, values.toArray()).then(map);
        }
        return map;
    }

    /** Returns radians. CSS gives a unit, and the attribute means degrees. */
    private static double angle(Tokens tokens) {
        double number = tokens.number();
        return switch (tokens.word()) {
            case "rad" -> number;
            case "turn" -> number * Arcs.TURN;
            case "grad" -> number * Arcs.TURN / 400;
            default -> Math.toRadians(number);
        };
    }

    private static Affine single(String name, double[] v) {
        return switch (name + " " + v.length) {
            case "matrix 6" -> matrix(v[0], v[1], v[2], v[3], v[4], v[5]);
            case "translate 1", "translatex 1" -> matrix(1, 0, 0, 1, v[0], 0);
            case "translatey 1" -> matrix(1, 0, 0, 1, 0, v[0]);
            case "translate 2" -> matrix(1, 0, 0, 1, v[0], v[1]);
            case "scale 1", "scale 2" -> Affine.scaling(v[0], v[v.length - 1], 1);
            case "scalex 1" -> Affine.scaling(v[0], 1, 1);
            case "scaley 1" -> Affine.scaling(1, v[0], 1);
            case "rotate 1" -> Affine.rotation(Vector3.Z, v[0]);
            case "rotate 3" -> about(Vector3.of(v[1], v[2]), Affine.rotation(Vector3.Z, v[0]));
            case "skewx 1" -> matrix(1, 0, Math.tan(v[0]), 1, 0, 0);
            case "skewy 1" -> matrix(1, Math.tan(v[0]), 0, 1, 0, 0);
            default ->
                throw new BadEntity("there is no transform " + Decimals.quote(name) + " with " + v.length + " numbers");
        };
    }

    static Affine about(Vector3 center, Affine map) {
        return Affine.translation(center.times(-1)).then(map).then(Affine.translation(center));
    }

    static Affine matrix(double a, double b, double c, double d, double e, double f) {
        return Affine.of(Vector3.of(a, b), Vector3.of(c, d), Vector3.Z, Vector3.of(e, f));
    }
}
