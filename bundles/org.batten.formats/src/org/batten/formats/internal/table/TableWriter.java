package org.batten.formats.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Escapes;
import org.batten.formats.internal.writing.Export;
import org.batten.formats.internal.writing.Samples;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.LengthTable;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Unit;

/** Writes samples of each curve: by count, by spacing, or by default within a chord tolerance. */
final class TableWriter {
    static final Parameter COUNT = Parameter.of(
            Parameter.Type.INTEGER,
            "samples",
            "Points on each curve",
            "Writes so many points of each curve into a table, at equal distances along it.");
    static final Parameter SPACING = Parameter.of(
            Parameter.Type.LENGTH,
            "spacing",
            "Spacing",
            "Writes points into a table at equal distances along each curve, of at most this length.");

    private static final double DEFAULT_TOLERANCE = 1e-4;

    private final TableStyle style;
    private final Export export;
    private final CurveAnalysis analysis;
    private final Arguments arguments;

    TableWriter(TableStyle style, Export export, CurveAnalysis analysis, Arguments arguments) {
        this.style = style;
        this.export = export;
        this.analysis = analysis;
        this.arguments = arguments;
    }

    void write(CurveDocument document, OutputStream stream) throws IOException {
        if (Stream.of(COUNT, SPACING, Export.TOLERANCE).filter(arguments::has).count() > 1) {
            throw new BattenException("give only one of 'samples', 'spacing' and 'tolerance'");
        }
        if (style == TableStyle.SLDCRV) {
            Export.onlyCurve(document, "a SolidWorks curve file");
        }
        export.lose("the exact curves (they are sampled)");
        Writer out = Export.text(stream);
        String symbol = document.unit().map(Unit::symbol).orElse("");
        boolean named = style.keeps.contains(Export.Keeps.NAMES);
        if (named) {
            String unit = symbol.isEmpty() ? "" : " (" + symbol + ")";
            out.write(String.join(style.separator, "curve", "x" + unit, "y" + unit, "z" + unit) + "\n");
        } else if (style == TableStyle.IBL) {
            out.write("open\narclength\n");
        }
        int number = 0;
        for (CurveEntry entry : document.entries()) {
            number++;
            out.write(
                    style == TableStyle.IBL
                            ? "\nbegin section ! " + number + "\nbegin curve ! 1\n"
                            : named || number == 1 ? "" : "\n");
            String name = named ? cell(entry.name()) + style.separator : "";
            List<Vector3> points = samples(entry.curve());
            for (int i = 0; i < points.size(); i++) {
                out.write(style == TableStyle.IBL ? (i + 1) + " " : name);
                for (int axis = 0; axis < 3; axis++) {
                    out.append(Decimals.shortest(points.get(i).get(axis) + 0.0))
                            .append(style == TableStyle.SLDCRV ? symbol : "")
                            .append(axis < 2 ? style.separator : "\n");
                }
            }
        }
        out.flush();
    }

    private List<Vector3> samples(Curve curve) {
        if (!arguments.has(COUNT) && !arguments.has(SPACING)) {
            return Samples.within(curve, export.tolerance(curve, DEFAULT_TOLERANCE), export);
        }
        LengthTable lengths = analysis.lengths(curve);
        double steps = arguments.has(COUNT)
                ? arguments.integer(COUNT) - 1.0
                : Math.max(1, Math.ceil(lengths.total() / arguments.number(SPACING) * (1 - Curve.PRECISION)));
        Samples.checkCount(steps + 1, 2);
        return Samples.at(
                curve,
                IntStream.rangeClosed(0, (int) steps)
                        .mapToDouble(i -> lengths.parameterAt(lengths.total() * (i / steps)))
                        .toArray(),
                export);
    }

    /** Quotes a name, with an apostrophe first where a spreadsheet would run it, or a reader take it for a comment. */
    private static String cell(String name) {
        return '"'
                + (!name.isEmpty() && Character.isLetterOrDigit(name.charAt(0)) ? "" : "'")
                + Escapes.toOneLine(name).replace("\"", "\"\"")
                + '"';
    }
}
