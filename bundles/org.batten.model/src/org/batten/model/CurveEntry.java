package org.batten.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;

/** A curve with its name and what else a document knows of it. Immutable; entries are compared by identity. */
public final class CurveEntry {
    private final String name;
    private final Curve curve;
    private final String layer;
    private final Source source;
    private final boolean edge;
    private final List<Vector3> dataPoints;
    private final Map<String, String> extras;

    private CurveEntry(
            String name,
            Curve curve,
            String layer,
            Source source,
            boolean edge,
            List<Vector3> dataPoints,
            Map<String, String> extras) {
        this.name = name;
        this.curve = curve;
        this.layer = layer;
        this.source = source;
        this.edge = edge;
        this.dataPoints = dataPoints;
        this.extras = extras;
    }

    /** Returns an entry with no layer and no source. */
    public static CurveEntry of(String name, Curve curve) {
        return new CurveEntry(name, curve, "", Source.NONE, false, List.of(), Map.of());
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the curve. */
    public Curve curve() {
        return curve;
    }

    /** Returns the layer, or the empty string. */
    public String layer() {
        return layer;
    }

    /** Returns where the curve came from. */
    public Source source() {
        return source;
    }

    /** Tells whether the curve only bounds or defines a face. */
    public boolean isEdge() {
        return edge;
    }

    /** Returns the points that the curve was made through, as from a table, or none. */
    public List<Vector3> dataPoints() {
        return dataPoints;
    }

    /** Returns the members of a {@code .curve} entry that this version does not know, as JSON text by name. */
    public Map<String, String> extras() {
        return extras;
    }

    /** Returns the entry with another name. */
    public CurveEntry withName(String value) {
        return new CurveEntry(value, curve, layer, source, edge, dataPoints, extras);
    }

    /** Returns the entry with another curve. */
    public CurveEntry withCurve(Curve value) {
        return new CurveEntry(name, value, layer, source, edge, dataPoints, extras);
    }

    /** Returns the entry on another layer. */
    public CurveEntry withLayer(String value) {
        return new CurveEntry(name, curve, value, source, edge, dataPoints, extras);
    }

    /** Returns the entry with another source. */
    public CurveEntry withSource(Source value) {
        return new CurveEntry(name, curve, layer, value, edge, dataPoints, extras);
    }

    /** Returns the entry marked as an edge, or as a free curve. */
    public CurveEntry withEdge(boolean value) {
        return new CurveEntry(name, curve, layer, source, value, dataPoints, extras);
    }

    /** Returns the entry with other data points. */
    public CurveEntry withDataPoints(List<Vector3> value) {
        return new CurveEntry(name, curve, layer, source, edge, List.copyOf(value), extras);
    }

    /** Returns the entry with other unknown members. Their order is kept. */
    public CurveEntry withExtras(Map<String, String> value) {
        return new CurveEntry(
                name, curve, layer, source, edge, dataPoints, Collections.unmodifiableMap(new LinkedHashMap<>(value)));
    }

    /** Returns the entry with its curve and its data points mapped. */
    public CurveEntry transformed(Affine map) {
        return withCurve(curve.transformed(map))
                .withDataPoints(dataPoints.stream().map(map::apply).toList());
    }

    @Override
    public String toString() {
        return name;
    }
}
