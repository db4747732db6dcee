package org.batten.render.surface;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.batten.geometry.AllCores;

/**
 * An image into which antialiased lines are drawn, many times faster than SWT strokes them.
 *
 * <p>Strokes are first collected in a mask that keeps each pixel's greatest coverage, so the joints of a polyline are
 * no darker than the rest. {@link #blend()} then composites the mask onto the image. Coordinates are in points.
 */
public final class Raster implements Surface {
    private static final VarHandle PIXELS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    /** The most colours in one layer, because the mask has one byte for the colour index. */
    private static final int MAX_COLOURS = 256;
    /** The mask's border, in pixels. The widest stroke fits in it, so the inner loops need no clipping. */
    private static final int BORDER = 24;

    private static final int SOLID = -1;

    /** The rows that one core blends at a time. */
    private static final int BAND = 128;

    private final int width;
    private final int height;
    private final double density;
    private final byte[] pixels;
    private final int stride;
    /** Coverage in the high byte, an index into {@link #colours} in the low one. */
    private final char[] mask;

    /** The colours used since the last blend. Forks share the list, and lock it to add to it. */
    private final List<Integer> colours;

    private final Map<Integer, Integer> colourIndices = new HashMap<>();
    private final PolygonScan scan = new PolygonScan();

    private int rgb;
    private int colour;
    private double halfWidth = 0.5;

    /** The dash pattern as a bit mask: a line skips each pixel whose major coordinate has all these bits set. */
    private int gaps = SOLID;

    private int firstRow = Integer.MAX_VALUE;
    private int lastRow = -1;

    /** An image of the given size in points, with {@code density} pixels to the point. */
    public Raster(int width, int height, double density) {
        this.width = Math.max(1, (int) Math.round(width * density));
        this.height = Math.max(1, (int) Math.round(height * density));
        this.density = density;
        pixels = new byte[4 * this.width * this.height];
        stride = this.width + 2 * BORDER;
        mask = new char[stride * (this.height + 2 * BORDER)];
        colours = new ArrayList<>(List.of(rgb));
    }

    private Raster(Raster shared) {
        width = shared.width;
        height = shared.height;
        density = shared.density;
        pixels = shared.pixels;
        stride = shared.stride;
        mask = shared.mask;
        colours = shared.colours;
        rgb = shared.rgb;
        colour = shared.colour;
    }

    /**
     * Returns a raster for another thread, with its own pen and the same mask. Blend only when all forks are done. If
     * two of them write one pixel at once, it may keep the lower coverage, which is not noticeable.
     */
    public Raster fork() {
        touchRows(0, height);
        return new Raster(this);
    }

    public double density() {
        return density;
    }

    public boolean hasSize(int otherWidth, int otherHeight, double otherDensity) {
        return density == otherDensity
                && width == Math.round(otherWidth * density)
                && height == Math.round(otherHeight * density);
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the live pixel array, not a copy: row by row, as blue, green, red and an unused byte. */
    public byte[] pixels() {
        return pixels;
    }

    /** Returns a pixel's colour as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        return (int) PIXELS.get(pixels, 4 * (y * width + x));
    }

    @Override
    public void clear(int background) {
        blend();

        for (int x = 0; x < width; x++) {
            PIXELS.set(pixels, 4 * x, background);
        }
        for (int y = 1; y < height; y++) {
            System.arraycopy(pixels, 0, pixels, 4 * width * y, 4 * width);
        }
    }

    /** Chooses the colour and width. Once a layer has 256 colours, lines get the nearest of those. */
    @Override
    public void pen(int newRgb, double lineWidth) {
        halfWidth = Math.min(lineWidth * density / 2, BORDER / 4.0);
        gaps = SOLID;
        if (newRgb != rgb) {
            rgb = newRgb;
            colour = -1;
        }
    }

    /** Returns the pen's index in the colour table. It is assigned on first use, because fills need none. */
    private int colour() {
        if (colour < 0) {
            colour = colourIndices.computeIfAbsent(rgb, this::register);
        }
        return colour;
    }

    private int register(int wanted) {
        synchronized (colours) {
            if (colours.size() < MAX_COLOURS && !colours.contains(wanted)) {
                colours.add(wanted);
            }
            return colours.indexOf(Collections.min(colours, Comparator.comparingInt(other -> distance(wanted, other))));
        }
    }

    private static int distance(int first, int second) {
        return Math.abs((first >> 16) - (second >> 16))
                + Math.abs((first >> 8 & 0xFF) - (second >> 8 & 0xFF))
                + Math.abs((first & 0xFF) - (second & 0xFF));
    }

    /** Makes the current pen dashed. The pattern is fixed to the image, so it continues through a polyline's joints. */
    @Override
    public void dash() {
        gaps = density < 1.5 ? 0b110 : 0b1100;
    }

    @Override
    public void line(double x0, double y0, double x1, double y1) {
        if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
            sweep(x0 * density, y0 * density, x1 * density, y1 * density, width, height, 1, stride);
        } else {
            sweep(y0 * density, x0 * density, y1 * density, x1 * density, height, width, stride, 1);
        }
        touchRows((y0 < y1 ? y0 : y1) * density - BORDER / 2.0, (y0 < y1 ? y1 : y0) * density + BORDER / 2.0);
    }

