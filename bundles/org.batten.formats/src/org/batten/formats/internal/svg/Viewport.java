package org.batten.formats.internal.svg;

import java.util.Optional;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;

/** The size, in user units, that percentages refer to. */
record Viewport(double width, double height) {
    /** What a browser gives a picture that states no size. */
    static final Viewport DEFAULT = new Viewport(300, 150);

    /** Returns a length attribute, or a fallback if it is missing. */
    double length(Element element, String attribute, double fallback) {
        String text = element.get(attribute).strip();
        if (text.isEmpty() || "auto".equals(text)) {
            return fallback;
        }
        double whole = attribute.contains("x") || "width".equals(attribute)
                ? width
                : attribute.contains("y") || "height".equals(attribute)
                        ? height
                        : Math.hypot(width, height) / Math.sqrt(2);
        Tokens tokens = new Tokens(text);
        double length = tokens.length(whole);
        if (tokens.peek() != 0) {
            throw tokens.expected("the end of " + attribute);
        }
        return length;
    }

    Vector3 point(Element element, String x, String y) {
        return Vector3.of(length(element, x, 0), length(element, y, 0));
    }

    /** Returns an element's viewBox, if it has one. */
    static Optional<Box> viewBox(Element element) {
        Tokens tokens = new Tokens(element.get("viewBox"));
        if (tokens.peek() == 0) {
            return Optional.empty();
        }
        Vector3 corner = tokens.point();
        Vector3 size = tokens.point();
        if (size.x() <= 0 || size.y() <= 0) {
            throw new BadEntity("its viewBox has no area");
        }
        return Optional.of(new Box(corner, corner.plus(size)));
    }

    static Viewport of(Box viewBox) {
        return new Viewport(
                viewBox.max().x() - viewBox.min().x(),
                viewBox.max().y() - viewBox.min().y());
    }

    /** Returns the map that fits a viewBox into this viewport, as an element's preserveAspectRatio asks. */
    Affine fit(Box viewBox, Element element) {
        String rule = element.get("preserveAspectRatio");
        Viewport content = of(viewBox);
        double sx = width / content.width;
        double sy = height / content.height;
        if (!rule.contains("none")) {
            sx = rule.contains("slice") ? Math.max(sx, sy) : Math.min(sx, sy);
            sy = sx;
        }
        double x = (width - sx * content.width) * (rule.contains("xMin") ? 0 : rule.contains("xMax") ? 1 : 0.5);
        double y = (height - sy * content.height) * (rule.contains("YMin") ? 0 : rule.contains("YMax") ? 1 : 0.5);
        return Transforms.matrix(
                sx, 0, 0, sy, x - sx * viewBox.min().x(), y - sy * viewBox.min().y());
    }
}
