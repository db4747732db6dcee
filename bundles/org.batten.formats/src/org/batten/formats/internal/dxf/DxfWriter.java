package org.batten.formats.internal.dxf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.batten.formats.internal.reading.Arcs;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.writing.Export;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.EllipticArc;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;

/** Writes each curve as the simplest entity that holds it exactly. */
final class DxfWriter {
    private static final int LONGEST_TEXT = 255;

    /** So many characters fit into one text even if all are escaped. */
    private static final int NAME_CHUNK = LONGEST_TEXT / "\\U+0000".length();

    private final DxfOutput out;
    private final Export export;

    /** Layers as they are written, by their names in upper case, as DXF tells them apart. */
    private final Map<String, String> layers = new LinkedHashMap<>(Map.of("0", "0"));

    private String owner = "";
    private String layer = "";
    private String name = "";

    DxfWriter(OutputStream out, Export export) {
        this.out = new DxfOutput(out);
        this.export = export;
    }

    void write(CurveDocument document) throws IOException {
        document.entries().forEach(this::layerOf);
        DxfFrame frame = new DxfFrame(out);
        owner = frame.open(document, layers.values());
        for (CurveEntry entry : document.entries()) {
            layer = layerOf(entry);
            name = entry.name();
            if (entry.curve() instanceof CompositeCurve composite) {
                composite(composite);
            } else {
                for (NurbsCurve piece : export.splines(entry.curve())) {
                    piece(piece);
                }
            }
        }
        frame.close();
    }

    private String layerOf(CurveEntry entry) {
        String legal =
                entry.layer().replaceAll("[<>/\\\\\":;?*|=,`^\\p{Cc}]", "_").strip();
        legal = legal.substring(0, Math.min(legal.length(), LONGEST_TEXT));
        String fresh = legal.isEmpty() ? "0" : legal;
        String written = layers.computeIfAbsent(fresh.toUpperCase(Locale.ROOT), key -> fresh);
        if (!entry.layer().isEmpty() && !written.equals(entry.layer())) {
            export.lose("the layer name " + Decimals.quote(entry.layer()) + " (it becomes " + Decimals.quote(written)
                    + ")");
        }
        return written;
    }

    private void composite(CompositeCurve curve) throws IOException {
        List<NurbsCurve> pieces = curve.segments().stream()
                .flatMap(segment -> export.splines(segment).stream())
                .toList();
        if (isLevel(curve) && pieces.stream().allMatch(DxfWriter::isLineOrArc)) {
            lightPolyline(pieces, curve.isClosed());
        } else if (pieces.stream().anyMatch(DxfWriter::isLineOrArc)) {
            export.loseOfCurve("the joints");
            for (NurbsCurve piece : pieces) {
                piece(piece);
            }
        } else {
            for (NurbsCurve piece : export.splines(curve)) {
                spline(piece);
            }
        }
    }

    private static boolean isLevel(Curve curve) {
        return curve.bounds().max().z() - curve.bounds().min().z()
                <= curve.bounds().tolerance(0);
    }

    private static boolean isLineOrArc(NurbsCurve piece) {
        return piece.degree() == 1
                || Export.arcOf(piece).filter(DxfWriter::isCircular).isPresent();
    }

    private static boolean isCircular(EllipticArc arc) {
        return Math.abs(arc.first().norm() - arc.second().norm())
                <= 16 * Math.ulp(arc.first().norm());
    }

    private void piece(NurbsCurve piece) throws IOException {
        Optional<EllipticArc> arc = Export.arcOf(piece);
        if (arc.isPresent()) {
            conic(arc.get(), isLevel(piece));
        } else if (piece.degree() > 1) {
            spline(piece);
        } else if (piece.controlPointCount() == 2) {
            start("LINE", "AcDbLine").point(10, piece.controlPoint(0)).point(11, piece.controlPoint(1));
            writeName();
        } else if (isLevel(piece)) {
            lightPolyline(List.of(piece), piece.isClosed());
        } else {
            spacePolyline(piece);
        }
    }

