package org.batten.formats.internal.iges;

import java.util.List;
import java.util.Map;
import org.batten.formats.internal.reading.Nesting;
import org.batten.geometry.curve.Curve;
import org.eclipse.jdt.annotation.Nullable;

/** A directory entry, with what its parameters gave. */
final class IgesEntity implements Nesting.Node {
    static final int COMPOSITE = 102;
    static final int MATRIX = 124;
    static final int SPLINE_SURFACE = 128;
    static final int SUBFIGURE = 308;
    static final int PROPERTY = 406;
    static final int INSTANCE = 408;
    static final int EDGE_LIST = 504;

    static final int LEVEL_NAME_FORM = 3;
    static final int NAME_FORM = 15;

    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(100, "circular arc"),
            Map.entry(102, "composite curve"),
            Map.entry(104, "conic arc"),
            Map.entry(106, "copious data"),
            Map.entry(108, "plane"),
            Map.entry(110, "line"),
            Map.entry(112, "parametric spline"),
            Map.entry(114, "parametric surface"),
            Map.entry(116, "point"),
            Map.entry(118, "ruled surface"),
            Map.entry(120, "surface of revolution"),
            Map.entry(122, "tabulated cylinder"),
            Map.entry(126, "B-spline curve"),
            Map.entry(128, "B-spline surface"),
            Map.entry(130, "offset curve"),
            Map.entry(143, "bounded surface"),
            Map.entry(144, "trimmed surface"),
            Map.entry(186, "solid"),
            Map.entry(212, "note"),
            Map.entry(314, "colour"),
            Map.entry(402, "associativity"),
            Map.entry(404, "drawing"),
            Map.entry(406, "property"),
            Map.entry(408, "subfigure instance"),
            Map.entry(410, "view"),
            Map.entry(510, "face"));

    /** The sequence number of its first directory record, by which others point to it. */
    final int number;

    final int type;
    final int firstRecord;
    final int level;
    final int matrix;

    /** Whether it exists only as a part of another entity. */
    final boolean dependent;

    /** Whether it is geometry of the model, and not an annotation, a definition or a curve in a surface's parameters. */
    final boolean geometry;

    int form;
    int line;
    String label = "";

    /** What is wrong with it, or the empty string. */
    String fault = "its parameters are missing";

    /** The values of an entity that is no curve. A curve's are dropped once it is made. */
    Parameters parameters = Parameters.NONE;

    @Nullable
    Curve curve;

    List<Integer> properties = List.of();
    boolean hasParameters;
    boolean reached;

    /** Reads the first of the two directory records. */
    IgesEntity(int number, Records record) {
        this.number = number;
        line = record.line();
        type = record.integer(0);
        firstRecord = record.integer(1);
        level = record.integer(4);
        matrix = record.integer(6);
        String status = record.text(Records.FIELD).replace(' ', '0');
        dependent = status.startsWith("01", 2) || status.startsWith("03", 2);
        geometry = status.startsWith("00", 4);
    }

    String typeName() {
        return NAMES.containsKey(type) ? type + " " + NAMES.get(type) : String.valueOf(type);
    }

    @Override
    public String label() {
        return "entity " + number + " (" + typeName() + ")";
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int curveCount() {
        return curve == null ? 0 : 1;
    }
}
