package org.batten.ui.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String canvas;
    public static String drawing;
    public static String front;
    public static String plane;
    public static String reading;
    public static String side;
    public static String snapCurve;
    public static String snapEnd;
    public static String snapGrid;
    public static String space;
    public static String top;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
