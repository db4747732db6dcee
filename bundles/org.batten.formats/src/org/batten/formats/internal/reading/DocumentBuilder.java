package org.batten.formats.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.text.Limits;
import org.batten.formats.internal.text.Lines;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.curve.OffsetCurve;
import org.batten.geometry.curve.PowerCurve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Collects what a reader finds, within the limits. */
public final class DocumentBuilder {
    /** The most warnings, omissions and kinds of skipped entity that are listed. */
    private static final int MAX_REMARKS = 200;

    /** With coordinates and weights within this factor of 1, no product in a measurement overflows. */
    private static final double EXTREME = 1e30;

    private final List<CurveEntry> entries = new ArrayList<>();
    private final Map<String, Integer> skipped = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> omissions = new LinkedHashSet<>();
    private @Nullable Unit unit;
    private long points;
    private int unlistedWarnings;

    /**
     * Adds a curve that the file has at a line.
     *
     * @throws GeometryException if it cannot be measured
     */
    public void add(CurveEntry entry, int line) {
        checkMeasurable(entry.curve());
        points += pointCount(entry.curve());
        checkSize(entries.size() + 1, points, line);
        entries.add(entry);
    }

    /** Refuses a curve whose size overflows. Measuring is slow, so only one with extreme coordinates is measured. */
    public static void checkMeasurable(Curve curve) {
        if (curve instanceof CompositeCurve composite) {
            composite.segments().forEach(DocumentBuilder::checkMeasurable);
            return;
        }
        NurbsCurve spline = (curve instanceof OffsetCurve offset ? offset.base() : curve).toNurbs();
        for (int i = 0; spline.isRational() && i < spline.controlPointCount(); i++) {
            checkWeight(spline.weight(i));
        }
        boolean extreme = anyExtreme(spline.coordinates())
                || curve instanceof OffsetCurve offset && offset.vector().norm() > EXTREME;
        if (extreme && !Double.isFinite(curve.length() + curve.bounds().size())) {
            throw new GeometryException("its coordinates are so extreme that its size cannot be computed");
        }
    }

    private static void checkWeight(double weight) {
        if (weight != 0 && (Math.abs(weight) > EXTREME || Math.abs(weight) < 1 / EXTREME)) {
            throw new GeometryException(
                    "it has the weight " + weight + ", and weights are limited to a factor of " + EXTREME + " from 1");
        }
    }

    private static boolean anyExtreme(double[] values) {
        for (double value : values) {
            if (Math.abs(value) > EXTREME) {
                return true;
            }
        }
        return false;
    }

    /** Refuses a file that has, or would expand to, so many curves and control points. */
    public static void checkSize(double curves, double points, int line) {
        if (curves > Limits.CURVES) {
            throw Limits.exceeded(line, "curves", Limits.CURVES);
        }
        if (points > Limits.POINTS) {
            throw Limits.exceeded(line, "control points", Limits.POINTS);
        }
    }

    /** Returns about how many points define a curve. */
    public static int pointCount(Curve curve) {
        if (curve instanceof NurbsCurve spline) {
            return spline.controlPointCount();
        }
        if (curve instanceof CompositeCurve composite) {
            return composite.segments().stream()
                    .mapToInt(DocumentBuilder::pointCount)
                    .sum();
        }
        if (curve instanceof PowerCurve power) {
            return power.spanCount() * (power.degree() + 1);
        }
        return curve instanceof HermiteCurve hermite ? hermite.nodeCount() : 1;
    }

    public int curveCount() {
        return entries.size();
    }

    public void unit(@Nullable Unit value) {
        unit = value;
    }

    /** Counts an entity that is no curve or is not understood. */
    public void skip(String type) {
        skip(type, 1);
    }

    public void skip(String type, double count) {
        String key = skipped.size() < MAX_REMARKS || skipped.containsKey(type) ? type : "other";
        skipped.put(key, (int) (skipped.getOrDefault(key, 0) + count));
    }

    /** Notes a fault or a repair at a line, or at none if that is 0. */
    public void warn(int line, String message) {
        if (warnings.size() < MAX_REMARKS) {
            warnings.add(line > 0 ? "line " + line + ": " + message : message);
        } else {
            unlistedWarnings++;
        }
    }

    /** Warns if the code page of the lines that were read had to be guessed. */
    public void warnOfEncoding(Lines lines) {
        if (lines.guessedLine() > 0) {
            warn(lines.guessedLine(), Encodings.GUESS);
        }
    }

    /** Notes something in the file that the document does not hold. */
    public void omit(String what) {
        if (omissions.size() < MAX_REMARKS) {
            omissions.add(what);
        }
    }

    public CurveDocument build() {
        List<String> listed = new ArrayList<>(warnings);
        if (unlistedWarnings > 0) {
            listed.add("and " + unlistedWarnings + " more warnings");
        }
        return CurveDocument.of(entries)
                .withUnit(unit)
                .withSkipped(skipped)
                .withWarnings(listed)
                .withOmissions(List.copyOf(omissions));
    }
}
