package org.batten.ui.internal.render;

import java.util.stream.Stream;

/** The theme's colours at one moment, for use off the UI thread. */
public final class Palette {
    private final int[] colours;

    private Palette(int[] colours) {
        this.colours = colours;
    }

    /** Call it on the UI thread. */
    public static Palette current() {
        return new Palette(Stream.of(Ink.values())
                .map(Ink::color)
                .mapToInt(color -> color.getRed() << 16 | color.getGreen() << 8 | color.getBlue())
                .toArray());
    }

    public int rgb(Ink ink) {
        return colours[ink.ordinal()];
    }
}
