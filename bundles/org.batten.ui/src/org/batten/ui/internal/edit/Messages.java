package org.batten.ui.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;

@NonNullByDefault({})
final class Messages extends NLS {
    public static String along;
    public static String close;
    public static String cut;
    public static String delete;
    public static String dragHint;
    public static String draw;
    public static String drawHint;
    public static String emptyHint;
    public static String extend;
    public static String extendHint;
    public static String move;
    public static String nameEmpty;
    public static String nameTaken;
    public static String newCurve;
    public static String newName;
    public static String noCurvesToPaste;
    public static String notChanged;
    public static String nudge;
    public static String paste;
    public static String pickHint;
    public static String pointlessHint;
    public static String rename;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