    /** Steps along the line's major axis u, and at each step covers a run of pixels along the minor axis v. */
    private void sweep(double u0, double v0, double u1, double v1, int uSize, int vSize, int uStep, int vStep) {
        double slope = u0 == u1 ? 0 : (v1 - v0) / (u1 - u0);
        double reach = halfWidth == 0 ? 1 : halfWidth * Math.sqrt(1 + slope * slope) + 0.5;
        double from = Math.max(Math.min(u0, u1), 0);
        double to = Math.min(Math.max(u0, u1), uSize - 0.5);
        if (v0 < 0 || v0 > vSize || v1 < 0 || v1 > vSize) {
            double enter = u0 + (-reach - v0) / slope;
            double leave = u0 + (vSize + reach - v0) / slope;
            from = Math.max(from, Math.min(enter, leave));
            to = Math.min(to, Math.max(enter, leave));
        }
        double centre = v0 + ((int) from + 0.5 - u0) * slope - 0.5;
        if (!(from <= to && centre > -BORDER / 2.0 && centre < vSize + BORDER / 2.0)) {
            return;
        }

        // Fixed point with 16 fractional bits, counted from the mask's corner.
        int v = (int) ((centre + BORDER) * 0x10000);
        int vPerStep = (int) (slope * 0x10000);
        if (halfWidth == 0) {
            hairline((int) from + BORDER, (int) to + BORDER, v, vPerStep, uStep, vStep);
            return;
        }
        int radius = (int) (reach * 0x10000);
        int ink = colour();
        int skipped = gaps;
        char[] cells = mask;
        for (int u = (int) from + BORDER, last = (int) to + BORDER; u <= last; u++, v += vPerStep) {
            if ((u & skipped) == skipped) {
                continue;
            }
            int first = ((v - radius) >> 16) + 1;
            int index = u * uStep + first * vStep;
            for (int offset = (first << 16) - v; offset < radius; offset += 0x10000, index += vStep) {
                int value = Math.min(radius - Math.abs(offset), 0xFFFF) & 0xFF00 | ink;
                cells[index] = (char) Math.max(cells[index], value);
            }
        }
    }

    /** Draws a line one pixel wide by Wu's algorithm. With no inner loop, it is about twice as fast as a wide line. */
    private void hairline(int first, int last, int start, int vPerStep, int uStep, int vStep) {
        char[] cells = mask;
        int ink = colour();
        for (int u = first, v = start; u <= last; u++, v += vPerStep) {
            int index = u * uStep + (v >> 16) * vStep;
            cells[index] = (char) Math.max(cells[index], ~v & 0xFF00 | ink);
            cells[index + vStep] = (char) Math.max(cells[index + vStep], v & 0xFF00 | ink);
        }
    }

