package org.batten.formats.internal.svg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Nesting;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Escapes;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.Unit;
import org.batten.model.format.FormatException;

/** Draws an SVG tree: with y flipped, and in millimetres if the drawing has an absolute size. */
final class SvgReader {
    private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
    private static final Set<String> DESCRIPTIONS = Set.of("title", "desc", "metadata", "defs", "symbol", "style");
    private static final Map<String, Double> MILLIMETRES =
            Map.of("mm", 1.0, "cm", 10.0, "q", 0.25, "in", 25.4, "pt", 25.4 / 72, "pc", 25.4 / 6);
    private static final double PIXEL = 25.4 / 96;

    /** What an element inherits. */
    private record State(Affine map, Viewport viewport, String layer, boolean visible) {
        State within(Affine inner, Viewport size) {
            return new State(inner.then(map), size, layer, visible);
        }
    }

    private final XmlTree tree;
    private final DocumentBuilder document;
    private final Progress progress;

    SvgReader(XmlTree tree, DocumentBuilder document, Progress progress) {
        this.tree = tree;
        this.document = document;
        this.progress = progress;
    }

    void read() {
        Element root = tree.root();
        new Nesting<>(this::content).add(root);
        State page;
        try {
            page = page(root);
        } catch (BadEntity | GeometryException fault) {
            throw new FormatException(root.line(), "the size of the drawing cannot be read: " + fault.getMessage());
        }
        draw(root, page);
    }

    /** Returns what is drawn with an element. */
    private List<Element> content(Element element) {
        if ("use".equals(element.name)) {
            Element target = tree.byId.get(element.get("href").strip());
            return target == null || target.get("id").isEmpty() ? List.of() : List.of(target);
        }
        Stream<Element> drawn = element.children.stream()
                .filter(child -> !DESCRIPTIONS.contains(child.name) && !child.name.contains(":"));
        if ("switch".equals(element.name)) {
            return drawn.filter(child -> child.get("requiredExtensions").isEmpty())
                    .limit(1)
                    .toList();
        }
        return GROUPS.contains(element.name) || "symbol".equals(element.name) ? drawn.toList() : List.of();
    }

    /** Scales to the true size, but does not shift, so that a drawing keeps its origin. */
    private State page(Element root) {
        Optional<Box> viewBox = Viewport.viewBox(root);
        Viewport user = viewBox.isPresent()
                ? Viewport.of(viewBox.get())
                : new Viewport(
                        Viewport.DEFAULT.length(root, "width", Viewport.DEFAULT.width()),
                        Viewport.DEFAULT.length(root, "height", Viewport.DEFAULT.height()));
        double width = millimetres(root.get("width"));
        double height = millimetres(root.get("height"));
        Vector3 scale = Vector3.of(1, 1);
        if (width > 0 || height > 0) {
            document.unit(Unit.MILLIMETRE);
            Viewport paper = new Viewport(
                    width > 0 ? width : height * user.width() / user.height(),
                    height > 0 ? height : width * user.height() / user.width());
            scale = viewBox.isPresent() ? paper.fit(viewBox.get(), root).applyToVector(scale) : scale.times(PIXEL);
        }
        return new State(Affine.scaling(scale.x(), -scale.y(), 1), user, "", true);
    }

    /** Returns an absolute length in millimetres, and 0 for any other. */
    private static double millimetres(String length) {
        Tokens tokens = new Tokens(length);
        return tokens.hasNumber() ? tokens.number() * MILLIMETRES.getOrDefault(tokens.word(), 0.0) : 0;
    }

