package org.batten.ui.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String angle;
    public static String continuity;
    public static String copy;
    public static String denominator;
    public static String gap;
    public static String index;
    public static String jump;
    public static String knot;
    public static String knots;
    public static String listing;
    public static String multiplicity;
    public static String none;
    public static String outdated;
    public static String point;
    public static String points;
    public static String power;
    public static String powers;
    public static String span;
    public static String start;
    public static String typing;
    public static String weight;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