    @Override
    public void mark(Mark mark, double x, double y, double radius) {
        double cx = x * density;
        double cy = y * density;
        double r = Math.min(radius * density, BORDER / 2.0 - 1);
        if (!(cx > -r && cx < width + r && cy > -r && cy < height + r)) {
            return;
        }
        if (mark == Mark.SQUARE) {
            cx = Math.floor(cx) + 0.5;
            cy = Math.floor(cy) + 0.5;
        }
        for (int row = (int) Math.floor(cy - r - 0.5); row < cy + r + 0.5; row++) {
            for (int column = (int) Math.floor(cx - r - 0.5); column < cx + r + 0.5; column++) {
                double coverage = r + 0.5 - mark.distance(column + 0.5 - cx, row + 0.5 - cy);
                int index = (row + BORDER) * stride + column + BORDER;
                mask[index] = (char) Math.max(mask[index], (int) (Math.min(coverage, 1) * 255) << 8 | colour());
            }
        }
        touchRows(cy - r - 1, cy + r + 1);
    }

    /** Draws a vertical line directly into the image, bypassing the mask. */
    @Override
    public void column(double x) {
        fillRectangle(Math.floor(x * density), 0, Math.round(density), height);
    }

    @Override
    public void row(double y) {
        fillRectangle(0, Math.floor(y * density), width, Math.round(density));
    }

    @Override
    public void fill(List<double[]> polygons, boolean evenOdd, double opacity) {
        scan.scan(
                polygons,
                density,
                width,
                height,
                evenOdd,
                (x, y, coverage) -> blendPixel(4 * (y * width + x), rgb, (int) (256 * opacity * coverage + 0.5)));
    }

    private void fillRectangle(double left, double top, double across, double down) {
        int end = (int) Math.min(left + across, width);
        for (int y = (int) Math.max(top, 0); y < Math.min(top + down, height); y++) {
            for (int x = (int) Math.max(left, 0); x < end; x++) {
                PIXELS.set(pixels, 4 * (y * width + x), rgb);
            }
        }
    }

    private void touchRows(double from, double to) {
        firstRow = Math.min(firstRow, (int) from);
        lastRow = Math.max(lastRow, (int) to);
    }

    /** Composites the strokes drawn so far onto the image. What is drawn afterwards covers them. */
    @Override
    public void blend() {
        int[] table = colours.stream().mapToInt(Integer::intValue).toArray();
        int first = Math.min(Math.max(firstRow, 0), height);
        int end = Math.min(lastRow, height - 1) + 1;
        AllCores.forEach(
                Math.max(0, end - first + BAND - 1) / BAND,
                band -> blend(first + band * BAND, Math.min(first + (band + 1) * BAND, end), table));
        firstRow = Integer.MAX_VALUE;
        lastRow = -1;
        colours.subList(1, colours.size()).clear();
        colourIndices.clear();
        colour = -1;
    }

    private void blend(int fromRow, int toRow, int[] table) {
        char[] blank = new char[width];
        for (int y = fromRow; y < toRow; y++) {
            int row = (y + BORDER) * stride + BORDER;
            int x = 0;
            while (x < width) {
                int skipped = Arrays.mismatch(mask, row + x, row + width, blank, x, width);
                if (skipped < 0) {
                    break;
                }
                x += skipped;
                // Blend eight pixels at a time, because a search for the next stroke costs more than a few blanks.
                for (int end = Math.min(x + 8, width); x < end; x++) {
                    int cell = mask[row + x];
                    blendPixel(4 * (y * width + x), table[cell & 0xFF], (cell >> 8) + (cell >> 15));
                    mask[row + x] = 0;
                }
            }
        }
    }

    /** Blends a colour into one pixel, with an alpha from 0 to 256. */
    private void blendPixel(int offset, int over, int alpha) {
        int under = (int) PIXELS.get(pixels, offset);
        int redBlue = ((over & 0xFF00FF) * alpha + (under & 0xFF00FF) * (256 - alpha)) >>> 8 & 0xFF00FF;
        int green = ((over & 0xFF00) * alpha + (under & 0xFF00) * (256 - alpha)) >>> 8 & 0xFF00;
        PIXELS.set(pixels, offset, redBlue | green);
    }
}