    private void draw(Element element, State outer) {
        progress.check();
        try {
            Map<String, String> style = tree.styles.of(element);
            State state = enter(element, style, outer);
            if ("none".equals(style.get("display")) || Shapes.NAMES.contains(element.name) && !state.visible()) {
                document.skip("hidden " + element.name);
            } else if (Shapes.NAMES.contains(element.name)) {
                shape(element, state);
            } else if ("use".equals(element.name)) {
                use(element, state);
            } else if (GROUPS.contains(element.name)) {
                State inner =
                        "svg".equals(element.name) && element != tree.root() ? nested(element, element, state) : state;
                content(element).forEach(child -> draw(child, inner));
            } else {
                document.skip(element.name);
            }
        } catch (BadEntity | GeometryException fault) {
            document.warn(element.line(), element.label() + " was skipped: " + fault.getMessage());
            document.skip(element.name);
        }
    }

    private State enter(Element element, Map<String, String> style, State outer) {
        Affine map = outer.map();
        if (style.containsKey("transform")) {
            map = Transforms.about(
                            origin(style.getOrDefault("transform-origin", "0 0"), outer.viewport()),
                            Transforms.parse(style.getOrDefault("transform", "")))
                    .then(map);
        }
        if (!"none".equals(style.getOrDefault("clip-path", "none"))
                || !"none".equals(style.getOrDefault("mask", "none"))) {
            document.warn(0, "clipping and masks are not applied: the curves are read whole");
        }
        String visibility = style.getOrDefault("visibility", "inherit");
        String layer = "layer".equals(element.get("groupmode"))
                ? Escapes.unescape(element.get(element.get("label").isEmpty() ? "id" : "label"))
                : outer.layer();
        return new State(
                map,
                outer.viewport(),
                layer,
                "inherit".equals(visibility) ? outer.visible() : "visible".equals(visibility));
    }

    private static Vector3 origin(String text, Viewport viewport) {
        String ordered =
                text.replaceFirst("^(top|bottom)$", "center $1").replaceFirst("^(top|bottom)\\s+(\\w+)$", "$2 $1");
        Tokens tokens = new Tokens(
                ordered.replaceAll("left|top", "0").replace("center", "50%").replaceAll("right|bottom", "100%")
                        + " 50%");
        return Vector3.of(tokens.length(viewport.width()), tokens.length(viewport.height()));
    }

    private void use(Element use, State state) {
        List<Element> targets = content(use);
        if (targets.isEmpty()) {
            throw new BadEntity("it refers to " + Decimals.quote(use.get("href")) + ", which is not in this file");
        }
        Element target = targets.get(0);
        State shifted = state.within(Affine.translation(state.viewport().point(use, "x", "y")), state.viewport());
        if ("symbol".equals(target.name) || "svg".equals(target.name)) {
            State inner = nested(target, use, shifted);
            content(target).forEach(child -> draw(child, inner));
        } else {
            draw(target, shifted);
        }
    }

    /** Opens the viewport of an inner svg or a symbol, whose size the element that uses it can override. */
    private static State nested(Element element, Element user, State state) {
        Viewport outer = state.viewport();
        Viewport size = new Viewport(
                outer.length(user, "width", outer.length(element, "width", outer.width())),
                outer.length(user, "height", outer.length(element, "height", outer.height())));
        State placed = state.within(Affine.translation(outer.point(element, "x", "y")), size);
        return Viewport.viewBox(element)
                .map(box -> placed.within(size.fit(box, element), Viewport.of(box)))
                .orElse(placed);
    }

    private void shape(Element element, State state) {
        List<Curve> curves = Shapes.of(element, state.viewport(), fault -> {
            document.warn(element.line(), element.label() + " was read up to a fault: " + fault);
            document.omit("the damaged ends of paths");
        });
        if (curves.isEmpty()) {
            document.skip("empty " + element.name);
        }
        String name = Stream.of(element.title, element.get("label"), element.get("id"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(element.name + " " + (document.curveCount() + 1));
        for (Curve curve : curves) {
            document.add(
                    CurveEntry.of(name, curve.transformed(state.map()))
                            .withLayer(state.layer())
                            .withSource(new Source(element.name, element.get("id"))),
                    element.line());
        }
    }
}
