package org.batten.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.batten.model.Unit;
import org.batten.model.check.CheckResult;
import org.batten.model.check.Finding;

/**
 * What {@code check} made of one file.
 *
 * @param file the file's name, as given or as found below a folder that was given
 * @param base the folder that was given, or else the file's own
 * @param unit the unit that the file was checked in
 * @param curves how many curves were checked
 * @param warnings what the reader had to skip or repair
 * @param results a result for each check that ran
 * @param fault why the file could not be read, if so
 */
record FileReport(
        String file,
        Path base,
        Optional<Unit> unit,
        int curves,
        List<String> warnings,
        List<CheckResult> results,
        Optional<Fault> fault) {
    /** The cause of a failure to read, with its line, or 0 if it has none. */
    record Fault(String cause, int line) {}

    /** The name that reports give a failure to read, in place of a check's id. */
    static final String UNREADABLE = "unreadable";

    /** The name that reports give the warnings of a reader. */
    static final String READING = "reading";

    static FileReport unreadable(String file, Path base, String cause, int line) {
        return new FileReport(
                file, base, Optional.empty(), 0, List.of(), List.of(), Optional.of(new Fault(cause, line)));
    }

    /** Tells whether the file could not be read, or a check did not finish. */
    boolean failed() {
        return fault.isPresent()
                || results.stream().anyMatch(result -> result.failure().isPresent());
    }

    int findingCount() {
        return results.stream().mapToInt(result -> result.findings().size()).sum();
    }

    static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }

    static String curveNames(Finding finding) {
        Set<String> names = new LinkedHashSet<>(4);
        finding.curves().forEach(entry -> names.add(entry.name()));
        return "'" + String.join("', '", names) + "'";
    }

    /** Returns a finding's severity, curves, place and message in one line. */
    static String describe(Finding finding) {
        return severity(finding) + ": " + curveNames(finding) + " at " + Console.point(finding.place()) + ": "
                + finding.message();
    }
}