    /** An arc in a level plane gets the normal +z even if it runs clockwise, as many programs ignore normals. */
    private void conic(EllipticArc given, boolean level) throws IOException {
        Vector3 normal = given.first().unit().cross(given.second().unit()).unit();
        EllipticArc arc = given;
        if (level && normal.z() < 0) {
            arc = new EllipticArc(
                    arc.center(), arc.first(), arc.second().times(-1), -arc.startAngle() - arc.sweep(), arc.sweep());
            export.loseOfCurve("the clockwise direction");
        }
        normal = level ? Vector3.Z : normal;
        if (isCircular(arc)) {
            Affine toObject = ObjectCoordinates.toWorld(normal).inverse();
            Vector3 first = toObject.applyToVector(arc.first());
            double start = Math.atan2(first.y(), first.x()) + arc.startAngle();
            start(arc.isFull() ? "CIRCLE" : "ARC", "AcDbCircle")
                    .point(10, toObject.apply(arc.center()))
                    .tag(40, arc.first().norm())
                    .point(210, normal);
            if (!arc.isFull()) {
                out.tag(100, "AcDbArc")
                        .tag(50, Math.toDegrees(inTurn(start)))
                        .tag(51, Math.toDegrees(inTurn(start + arc.sweep())));
            }
        } else {
            start("ELLIPSE", "AcDbEllipse")
                    .point(10, arc.center())
                    .point(11, arc.first())
                    .point(210, normal)
                    .tag(40, arc.second().norm() / arc.first().norm());
            out.tag(41, arc.isFull() ? 0 : inTurn(arc.startAngle()))
                    .tag(42, arc.isFull() ? Arcs.TURN : inTurn(arc.startAngle() + arc.sweep()));
        }
        writeName();
    }

    private static double inTurn(double angle) {
        return angle - Arcs.TURN * Math.floor(angle / Arcs.TURN);
    }

    private void lightPolyline(List<NurbsCurve> pieces, boolean closed) throws IOException {
        // Each vertex is x, y and the bulge of the segment that starts there.
        List<Vector3> vertices = new ArrayList<>();
        for (NurbsCurve piece : pieces) {
            if (piece.degree() == 1) {
                piece.controlPoints()
                        .subList(0, piece.controlPointCount() - 1)
                        .forEach(point -> vertices.add(Vector3.of(point.x(), point.y())));
            } else {
                EllipticArc arc = Export.arcOf(piece).orElseThrow();
                int parts = arc.sweep() > 0.75 * Arcs.TURN ? 2 : 1;
                double bulge = Math.copySign(
                        Math.tan(arc.sweep() / parts / 4),
                        arc.first().cross(arc.second()).z());
                for (int i = 0; i < parts; i++) {
                    Vector3 point = i == 0 ? piece.startPoint() : arc.point(arc.startAngle() + arc.sweep() / 2);
                    vertices.add(Vector3.of(point.x(), point.y(), bulge));
                }
            }
        }
        Vector3 end = pieces.get(pieces.size() - 1).endPoint();
        if (!closed) {
            vertices.add(Vector3.of(end.x(), end.y()));
        }
        start("LWPOLYLINE", "AcDbPolyline")
                .tag(90, vertices.size())
                .tag(70, closed ? 1 : 0)
                .tag(38, end.z());
        for (Vector3 vertex : vertices) {
            out.tag(10, vertex.x()).tag(20, vertex.y());
            if (vertex.z() != 0) {
                out.tag(42, vertex.z());
            }
        }
        writeName();
    }

    private void spacePolyline(NurbsCurve piece) throws IOException {
        boolean closed = piece.isClosed();
        String polyline = out.start("POLYLINE", owner);
        subclass("AcDb3dPolyline").tag(66, 1).point(10, Vector3.ZERO).tag(70, closed ? 9 : 8);
        writeName();
        for (int i = 0; i < piece.controlPointCount() - (closed ? 1 : 0); i++) {
            out.start("VERTEX", polyline);
            subclass("AcDbVertex")
                    .tag(100, "AcDb3dPolylineVertex")
                    .point(10, piece.controlPoint(i))
                    .tag(70, 32);
        }
        out.start("SEQEND", polyline);
        out.tag(100, "AcDbEntity").tag(8, layer);
    }

    private void spline(NurbsCurve piece) throws IOException {
        boolean level = isLevel(piece);
        double[] knots = piece.knots();
        start("SPLINE", "AcDbSpline");
        if (level) {
            out.point(210, Vector3.Z);
        }
        out.tag(70, (Export.isShut(piece) ? 1 : 0) | (piece.isRational() ? 4 : 0) | (level ? 8 : 0));
        out.tag(71, piece.degree())
                .tag(72, knots.length)
                .tag(73, piece.controlPointCount())
                .tag(74, 0);
        for (double knot : knots) {
            out.tag(40, knot);
        }
        for (int i = 0; i < piece.controlPointCount(); i++) {
            out.point(10, piece.controlPoint(i));
            if (piece.isRational()) {
                out.tag(41, piece.weight(i));
            }
        }
        writeName();
    }

    private DxfOutput start(String type, String subclass) throws IOException {
        out.start(type, owner);
        return subclass(subclass);
    }

    private DxfOutput subclass(String subclass) throws IOException {
        return out.tag(100, "AcDbEntity").tag(8, layer).tag(100, subclass);
    }

    /** Entities have no names, so ours go into extended data. */
    private void writeName() throws IOException {
        out.tag(1001, Entity.APPLICATION);
        for (int i = 0; i < name.length(); i += NAME_CHUNK) {
            out.tag(1000, DxfOutput.escaped(name.substring(i, Math.min(name.length(), i + NAME_CHUNK))));
        }
    }
}
