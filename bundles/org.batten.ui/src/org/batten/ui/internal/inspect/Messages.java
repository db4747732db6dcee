package org.batten.ui.internal.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String along;
    public static String analysing;
    public static String combDensity;
    public static String combScale;
    public static String direction;
    public static String distance;
    public static String leastRadius;
    public static String measureFirst;
    public static String measureSecond;
    public static String nearest;
    public static String offset;
    public static String pairAngle;
    public static String pairContacts;
    public static String pairDeviation;
    public static String pairGap;
    public static String pairHint;
    public static String pairJump;
    public static String pointsKey;
    public static String radius;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
