package org.batten.formats.internal.library;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.batten.formats.internal.json.JsonReader;
import org.batten.formats.internal.json.JsonValue;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.Encodings;
import org.batten.geometry.GeometryException;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.format.Format;
import org.batten.model.format.FormatException;
import org.osgi.service.component.annotations.Component;

/** What tinyspline saves as JSON. It has no mark for a rational curve, whose last coordinate is the weight. */
@Component
public final class TinysplineFormat implements Format {
    private static final Set<String> MEMBERS = Set.of("degree", "dimension", "control_points", "knots");
    private static final Parameter WEIGHTED = Parameter.of(
            Parameter.Type.BOOLEAN,
            "weighted",
            "Third coordinate is a weight",
            "Reads a tinyspline of dimension 3 as a plane rational curve, with points (wx, wy, w).");

    @Override
    public String id() {
        return "tinyspline";
    }

    @Override
    public String name() {
        return "tinyspline JSON";
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Match recognise(byte[] head) {
        String text = Encodings.head(head);
        return text.contains("\"control_points\"") && !text.contains("\"shape\"") && !text.contains("\"batten\"")
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public List<Parameter> readParameters() {
        return List.of(WEIGHTED);
    }

    @Override
    public CurveDocument read(InputStream in, Arguments arguments, Progress progress) throws IOException {
        DocumentBuilder document = new DocumentBuilder();
        JsonValue root = JsonReader.read(in, MEMBERS::contains, document);
        int dimension = root.get("dimension").integer();
        double[] flat = root.get("control_points").numbers();
        if (dimension < 2 || dimension > 4) {
            throw new FormatException(
                    root.get("dimension").line(), "the dimension is " + dimension + "; it must be 2, 3 or 4");
        }
        if (flat.length % dimension != 0) {
            throw new FormatException(
                    root.get("control_points").line(),
                    flat.length + " numbers make no whole points of dimension " + dimension);
        }
        int axes = dimension == 4 || dimension == 3 && arguments.flag(WEIGHTED) ? dimension - 1 : dimension;
        double[] weights = new double[flat.length / dimension];
        double[] points = new double[3 * weights.length];
        Arrays.setAll(weights, i -> axes < dimension ? flat[i * dimension + axes] : 1);
        Arrays.setAll(points, i -> i % 3 < axes ? flat[i / 3 * dimension + i % 3] / weights[i / 3] : 0);
        try {
            document.add(
                    CurveEntry.of(
                                    "curve 1",
                                    Splines.of(
                                            root.get("degree").integer(),
                                            root.get("knots").numbers(),
                                            points,
                                            weights))
                            .withSource(new Source("spline", "0")),
                    root.line());
        } catch (GeometryException fault) {
            throw new FormatException(root.line(), String.valueOf(fault.getMessage()));
        }
        return document.build();
    }
}
