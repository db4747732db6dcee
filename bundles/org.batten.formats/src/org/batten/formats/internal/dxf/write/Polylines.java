package org.batten.formats.internal.dxf.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.batten.formats.internal.dxf.tags.DxfRecord;
import org.batten.formats.internal.dxf.tags.ObjectCoordinates;
import org.batten.formats.internal.dxf.tags.Tag;
import org.batten.geometry.Vector3;

/** Reads and replaces the vertices of POLYLINE and LWPOLYLINE entities, which use the same codes for them. */
public final class Polylines {
    /** The bit of a POLYLINE's flags that makes it a 3D polyline. */
    public static final int IN_SPACE = 8;

    private static final int CLOSED = 1;
    private static final int FITTED = 2 | 4;
    private static final int FRAME_VERTEX = 16;
    private static final int FITTED_VERTEX = 1 | 2 | 8;
    private static final int SPACE_VERTEX = 32;
    private static final int[] VERTEX_CODES = {10, 20, 30, 40, 41, 42, 91};

    private Polylines() {}

    public static boolean isInSpace(DxfRecord head) {
        return head.is("POLYLINE") && head.flag(IN_SPACE);
    }

    /** Returns the VERTEX records, or for a LWPOLYLINE each vertex's tags as a record of their own. */
    public static List<DxfRecord> verticesOf(List<DxfRecord> entity) {
        DxfRecord head = entity.get(0);
        if (head.is("POLYLINE")) {
            return entity.stream().filter(record -> record.is("VERTEX")).toList();
        }
        List<DxfRecord> vertices = new ArrayList<>();
        for (int at : IntStream.of(VERTEX_CODES)
                .flatMap(code -> IntStream.of(head.indicesOf(code)))
                .sorted()
                .toArray()) {
            Tag tag = head.tags().get(at);
            if (tag.code() == 10) {
                vertices.add(new DxfRecord(List.of(tag)));
            } else if (!vertices.isEmpty()) {
                vertices.get(vertices.size() - 1).tags().add(tag);
            }
        }
        return vertices;
    }

    /** Returns the vertices that the curve runs through, which those of a spline's frame are not. */
    public static List<DxfRecord> shownVerticesOf(List<DxfRecord> entity) {
        return verticesOf(entity).stream()
                .filter(vertex -> !vertex.flag(FRAME_VERTEX))
                .toList();
    }

    /** Puts vertices in the place of a LWPOLYLINE's own. A POLYLINE's are records of their own, so it needs nothing. */
    public static void storeVertices(DxfRecord head, List<DxfRecord> vertices) {
        if (head.is("LWPOLYLINE")) {
            head.tags()
                    .addAll(
                            head.remove(VERTEX_CODES),
                            vertices.stream()
                                    .flatMap(vertex -> vertex.tags().stream())
                                    .toList());
            head.set(90, vertices.size(), 0, 70);
        }
    }

    /** Returns the z of a planar polyline in its object coordinates. Some programs give it only in the vertices. */
    public static double elevationOf(DxfRecord head, List<DxfRecord> vertices) {
        if (head.is("LWPOLYLINE")) {
            return head.number(38, 0);
        }
        double own = head.point(10).z();
        return own != 0 || vertices.isEmpty() ? own : vertices.get(0).number(30, 0);
    }

    /** Sets the normal and the elevation of a planar polyline. */
    public static void setPlane(DxfRecord head, List<DxfRecord> vertices, Vector3 normal, double z, double slack) {
        if (head.is("LWPOLYLINE")) {
            head.setOptional(38, z, 0, slack, 43, 70, 90);
        } else {
            if (Math.abs(z - elevationOf(head, vertices)) > slack) {
                head.setPoint(10, Vector3.of(0, 0, z), slack, 66);
            }
            boolean inVertices = vertices.stream().anyMatch(vertex -> vertex.number(30, 0) != 0);
            for (DxfRecord vertex : inVertices ? vertices : List.<DxfRecord>of()) {
                vertex.set(30, z, slack, 20);
            }
        }
        head.setNormal(normal);
    }

    /** Sets a vertex's place: in space, or in the plane of its polyline. */
    public static void setPlace(DxfRecord vertex, Vector3 point, boolean inSpace, double slack) {
        if (inSpace) {
            vertex.setPoint(10, point, slack);
        } else {
            vertex.set(10, point.x(), slack);
            vertex.set(20, point.y(), slack, 10);
        }
    }

    /** Gives a polyline new vertices. Old ones that can be found among them keep their handles and widths. */
    static List<DxfRecord> put(List<DxfRecord> entity, Shape.Polyline shape, double slack, RecordFactory records) {
        DxfRecord head = entity.get(0);
        List<Shape.Vertex> wanted = shape.vertices();
        VertexMatching matching = new VertexMatching(head, shownVerticesOf(entity), shape);
        boolean fitted = head.flag(FITTED);
        List<DxfRecord> vertices = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Vector3 point = wanted.get(i).point();
            DxfRecord vertex = matching.oldVertex(i).orElseGet(() -> newVertex(head, records));
            double chord = point.distance(wanted.get((i + 1) % wanted.size()).point());
            double bulge = wanted.get(i).bulge();
            setPlace(vertex, point, shape.inSpace(), slack);
            matching.setWidths(i, vertex);
            vertex.setOptional(
                    42, bulge, 0, bulge == 0 ? 0 : Math.max(ObjectCoordinates.ROUNDING, slack / chord), 41, 40, 30, 20);
            vertex.setFlags(FITTED_VERTEX, 0);
            if (fitted) {
                vertex.remove(50);
            }
            vertices.add(vertex);
        }
        storeVertices(head, vertices);
        if (fitted) {
            head.remove(75);
        }
        head.setFlags(CLOSED | FITTED, shape.closed() ? CLOSED : 0, 90);
        if (!shape.inSpace()) {
            setPlane(head, vertices, shape.normal(), wanted.get(0).point().z(), slack);
        }
        if (head.is("LWPOLYLINE")) {
            return entity;
        }
        DxfRecord last = entity.get(entity.size() - 1);
        vertices.add(0, head);
        vertices.add(last.is("SEQEND") ? last : records.entity("SEQEND", head.handle(), layerOf(head)));
        return vertices;
    }

    private static DxfRecord newVertex(DxfRecord head, RecordFactory records) {
        if (head.is("LWPOLYLINE")) {
            return new DxfRecord(List.of());
        }
        boolean inSpace = isInSpace(head);
        return records.entity(
                        "VERTEX",
                        head.handle(),
                        layerOf(head),
                        "AcDbVertex",
                        inSpace ? "AcDb3dPolylineVertex" : "AcDb2dVertex")
                .add(10, Vector3.ZERO)
                .add(70, inSpace ? SPACE_VERTEX : 0);
    }

    private static List<Tag> layerOf(DxfRecord head) {
        return List.of(head.has(8) ? head.tags().get(head.indexOf(8)) : Tag.of(8, "0"));
    }
}
