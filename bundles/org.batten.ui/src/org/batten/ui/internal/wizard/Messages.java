package org.batten.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String circle;
    public static String closedSpline;
    public static String curveName;
    public static String empty;
    public static String fileName;
    public static String hermiteSpline;
    public static String openSpline;
    public static String pageDescription;
    public static String pageTitle;
    public static String template;
    public static String title;
    public static String unit;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
