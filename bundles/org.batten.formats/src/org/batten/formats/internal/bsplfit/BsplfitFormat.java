package org.batten.formats.internal.bsplfit;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.reading.Splines;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.text.Lines;
import org.batten.geometry.GeometryException;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.HermiteCurve;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Progress;
import org.batten.model.Source;
import org.batten.model.format.Format;
import org.batten.model.format.FormatException;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;

/** A Hermite spline or a B-spline, as keywords that are each followed by numbers. */
@Component
public final class BsplfitFormat implements Format {
    private static final Set<String> KEYWORDS =
            Set.of("is_closed", "is_periodic", "n", "k", "knots", "controls", "derivatives", "weights");
    private static final Pattern MARKS =
            Pattern.compile("(?im)^[ \\t]*+n[ \\t]++\\d++\\s[\\sk\\d]*+(?<=k)nots\\s++\\d");
    private static final Pattern WORD = Pattern.compile("[^\\s(),]++");

    /** The numbers after a keyword. */
    private record Section(int line, DoubleList numbers) {}

    @Override
    public String id() {
        return "bsplfit";
    }

    @Override
    public String name() {
        return "bsplfit";
    }

    @Override
    public List<String> extensions() {
        return List.of("dat");
    }

    @Override
    public Match recognise(byte[] head) {
        return MARKS.matcher(Encodings.head(head)).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public CurveDocument read(InputStream in, Arguments arguments, Progress progress) throws IOException {
        Map<String, Section> sections = sections(new Lines(Encodings.narrow(in)));
        Section knots = section(sections, "knots");
        Section controls = section(sections, "controls");
        int count = controls.numbers().size() / 3;
        requireCount(controls, controls.numbers().size(), 3 * (single(sections, "n") + 1), "coordinates");
        requireCount(knots, knots.numbers().size() - 1, knots.numbers().get(0), "knots");
        double[] values = knots.numbers().range(1, knots.numbers().size() - 1);
        boolean hermite = sections.containsKey("derivatives");
        DocumentBuilder document = new DocumentBuilder();
        try {
            Curve curve = hermite
                    ? HermiteCurve.of(values, vectors(controls), vectors(section(sections, "derivatives")))
                    : Splines.of(
                            (int) single(sections, "k") - 1,
                            values,
                            controls.numbers().toArray(),
                            weights(sections.get("weights"), count));
            document.add(
                    CurveEntry.of("curve 1", curve).withSource(new Source(hermite ? "Hermite" : "B-spline", "0")),
                    controls.line());
        } catch (GeometryException fault) {
            throw new FormatException(knots.line(), String.valueOf(fault.getMessage()));
        }
        return document.build();
    }

    private static Map<String, Section> sections(Lines lines) throws IOException {
        Map<String, Section> sections = new HashMap<>();
        Section current = null;
        while (lines.nextLine()) {
            for (Matcher words = WORD.matcher(lines.lineText().replaceFirst("(#|//).*", "")); words.find(); ) {
                String word = words.group().toLowerCase(Locale.ROOT);
                if (KEYWORDS.contains(word)) {
                    current = new Section(lines.line(), new DoubleList());
                    if (sections.put(word, current) != null) {
                        throw new FormatException(lines.line(), "'" + word + "' is given twice");
                    }
                } else if (current == null) {
                    throw new FormatException(lines.line(), Decimals.quote(word) + " is not a keyword of bsplfit");
                } else {
                    current.numbers().add(Decimals.require(word, lines.line()));
                }
            }
        }
        return sections;
    }

    private static Section section(Map<String, Section> sections, String keyword) {
        Section section = sections.get(keyword);
        if (section == null || section.numbers().size() == 0) {
            throw new FormatException(
                    section == null ? 0 : section.line(), "the numbers of '" + keyword + "' are missing");
        }
        return section;
    }

    private static double single(Map<String, Section> sections, String keyword) {
        return section(sections, keyword).numbers().get(0);
    }

    private static void requireCount(Section section, int actual, double announced, String things) {
        if (actual != announced) {
            throw new FormatException(
                    section.line(),
                    "there are " + actual + " " + things + ", but the file's counts call for "
                            + Decimals.shown(announced));
        }
    }

    private static List<Vector3> vectors(Section section) {
        if (section.numbers().size() % 3 != 0) {
            throw new FormatException(section.line(), "a point here does not have three coordinates");
        }
        return IntStream.range(0, section.numbers().size() / 3)
                .mapToObj(i -> section.numbers().vector(3 * i))
                .toList();
    }

    /** The first number says whether weights follow. */
    private static double @Nullable [] weights(@Nullable Section section, int count) {
        if (section == null
                || section.numbers().size() == 0
                || section.numbers().get(0) == 0) {
            return null;
        }
        requireCount(section, section.numbers().size() - 1, count, "weights");
        return section.numbers().range(1, count);
    }
}
