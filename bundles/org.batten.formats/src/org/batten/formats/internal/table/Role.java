package org.batten.formats.internal.table;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a column holds, and the headings that say so, in lower case and without units or punctuation. */
enum Role {
    X(
            "points?0|(p|pos|position|point|coord|coords|coordinate)?x(c|m|pos|position|coord|coords|coordinate|koordinate|value|values|axis)?|easting|east"),
    Y(
            "points?1|(p|pos|position|point|coord|coords|coordinate)?y(c|m|pos|position|coord|coords|coordinate|koordinate|value|values|axis)?|northing|north"),
    Z(
            "points?2|(p|pos|position|point|coord|coords|coordinate)?z(c|m|pos|position|coord|coords|coordinate|koordinate|value|values|axis)?|elevation|elev"),
    T("t|u|param|parameter|time"),
    TX("(t|d|tan|tangent)x|dxd[tus]|x'|x(t|dot|tangent)"),
    TY("(t|d|tan|tangent)y|dyd[tus]|y'|y(t|dot|tangent)"),
    TZ("(t|d|tan|tangent)z|dzd[tus]|z'|z(t|dot|tangent)"),
    CURVE("(curve|path|section|contour|spline|stroke|polyline|profile)(id|name|no|number|index)?"),

    /** It names either the curves or the points. */
    LABEL("name|id|label|layer|group"),
    IGNORED("-");

    private final Pattern headings;

    Role(String headings) {
        this.headings = Pattern.compile(headings);
    }

    static Role ofHeading(String heading) {
        return Arrays.stream(values())
                .filter(role -> role.headings.matcher(heading).matches())
                .findFirst()
                .orElse(IGNORED);
    }

    boolean isCoordinate() {
        return this == X || this == Y || this == Z;
    }

    boolean isTangent() {
        return this == TX || this == TY || this == TZ;
    }
}
