package org.batten.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.format.Format;
import org.batten.model.format.WriteReport;

/** Writes a command's result, with the formats' flags, and says what was lost. */
final class Output {
    private static final Parameter UNIT = Parameter.of(
            Parameter.Type.TEXT,
            "unit",
            "Unit",
            "Converts the result to this unit: mm, cm, m, in, ft and so on. A file with no unit is taken to be in it.");

    private final Session session;
    private final Supplier<Arguments> unit;
    private final Supplier<Map<String, String>> settings;

    Output(Session session, Syntax syntax) {
        this.session = session;
        unit = syntax.arguments(List.of(UNIT), "write");
        settings = syntax.settings(
                session.files().formats().stream()
                        .flatMap(format -> format.writeParameters().stream())
                        .toList(),
                "write");
    }

    /** Finds the format, so that a wrong extension is refused before any work is done. */
    Format format(String file) {
        try {
            return session.files().writerFor(file);
        } catch (BattenException refusal) {
            throw new BattenException(file + ": " + refusal.getMessage());
        }
    }

    void write(CurveDocument document, Input.Source source, String file) {
        Format format = format(file);
        CurveDocument result = inUnit(document);
        Console console = session.console();
        Map<String, String> given =
                Input.applicable(settings.get(), format.writeParameters(), "writing " + format.name(), console);
        List<String> unread = new ArrayList<>();
        document.skipped().forEach((type, count) -> unread.add(count + " " + type));
        unread.addAll(document.omissions());
        WriteReport report;
        try {
            if (isSameFile(source.file(), file)) {
                List<String> lost = new ArrayList<>(unread);
                lost.addAll(session.files()
                        .write(result, format, OutputStream.nullOutputStream(), given, Progress.NONE)
                        .losses());
                if (!lost.isEmpty()) {
                    throw new BattenException(
                            "writing over the input would lose " + String.join(", ", lost) + "; give another name");
                }
            }
            report = session.files().write(result, format, Input.path(file), given, Progress.NONE);
        } catch (BattenException refusal) {
            throw new BattenException(file + ": " + refusal.getMessage());
        }
        if (!unread.isEmpty()) {
            console.warn(source.file() + ": not carried over: " + String.join(", ", unread));
        }
        if (!report.losses().isEmpty()) {
            console.warn(file + ": " + format.name() + " does not keep " + String.join("; ", report.losses()));
        }
        if (report.error() > 0) {
            console.warn(file + ": the curves are approximated, within " + Console.length(report.error(), result));
        }
    }

    private CurveDocument inUnit(CurveDocument document) {
        String symbol = unit.get().text(UNIT);
        return symbol.isEmpty()
                ? document
                : document.convertedTo(Unit.ofSymbol(symbol)
                        .orElseThrow(() -> new BattenException("the unit '" + symbol + "' is none of "
                                + Arrays.stream(Unit.values()).map(Unit::symbol).collect(Collectors.joining(", ")))));
    }

    static boolean isSameFile(String first, String second) {
        try {
            return Files.isSameFile(Input.path(first), Input.path(second));
        } catch (IOException missing) {
            return false;
        }
    }
}
