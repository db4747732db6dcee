package org.batten.formats.internal.svg;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.PathBuilder;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.EllipticArc;

/** The curves of paths and basic shapes, in their own user units. */
final class Shapes {
    static final Set<String> NAMES = Set.of("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

    private Shapes() {}

    /** Returns the curves, and reports a fault that cuts a path or a list of points short. */
    static List<Curve> of(Element element, Viewport viewport, Consumer<String> faults) {
        return switch (element.name) {
            case "path" -> PathData.parse(element.get("d"), faults);
            case "line" ->
                List.of(Curves.segment(viewport.point(element, "x1", "y1"), viewport.point(element, "x2", "y2")));
            case "polyline", "polygon" -> polyline(element, faults);
            case "rect" -> rectangle(element, viewport);
            case "circle" ->
                ellipse(viewport.point(element, "cx", "cy"), Vector3.of(1, 1).times(size(element, "r", 0, viewport)));
            default -> ellipse(viewport.point(element, "cx", "cy"), radii(element, viewport));
        };
    }

    private static double size(Element element, String attribute, double fallback, Viewport viewport) {
        double size = viewport.length(element, attribute, fallback);
        if (size < 0) {
            throw new BadEntity("its " + attribute + " is negative");
        }
        return size;
    }

    /** A missing radius is the other one. */
    private static Vector3 radii(Element element, Viewport viewport) {
        double x = size(element, "rx", size(element, "ry", 0, viewport), viewport);
        return Vector3.of(x, size(element, "ry", x, viewport));
    }

    private static List<Curve> ellipse(Vector3 center, Vector3 radii) {
        return radii.x() == 0 || radii.y() == 0
                ? List.of()
                : List.of(new EllipticArc(center, Vector3.of(radii.x(), 0), Vector3.of(0, radii.y()), 0, Arcs.TURN)
                        .toNurbs());
    }

    private static List<Curve> polyline(Element element, Consumer<String> faults) {
        Tokens tokens = new Tokens(element.get("points"));
        if (tokens.peek() == 0) {
            return List.of();
        }
        PathBuilder path = new PathBuilder(tokens.point());
        try {
            for (int count = 1; tokens.peek() != 0; count++) {
                DocumentBuilder.checkSize(1, count, element.line());
                path.lineTo(tokens.point());
            }
        } catch (BadEntity fault) {
            faults.accept(String.valueOf(fault.getMessage()));
        }
        return path.isEmpty() ? List.of() : List.of(path.build("polygon".equals(element.name)));
    }

    private static List<Curve> rectangle(Element element, Viewport viewport) {
        Vector3 origin = viewport.point(element, "x", "y");
        double width = size(element, "width", 0, viewport);
        double height = size(element, "height", 0, viewport);
        if (width == 0 || height == 0) {
            return List.of();
        }
        Vector3 given = radii(element, viewport);
        double rx = given.y() == 0 ? 0 : Math.min(given.x(), width / 2);
        double ry = given.x() == 0 ? 0 : Math.min(given.y(), height / 2);
        // The end of each side, and of the corner after it.
        double[][] stops = {
            {width - rx, 0},
            {width, ry},
            {width, height - ry},
            {width - rx, height},
            {rx, height},
            {0, height - ry},
            {0, ry},
            {rx, 0}
        };
        PathBuilder path = new PathBuilder(origin.plus(Vector3.of(rx, 0)));
        for (int i = 0; i < stops.length; i++) {
            PathData.arc(
                    path,
                    i % 2 == 0 ? Vector3.ZERO : Vector3.of(rx, ry),
                    0,
                    false,
                    true,
                    origin.plus(Vector3.of(stops[i][0], stops[i][1])));
        }
        return List.of(path.build(true));
    }
}
