package org.batten.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.FormatException;
import org.batten.model.format.WriteReport;
import org.junit.jupiter.api.function.Executable;

/** Reading, writing and comparing, for the tests of all formats. */
final class Fixtures {
    static final Path FOLDER = Path.of("src/test/resources/samples");
    static final CurveFiles FILES = Formats.files();
    static final double CLOSE = 1e-9;

    private Fixtures() {}

    static byte[] bytes(String sample) {
        try {
            return Files.readAllBytes(FOLDER.resolve(sample));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String text(String sample) {
        return new String(bytes(sample), StandardCharsets.ISO_8859_1);
    }

    static CurveDocument sample(String name) {
        return read(name, bytes(name));
    }

    /** Reads a sample with one piece of its text replaced. */
    static CurveDocument edited(String name, String piece, String replacement) {
        assertTrue(text(name).contains(piece), piece);
        return read(name, text(name).replace(piece, replacement).getBytes(StandardCharsets.ISO_8859_1));
    }

    static CurveDocument read(String name, String content, String... settings) {
        return read(name, content.getBytes(StandardCharsets.UTF_8), settings);
    }

    /** Settings are ids and values in turn. */
    static CurveDocument read(String name, byte[] content, String... settings) {
        return FILES.read(name, () -> new ByteArrayInputStream(content), content.length, map(settings), Progress.NONE)
                .document();
    }

    record Written(String name, String text, WriteReport report) {
        CurveDocument readBack() {
            return read(name, text);
        }
    }

    static Written write(CurveDocument document, String name, String... settings) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WriteReport report = FILES.write(document, FILES.writerFor(name), out, map(settings), Progress.NONE);
        return new Written(name, out.toString(StandardCharsets.UTF_8), report);
    }

    private static Map<String, String> map(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> pairs[2 * i], i -> pairs[2 * i + 1]));
    }

    static CurveDocument documentOf(Curve... curves) {
        return CurveDocument.of(IntStream.range(0, curves.length)
                .mapToObj(i -> CurveEntry.of("c" + i, curves[i]))
                .toList());
    }

    static CurveEntry entry(CurveDocument document, String name) {
        return document.entries().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError(name + " is not in " + document.entries() + "; " + document.warnings()));
    }

    static Curve curve(CurveDocument document, String name) {
        return entry(document, name).curve();
    }

    static List<Curve> curves(CurveDocument document) {
        return document.entries().stream().map(CurveEntry::curve).toList();
    }

    static double length(CurveDocument document) {
        return curves(document).stream().mapToDouble(Curve::length).sum();
    }

    static Vector3 at(double x, double y) {
        return Vector3.of(x, y);
    }

    static Vector3 at(double x, double y, double z) {
        return Vector3.of(x, y, z);
    }

    static void assertNear(Vector3 expected, Vector3 actual) {
        assertEquals(0, expected.distance(actual), CLOSE, () -> "expected " + expected + ", but was " + actual);
    }

    static void assertCurve(Vector3 start, Vector3 end, double length, Curve curve) {
        assertNear(start, curve.startPoint());
        assertNear(end, curve.endPoint());
        assertEquals(length, curve.length(), CLOSE * (1 + length));
    }

    static void assertMentions(Object text, String... parts) {
        for (String part : parts) {
            assertTrue(text.toString().contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }

    static FormatException assertRefused(Executable reading, String... parts) {
        FormatException refusal = assertThrows(FormatException.class, reading);
        assertMentions(refusal.getMessage(), parts);
        return refusal;
    }
}
