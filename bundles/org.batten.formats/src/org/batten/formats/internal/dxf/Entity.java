package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Vector3;

/** The tags from one code 0 to the next. One instance is filled again for each entity. */
final class Entity {
    /** The application whose extended data holds a curve's name. */
    static final String APPLICATION = "BATTEN";

    private static final int CODES = 240;

    /** The last value of each code, which counts if its stamp is this entity's. */
    private final double[] values = new double[CODES];

    private final int[] stamps = new int[CODES];
    private int stamp;

    /** The lists that splines and polylines give by repeating a code. Points have three coordinates. */
    final DoubleList points = new DoubleList();

    final DoubleList fitPoints = new DoubleList();
    final DoubleList knots = new DoubleList();
    final DoubleList weights = new DoubleList();
    final DoubleList bulges = new DoubleList();

    String type = "";
    String handle = "";
    String layer = "";
    String blockName = "";
    String curveName = "";
    int line;
    long bytePlace;

    /** What is wrong with the tags, or the empty string. */
    String fault = "";

    private boolean ownData;
    private boolean embedded;

    /** Reads the entity whose code 0 is the current tag, and returns the code that ends it. */
    int read(Tags tags, Charset codePage, DocumentBuilder document) throws IOException {
        reset(tags, codePage);
        int code = tags.next();
        for (; code != 0 && code != Tags.END; code = tags.next()) {
            if (code >= 10 && code < 100 || code >= 210 && code < CODES) {
                number(code, tags, codePage);
            } else {
                other(code, tags, codePage, document);
            }
        }
        return code;
    }

    private void reset(Tags tags, Charset codePage) {
        stamp++;
        type = tags.text(codePage).strip().toUpperCase(Locale.ROOT);
        line = tags.line();
        bytePlace = tags.bytePlace();
        handle = "";
        layer = "0";
        blockName = "";
        curveName = "";
        fault = "";
        ownData = false;
        embedded = false;
        points.clear();
        fitPoints.clear();
        knots.clear();
        weights.clear();
        bulges.clear();
    }

    private void number(int code, Tags tags, Charset codePage) {
        double value = tags.number();
        if (Double.isNaN(value)) {
            fail(
                    tags,
                    "group " + code + " holds " + Decimals.quote(tags.text(codePage))
                            + ", which is not a finite number");
        }
        if (embedded) {
            return;
        }
        values[code] = value;
        stamps[code] = stamp;
        switch (code) {
            case 10 -> startPoint(points, value);
            case 20 -> setLast(points, 2, value);
            case 30 -> setLast(points, 1, value);
            case 11 -> startPoint(fitPoints, value);
            case 21 -> setLast(fitPoints, 2, value);
            case 31 -> setLast(fitPoints, 1, value);
            case 40 -> knots.add(value);
            case 41 -> weights.add(value);
            case 42 -> {
                bulges.add(points.size() / 3 - 1);
                bulges.add(value);
            }
            default -> {}
        }
    }

    /** A point's y is NaN until it comes, so that a lost tag is noticed. Its z may be left out. */
    private static void startPoint(DoubleList list, double x) {
        list.add(x);
        list.add(Double.NaN);
        list.add(0);
    }

    private static void setLast(DoubleList list, int back, double value) {
        if (list.size() > 0) {
            list.set(list.size() - back, value);
        }
    }

    private void other(int code, Tags tags, Charset codePage, DocumentBuilder document) {
        switch (code) {
            case Tags.BROKEN ->
                fail(
                        tags,
                        Decimals.quote(tags.text(codePage)) + " stands where a group code or an entity's type should");
            case 2 -> blockName = tags.text(codePage).strip();
            case 5 -> handle = tags.text(codePage).strip();
            case 8 -> layer = tags.text(codePage).strip();
            case 6 ->
                omitIf(
                        !Set.of("BYLAYER", "BYBLOCK", "CONTINUOUS")
                                .contains(tags.text(codePage).strip().toUpperCase(Locale.ROOT)),
                        "line types",
                        document);
            case 101 -> embedded = true;
            case 370 -> omitIf(tags.number() > 0, "line weights", document);
            case 420 -> document.omit("colours");
            case 999 -> document.omit("comments");
            case 1000 ->
                curveName =
                        ownData && curveName.length() < Short.MAX_VALUE ? curveName + tags.text(codePage) : curveName;
            case 1001 -> {
                ownData = APPLICATION.equals(tags.text(codePage).strip());
                omitIf(!ownData, "other programs' extended data", document);
            }
            default -> {}
        }
    }

    private static void omitIf(boolean present, String what, DocumentBuilder document) {
        if (present) {
            document.omit(what);
        }
    }

    private void fail(Tags tags, String cause) {
        if (fault.isEmpty()) {
            fault = cause;
            line = tags.line();
        }
    }

    boolean has(int code) {
        return stamps[code] == stamp;
    }

    double number(int code, double fallback) {
        return has(code) ? values[code] : fallback;
    }

    double number(int code) {
        if (!has(code)) {
            throw new BadEntity("group " + code + " is missing");
        }
        return values[code];
    }

    boolean flag(int bit) {
        return ((int) number(70, 0) & bit) != 0;
    }

    /** Returns the point whose x has a code. */
    Vector3 point(int code) {
        return Vector3.of(number(code), number(code + 10), number(code + 20, 0));
    }

    Vector3 pointOrOrigin(int code) {
        return Vector3.of(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    /** Returns the extrusion direction, as a unit vector. */
    Vector3 normal() {
        Vector3 given = Vector3.of(number(210, 0), number(220, 0), number(230, 1));
        return given.norm() == 0 ? Vector3.Z : given.unit();
    }

    /** Returns the type and the handle, and the place if no line gives it. */
    String description() {
        return (line == 0 ? "byte " + bytePlace + ": " : "") + label();
    }

    String label() {
        return handle.isEmpty() ? type : type + " " + handle;
    }
}
