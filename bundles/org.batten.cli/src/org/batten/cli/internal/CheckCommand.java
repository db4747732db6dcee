package org.batten.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Guard;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;

/** {@code batten check}. A file or a check that fails is reported, and the others still run. */
final class CheckCommand implements Command {
    private record Found(Check check, Finding finding) {}

    private record Report(String file, CurveDocument document, List<Found> findings) {}

    private boolean failed;

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String description() {
        return "Looks for faults in curves.";
    }

    @Override
    public int run(Session session, List<String> arguments) {
        Console console = session.console();
        List<Check> checks = session.services()
                .all(Check.class, check -> List.of(check.description(), List.copyOf(check.parameters())));
        Syntax syntax = new Syntax(name(), description(), console);
        Supplier<List<String>> files = syntax.files("FILE...", 1, Integer.MAX_VALUE);
        BooleanSupplier json = syntax.json();
        Supplier<List<String>> only = syntax.repeated("--only", "CHECK", "Runs this check alone. Repeat it for more.");
        Supplier<List<String>> skip = syntax.repeated("--skip", "CHECK", "Leaves this check out. Repeat it for more.");
        Map<Check, Supplier<Arguments>> thresholds = new LinkedHashMap<>();
        checks.forEach(check -> thresholds.put(check, syntax.arguments(check.parameters(), check.id())));
        Input input = new Input(session, syntax);
        if (!syntax.parse(arguments)) {
            console.line("Checks:");
            console.table(checks.stream()
                    .map(check -> List.of("  " + check.id(), check.description()))
                    .toList());
            return SUCCESS;
        }
        Set<String> wanted = ids(only.get(), checks);
        Set<String> unwanted = ids(skip.get(), checks);
        Map<Check, Arguments> chosen = new LinkedHashMap<>();
        thresholds.forEach((check, values) -> {
            if ((wanted.isEmpty() || wanted.contains(check.id())) && !unwanted.contains(check.id())) {
                chosen.put(check, values.get());
            }
        });
        List<Report> reports = new ArrayList<>();
        for (String file : files.get()) {
            attempt("", console, () -> reports.add(check(input.read(file), chosen, console)));
        }
        if (json.getAsBoolean()) {
            console.json(new Json().with("files", reports.stream().map(CheckCommand::toJson)));
        } else {
            reports.forEach(report -> print(report, console));
        }
        return failed
                ? REFUSED
                : reports.stream().allMatch(report -> report.findings().isEmpty()) ? SUCCESS : FOUND;
    }

    private static Set<String> ids(List<String> given, List<Check> checks) {
        List<String> known = checks.stream().map(Check::id).toList();
        Set<String> ids =
                given.stream().flatMap(list -> Stream.of(list.split(","))).collect(Collectors.toSet());
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new BattenException("there is no check '" + id + "'; the checks are " + String.join(", ", known));
            }
        }
        return ids;
    }

    private Report check(Input.Source source, Map<Check, Arguments> checks, Console console) {
        CurveDocument document = source.selected();
        List<Found> findings = new ArrayList<>();
        checks.forEach((check, values) -> attempt(
                source.file() + ": " + check.id() + ": ",
                console,
                () -> Guard.call(check, Progress.NONE, progress -> List.copyOf(check.run(document, values, progress)))
                        .forEach(finding -> findings.add(new Found(check, finding)))));
        return new Report(source.file(), document, findings);
    }

    private void attempt(String place, Console console, Runnable work) {
        try {
            work.run();
        } catch (BattenException refusal) {
            console.error(place + refusal.getMessage());
            failed = true;
        }
    }

    private static void print(Report report, Console console) {
        for (Found found : report.findings()) {
            Finding finding = found.finding();
            String curves = finding.curves().stream()
                    .map(entry -> "'" + entry.name() + "'")
                    .distinct()
                    .collect(Collectors.joining(", "));
            console.line(
                    report.file() + ": " + severity(finding) + ": " + curves + " at " + Console.point(finding.place())
                            + ": " + finding.message() + " [" + found.check().id() + "]");
        }
        console.line(report.file() + ": " + Console.count(report.findings().size(), "finding") + " in "
                + Console.count(report.document().entries().size(), "curve"));
    }

    private static Json toJson(Report report) {
        return new Json()
                .with("file", report.file())
                .with("unit", report.document().unit().map(Unit::symbol))
                .with("findings", report.findings().stream().map(CheckCommand::toJson));
    }

    private static Json toJson(Found found) {
        Finding finding = found.finding();
        return new Json()
                .with("check", found.check().id())
                .with("severity", severity(finding))
                .with("message", finding.message())
                .with("curves", finding.curves().stream().map(CurveEntry::name))
                .with("place", finding.place())
                .with("measured", finding.measured())
                .with("tolerance", finding.tolerance())
                .with(
                        "remedy",
                        finding.remedy()
                                .map(remedy -> new Json()
                                        .with("label", remedy.label())
                                        .with("operation", remedy.operation())
                                        .with("curves", remedy.curves().stream().map(CurveEntry::name))
                                        .with("flags", new TreeMap<>(remedy.settings()))));
    }

    private static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }
}
