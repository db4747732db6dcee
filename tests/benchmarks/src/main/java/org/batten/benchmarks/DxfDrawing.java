package org.batten.benchmarks;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.batten.geometry.Vector3;

/** Writes a drawing as a DXF file of a given size, in one of several versions. */
final class DxfDrawing {
    /** How a version differs from the original. */
    enum Version {
        ORIGINAL,
        /** Everything has moved by the same step. */
        MOVED,

        /** Each point has moved in its own direction, and the curves have other names and another order. */
        SHUFFLED,
        /** The same shape, with lines and arcs halved and polylines in loose lines. */
        DIVIDED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int DECIMALS = 4;

    private final Version version;
    private final String zeros;
    private final List<String> entities = new ArrayList<>();

    private int numbers;

    private DxfDrawing(Version version, int padding) {
        this.version = version;
        this.zeros = "0".repeat(padding);
    }

    /** Returns a file of at least some bytes. Numbers get trailing zeros to reach that, as many programs write them. */
    static byte[] of(Version version, long size, Consumer<DxfDrawing> content) {
        DxfDrawing lean = new DxfDrawing(version, 0);
        content.accept(lean);
        byte[] bytes = lean.bytes();
        if (bytes.length >= size) {
            return bytes;
        }
        DxfDrawing padded = new DxfDrawing(version, (int) Math.ceil((double) (size - bytes.length) / lean.numbers));
        content.accept(padded);
        return padded.bytes();
    }

    void line(Vector3 from, Vector3 to) {
        if (version == Version.DIVIDED) {
            Vector3 middle = from.plus(0.5, to.minus(from));
            entities.add("LINE\n" + point(10, from) + point(11, middle));
            entities.add("LINE\n" + point(10, middle) + point(11, to));
        } else {
            entities.add("LINE\n" + point(10, from) + point(11, to));
        }
    }

    /** Adds an anticlockwise arc between two angles in degrees. */
    void arc(Vector3 centre, double radius, double from, double to) {
        String start = "ARC\n" + point(10, centre) + group(40, radius);
        if (version == Version.DIVIDED) {
            entities.add(start + group(50, from) + group(51, (from + to) / 2));
            entities.add(start + group(50, (from + to) / 2) + group(51, to));
        } else {
            entities.add(start + group(50, from) + group(51, to));
        }
    }

    void circle(Vector3 centre, double radius) {
        entities.add("CIRCLE\n" + point(10, centre) + group(40, radius));
    }

    /** Adds a cubic with even knots. */
    void spline(List<Vector3> points) {
        StringBuilder text = new StringBuilder("SPLINE\n70\n8\n71\n3\n");
        for (int i = 0; i < points.size() + 4; i++) {
            text.append(group(40, Math.max(3, Math.min(i, points.size()))));
        }
        points.forEach(point -> text.append(point(10, point)));
        entities.add(text.toString());
    }

    void polyline(List<Vector3> points) {
        if (version == Version.DIVIDED) {
            for (int i = 1; i < points.size(); i++) {
                entities.add("LINE\n" + point(10, points.get(i - 1)) + point(11, points.get(i)));
            }
        } else {
            StringBuilder text = new StringBuilder("LWPOLYLINE\n90\n" + points.size() + "\n");
            points.forEach(point -> text.append(point(10, point)));
            entities.add(text.toString());
        }
    }

    private String point(int code, Vector3 point) {
        Vector3 moved =
                switch (version) {
                    case ORIGINAL, DIVIDED -> point;
                    case MOVED -> point.plus(Vector3.of(0.303, 0.404));
                    case SHUFFLED -> point.plus(0.5, Vector3.fromAngle(1.7 * point.x() + 1.3 * point.y()));
                };
        return group(code, moved.x()) + group(code + 10, moved.y());
    }

    private String group(int code, double value) {
        numbers++;
        BigDecimal rounded = BigDecimal.valueOf(Math.round(value * Math.pow(10, DECIMALS)), DECIMALS);
        String digits = rounded.stripTrailingZeros().toPlainString();
        return code + "\n" + digits + (digits.contains(".") ? "" : ".") + zeros + "\n";
    }

    /** Returns the file. Handles give the curves their names. */
    private byte[] bytes() {
        int handle = 0x100;
        if (version == Version.SHUFFLED) {
            Collections.shuffle(entities, new Random(1));
            handle += entities.size();
        }
        StringBuilder text = new StringBuilder("0\nSECTION\n2\nENTITIES\n");
        for (String entity : entities) {
            int afterType = entity.indexOf('\n') + 1;
            text.append("0\n").append(entity, 0, afterType);
            text.append("5\n")
                    .append(Integer.toHexString(handle++).toUpperCase(Locale.ROOT))
                    .append("\n8\nCUT\n");
            text.append(entity, afterType, entity.length());
        }
        return text.append("0\nENDSEC\n0\nEOF\n").toString().getBytes(StandardCharsets.US_ASCII);
    }
}
