package org.batten.formats.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.PathBuilder;
import org.batten.geometry.Affine;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.Curves;
import org.batten.geometry.curve.NurbsCurve;

/** The commands of a path. Each subpath becomes one curve. */
final class PathData {
    private final Tokens tokens;
    private final List<Curve> curves = new ArrayList<>();
    private PathBuilder path = new PathBuilder(Vector3.ZERO);

    /** The last control point of the segment before, which S and T mirror if that was of their own degree. */
    private Vector3 control = Vector3.ZERO;

    private int controlDegree;
    private int segments;

    private PathData(String data) {
        tokens = new Tokens(data);
    }

    /** Returns the curves up to the first fault, as the specification asks, and reports that. */
    static List<Curve> parse(String data, Consumer<String> faults) {
        PathData parser = new PathData("none".equals(data.strip()) ? "" : data);
        try {
            parser.commands();
        } catch (BadEntity fault) {
            faults.accept(String.valueOf(fault.getMessage()));
        }
        parser.startAt(Vector3.ZERO, false);
        return parser.curves;
    }

    private void commands() {
        if (tokens.peek() != 0 && Character.toUpperCase(tokens.peek()) != 'M') {
            throw tokens.expected("M");
        }
        while (tokens.peek() != 0) {
            if ("MLHVCSQTAZmlhvcsqtaz".indexOf(tokens.peek()) < 0) {
                throw tokens.expected("a command");
            }
            char letter = tokens.take();
            char command = Character.toUpperCase(letter);
            do {
                DocumentBuilder.checkSize(curves.size(), 3.0 * ++segments, 0);
                segment(command, letter == Character.toUpperCase(letter) ? Vector3.ZERO : path.current());
                command = command == 'M' ? 'L' : command;
            } while (command != 'Z' && tokens.hasNumber());
        }
    }

    private void segment(char command, Vector3 origin) {
        Vector3 from = path.current();
        Vector3 mirrored = controlDegree == (command == 'S' ? 3 : 2) ? from.plus(from.minus(control)) : from;
        controlDegree = 0;
        switch (command) {
            case 'M' -> startAt(point(origin), false);
            case 'Z' -> startAt(path.start(), true);
            case 'L' -> path.lineTo(point(origin));
            case 'H' -> path.lineTo(Vector3.of(origin.x() + tokens.number(), from.y()));
            case 'V' -> path.lineTo(Vector3.of(from.x(), origin.y() + tokens.number()));
            case 'C' -> bezier(List.of(from, point(origin), point(origin), point(origin)));
            case 'S' -> bezier(List.of(from, mirrored, point(origin), point(origin)));
            case 'Q' -> bezier(List.of(from, point(origin), point(origin)));
            case 'T' -> bezier(List.of(from, mirrored, point(origin)));
            default ->
                arc(path, tokens.point(), Math.toRadians(tokens.number()), tokens.flag(), tokens.flag(), point(origin));
        }
    }

    private Vector3 point(Vector3 origin) {
        return origin.plus(tokens.point());
    }

    private void startAt(Vector3 point, boolean closeFirst) {
        if (!path.isEmpty()) {
            curves.add(path.build(closeFirst));
        }
        path = new PathBuilder(point);
    }

    private void bezier(List<Vector3> points) {
        if (Box.around(points).size() > 0) {
            path.add(Curves.bezier(points, null));
        }
        controlDegree = points.size() - 1;
        control = points.get(controlDegree - 1);
    }

    /** Makes the arc on a unit circle, where its chord gives its bulge, and maps it to the ellipse. */
    static void arc(PathBuilder path, Vector3 radii, double rotation, boolean large, boolean sweep, Vector3 to) {
        Vector3 from = path.current();
        if (radii.x() == 0 || radii.y() == 0 || from.distance(to) == 0) {
            path.lineTo(to);
            return;
        }
        Vector3 turned = Affine.rotation(Vector3.Z, -rotation).applyToVector(to.minus(from));
        Vector3 chord = Vector3.of(turned.x() / Math.abs(radii.x()), turned.y() / Math.abs(radii.y()));
        // Radii that are too small grow until the arc is half the ellipse. So do those that are right but for rounding.
        double sine = chord.norm() / 2;
        double cosine = 1 - sine <= 4 * Math.ulp(1.0) ? 0 : Math.sqrt((1 - sine) * (1 + sine));
        double bulge = cosine == 0 ? 1 : large ? (1 + cosine) / sine : sine / (1 + cosine);
        Affine toEllipse = Affine.scaling(Math.abs(radii.x()), Math.abs(radii.y()), 1)
                .then(Affine.rotation(Vector3.Z, rotation))
                .then(Affine.translation(from));
        NurbsCurve arc = Arcs.bulged(Vector3.ZERO, chord, sweep ? bulge : -bulge);
        List<Vector3> points = new ArrayList<>(
                arc.controlPoints().stream().map(toEllipse::apply).toList());
        points.set(points.size() - 1, to);
        path.add(arc.withControlPoints(points, arc.weights()));
    }
}
