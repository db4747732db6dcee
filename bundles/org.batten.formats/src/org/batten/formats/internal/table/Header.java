package org.batten.formats.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.batten.model.Unit;

/** A row read as column headings. */
record Header(int line, List<String> headings) {
    private static final Pattern UNIT_AT_END =
            Pattern.compile("(?s)(.+?)(?:[(\\[{]([^(\\[{]*)[)\\]}]|(?:[ _/,.:-]|\\s+in\\s)(\\p{L}+))");
    private static final Pattern LETTER_BESIDE_WORD =
            Pattern.compile("([xyz])[ _.:-]+\\p{L}+\\.?|\\p{L}+[ _.:-]+([xyz])");
    private static final Pattern INDEX = Pattern.compile("(?i)(|#|i|n|no|nr|num|number|id|idx|index|row|pt|point)\\.?");
    private static final int LONGEST_HEADING = 80;
    private static final Map<String, String> SPELLINGS = Map.of(
            "inch", "in", "inche", "in", "\"", "in", "foot", "ft", "feet", "ft", "\u00B5m", "um", "\u03BCm", "um",
            "micron", "um", "thou", "mil");

    /** Reads a row that names at least two coordinates. A comment may have another separator than the data. */
    static Optional<Header> naming(TableText.Row row) {
        Stream<List<String>> others = row.comment()
                ? Stream.of(',', Cells.BLANKS)
                        .map(separator -> Cells.split(Cells.withoutCommentMark(row.text()), separator))
                : Stream.empty();
        return Stream.concat(Stream.of(row.cells()), others)
                .map(cells -> of(row.line(), cells))
                .filter(header -> header.roles().stream()
                                .filter(Role::isCoordinate)
                                .distinct()
                                .count()
                        >= 2)
                .findFirst();
    }

    /** Where blanks part the cells, a unit in brackets has become a cell of its own, and goes back to its heading. */
    static Header of(int line, List<String> cells) {
        List<String> headings = new ArrayList<>();
        for (String written : cells) {
            String cell = Normalizer.normalize(written, Normalizer.Form.NFKC);
            if (!headings.isEmpty() && cell.matches("[(\\[].*[)\\]]")) {
                headings.add(headings.remove(headings.size() - 1) + " " + cell);
            } else {
                headings.add(cell);
            }
        }
        return new Header(line, headings);
    }

    /** Where no heading names the coordinates outright, a letter beside any word does, as in "X-Wert" or "Actual X". */
    List<Role> roles() {
        List<Role> exact =
                headings.stream().map(heading -> roleOf(heading, false)).toList();
        return exact.stream().filter(Role::isCoordinate).count() >= 2
                ? exact
                : headings.stream().map(heading -> roleOf(heading, true)).toList();
    }

    /** Tells whether the first column is headed as one that numbers the rows. */
    boolean startsWithIndex() {
        return !headings.isEmpty() && INDEX.matcher(headings.get(0)).matches();
    }

    /** Leaves out words before the first coordinate that cannot be headings, as in "Columns: x y" above two columns. */
    Header fittedTo(int width) {
        int spare = headings.size() - width;
        return spare > 0
                        && roles().subList(0, spare).stream().allMatch(role -> role == Role.IGNORED)
                        && roles().get(spare).isCoordinate()
                ? new Header(line, headings.subList(spare, headings.size()))
                : this;
    }

    private static Role roleOf(String heading, boolean loosely) {
        if (heading.length() > LONGEST_HEADING) {
            return Role.IGNORED;
        }
        Matcher parts = UNIT_AT_END.matcher(heading);
        String name = parts.matches()
                        && (parts.group(2) != null || unit(parts.group(3)).isPresent())
                ? parts.group(1)
                : heading;
        Role role = Role.ofHeading(name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d']|(?<=[xyz])\\d+$", ""));
        Matcher letter = LETTER_BESIDE_WORD.matcher(name.strip().toLowerCase(Locale.ROOT));
        return loosely && role == Role.IGNORED && letter.matches()
                ? Role.ofHeading(letter.group(letter.group(1) != null ? 1 : 2))
                : role;
    }

    /** Returns the unit in a column's heading, as in "x (mm)", "x [in]" or "x_m". */
    Optional<Unit> unitOf(int column) {
        Matcher parts = UNIT_AT_END.matcher(
                column < headings.size() && headings.get(column).length() <= LONGEST_HEADING
                        ? headings.get(column)
                        : "");
        return parts.matches() ? unit(parts.group(parts.group(2) != null ? 2 : 3)) : Optional.empty();
    }

    /** Finds a unit by its symbol or its English name. */
    static Optional<Unit> unit(String text) {
        String word = text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s()\\[\\].]", "")
                .replaceFirst("(?<=\\w{3})s$", "")
                .replace("meter", "metre");
        return Unit.ofSymbol(SPELLINGS.getOrDefault(word, word))
                .or(() -> Arrays.stream(Unit.values())
                        .filter(unit -> unit.name().equalsIgnoreCase(word))
                        .findFirst());
    }
}
