package org.batten.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.batten.geometry.AllCores;
import org.batten.geometry.service.Deviation;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.check.Comparison;

/** {@code batten diff}, which also serves as git's diff tool. */
final class DiffCommand implements Command {
    private static final Parameter TOLERANCE = Parameter.of(
            Parameter.Type.LENGTH,
            "tolerance",
            "Tolerance",
            "The greatest deviation, in A's unit, that counts as the same shape. Default: a millionth of the size.");

    /**
     * The number of arguments that git gives a diff driver: the path, then the file, hash and mode of each side. A
     * rename adds two more.
     */
    private static final int GIT_ARGUMENTS = 7;

    private static final List<String> KINDS = Stream.of(Comparison.Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList();

    @Override
    public String name() {
        return "diff";
    }

    @Override
    public String description() {
        return "Compares two files by shape.";
    }

    @Override
    public int run(Session session, List<String> arguments) {
        Console console = session.console();
        Syntax syntax = new Syntax(name(), description(), console);
        Supplier<List<String>> files =
                arguments.contains("--git") ? syntax.files("A B", 1, GIT_ARGUMENTS + 2) : syntax.files("A B", 2, 2);
        Supplier<Arguments> flags = syntax.arguments(List.of(TOLERANCE), name());
        BooleanSupplier json = syntax.json();
        BooleanSupplier git = syntax.toggle(
                "--git",
                "Takes the arguments that git gives a diff driver, and exits with 0 for differences, as git wants.");
        Input input = new Input(session, syntax);
        if (!syntax.parse(arguments)) {
            return SUCCESS;
        }
        List<String> names = files.get();
        if (git.getAsBoolean()) {
            if (names.size() < GIT_ARGUMENTS) {
                console.line(names.get(0) + " is unmerged");
                return SUCCESS;
            }
            console.line("batten diff " + names.get(0));
            names = List.of(names.get(1), names.get(4));
        }
        List<Input.Source> sides;
        try {
            sides = input.readTogether(names);
        } catch (BattenException unreadable) {
            if (!git.getAsBoolean()) {
                throw unreadable;
            }
            // Any other exit code would stop git before its remaining files.
            console.error(String.valueOf(unreadable.getMessage()));
            return SUCCESS;
        }
        input.requireNamed(sides);
        OptionalDouble tolerance =
                flags.get().has(TOLERANCE) ? OptionalDouble.of(flags.get().number(TOLERANCE)) : OptionalDouble.empty();
        Comparison.Result result = session.services()
                .one(Comparison.class)
                .compare(sides.get(0).withHidden(), sides.get(1).withHidden(), tolerance, Progress.NONE);
        result.warnings().forEach(console::warn);
        List<Comparison.Item> differences = result.differences();
        if (json.getAsBoolean()) {
            console.json(new Json()
                    .with("same", differences.isEmpty())
                    .with("unit", result.before().unit().map(Unit::symbol))
                    .with("tolerance", result.tolerance())
                    .with("deviation", result.greatestDeviation().map(DiffCommand::toJson))
                    .with("differences", differences.stream().map(DiffCommand::toJson)));
        } else {
            print(result, differences, console);
        }
        return differences.isEmpty() || git.getAsBoolean() ? SUCCESS : FOUND;
    }

    private static void print(Comparison.Result result, List<Comparison.Item> differences, Console console) {
        CurveDocument document = result.before();
        console.table(
                AllCores.map(differences.size(), i -> List.of(kind(differences.get(i)), names(differences.get(i)))),
                row -> differences
                        .get(row)
                        .deviation()
                        .map(deviation -> "by " + Console.length(deviation.distance(), document) + " at "
                                + Console.point(deviation.onSecond()))
                        .orElse(""));
        console.line((differences.isEmpty() ? "No difference" : Console.count(differences.size(), "difference"))
                + " beyond " + Console.length(result.tolerance(), document));
    }

    private static String names(Comparison.Item item) {
        String before = item.before().or(item::after).orElseThrow().name();
        String after = item.after().map(CurveEntry::name).orElse(before);
        return before.equals(after) ? before : before + " -> " + after;
    }

    private static Json toJson(Comparison.Item item) {
        return new Json()
                .with("kind", kind(item))
                .with("before", item.before().map(CurveEntry::name))
                .with("after", item.after().map(CurveEntry::name))
                .with("deviation", item.deviation().map(DiffCommand::toJson));
    }

    private static Json toJson(Deviation deviation) {
        return new Json()
                .with("distance", deviation.distance())
                .with("error", deviation.error())
                .with("before", deviation.onFirst())
                .with("after", deviation.onSecond());
    }

    private static String kind(Comparison.Item item) {
        return KINDS.get(item.kind().ordinal());
    }
}
