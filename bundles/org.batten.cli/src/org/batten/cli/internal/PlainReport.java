package org.batten.cli.internal;

import java.util.List;
import java.util.TreeMap;
import org.batten.model.CurveEntry;
import org.batten.model.Unit;
import org.batten.model.check.Check;
import org.batten.model.check.CheckResult;
import org.batten.model.check.Finding;

/** The findings of {@code check} as text or as Batten's own JSON. Files that could not be read are only on stderr. */
final class PlainReport {
    private PlainReport() {}

    static void printText(List<FileReport> reports, Console console) {
        for (FileReport report : read(reports)) {
            for (CheckResult result : report.results()) {
                String end = " [" + result.check().id() + "]";
                console.lines(
                        result.findings().size(),
                        i -> report.file() + ": "
                                + FileReport.describe(result.findings().get(i)) + end);
            }
            console.line(report.file() + ": " + Console.count(report.findingCount(), "finding") + " in "
                    + Console.count(report.curves(), "curve"));
        }
    }

    static Json toJson(List<FileReport> reports) {
        return new Json().with("files", read(reports).stream().map(PlainReport::toJson));
    }

    private static List<FileReport> read(List<FileReport> reports) {
        return reports.stream().filter(report -> report.fault().isEmpty()).toList();
    }

    private static Json toJson(FileReport report) {
        return new Json()
                .with("file", report.file())
                .with("unit", report.unit().map(Unit::symbol))
                .with(
                        "findings",
                        report.results().stream()
                                .flatMap(result ->
                                        result.findings().stream().map(finding -> toJson(result.check(), finding))));
    }

    private static Json toJson(Check check, Finding finding) {
        return new Json()
                .with("check", check.id())
                .with("severity", FileReport.severity(finding))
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
}
