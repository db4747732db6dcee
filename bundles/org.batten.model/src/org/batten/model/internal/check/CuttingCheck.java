package org.batten.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.batten.geometry.service.CurveRegions;
import org.batten.geometry.service.Sheet;
import org.batten.geometry.service.SheetFault;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.check.Inspection;
import org.batten.model.contour.Contours;
import org.batten.model.internal.text.Described;
import org.batten.model.internal.text.Figures;

/** A check of the cutting profile, which words some of the faults that {@link CurveRegions} finds. */
abstract class CuttingCheck extends Described implements Check {
    /** The end of the help text of a tolerance that defaults to {@link Contours#defaultTolerance}. */
    static final String DEFAULT_TOLERANCE = " By default 0.001 mm, kept between 1e-6 and 1e-4 of the drawing's size.";

    /** Hatching has a fault at every line. Past this many findings, the last one says how many more there are. */
    private static final int MAX_FINDINGS = 1000;

    private final CurveRegions regions;

    private final Parameter threshold;
    private final String remedy;

    /** The remedy is the label of the Quick Fix that mends a fault, where that is safe. */
    CuttingCheck(CurveRegions regions, String id, String name, String description, Parameter threshold, String remedy) {
        super(id, name, description, threshold);
        this.regions = regions;
        this.threshold = threshold;
        this.remedy = remedy;
    }

    @Override
    public final Set<String> profiles() {
        return Set.of(CUTTING);
    }

    /** Returns the limits of the survey that the check needs, given its threshold if the user set one. */
    Surveys.Limits limits(CurveDocument document, OptionalDouble given) {
        return new Surveys.Limits(
                given.orElseGet(() -> Contours.defaultTolerance(document, document.entries())),
                Contours.defaultFaultSize(document, document.entries()));
    }

    /** Returns which of the limits is the check's threshold. */
    double threshold(Surveys.Limits limits) {
        return limits.tolerance();
    }

    /** Returns the check's own among a survey's faults, the most useful ones first. */
    abstract Stream<SheetFault> select(Stream<SheetFault> faults);

    /** Returns a fault's message up to the tolerance, given the quoted names of its curves. */
    abstract String describe(SheetFault fault, List<String> names, CurveDocument document);

    @Override
    public final List<Finding> run(CurveDocument document, Arguments arguments, Progress progress) {
        return inspect(document, arguments, progress).findings();
    }

    @Override
    public final Inspection inspect(CurveDocument document, Arguments arguments, Progress progress) {
        return survey(
                document,
                arguments.has(threshold) ? OptionalDouble.of(arguments.number(threshold)) : OptionalDouble.empty(),
                progress);
    }

    private Inspection survey(CurveDocument document, OptionalDouble given, Progress progress) {
        CurveCheck.computeBounds(document.entries(), progress);
        Surveys.Limits limits = limits(document, given);
        return new Surveyed(document, given, limits, progress, () -> {
            Sheet sheet = Contours.sheet(document.entries(), limits.tolerance());
            return new Surveys.Result(sheet, regions.survey(sheet, limits.shortest(), progress, progress::report));
        });
    }

    private final class Surveyed implements Inspection {
        private final OptionalDouble given;
        private final Surveys.Limits limits;
        private final Surveys.Result result;
        private final List<Finding> findings;

        /** Takes the survey that another check has made of the document, or else makes it. */
        Surveyed(
                CurveDocument document,
                OptionalDouble given,
                Surveys.Limits limits,
                Progress progress,
                Supplier<Surveys.Result> make) {
            this.given = given;
            this.limits = limits;
            this.result = Surveys.of(document, limits, progress, make);
            this.findings = word(select(result.survey().faults().stream()).toList(), document, threshold(limits));
        }

        @Override
        public List<Finding> findings() {
            return findings;
        }

        @Override
        public Inspection after(DocumentChange change, Progress progress) {
            CurveDocument document = change.after();
            if (change.before() != document) {
                Surveys.forget(change.before());
            }
            CurveCheck.computeBounds(change.added(), progress);
            if (!limits.equals(limits(document, given))) {
                return survey(document, given, progress);
            }
            return new Surveyed(document, given, limits, progress, () -> {
                Sheet sheet = new Sheet(
                        change.update(result.sheet().curves(), CurveEntry::curve),
                        change.update(result.sheet().layers(), CurveEntry::layer),
                        limits.tolerance());
                return new Surveys.Result(
                        sheet, result.survey().after(sheet, change.origins(), progress, progress::report));
            });
        }
    }

    private List<Finding> word(List<SheetFault> faults, CurveDocument document, double limit) {

        List<Finding> findings = new ArrayList<>();
        for (SheetFault fault : faults.subList(0, Math.min(faults.size(), MAX_FINDINGS))) {
            List<CurveEntry> curves =
                    fault.curves().stream().map(document.entries()::get).toList();
            List<String> names =
                    curves.stream().map(entry -> "'" + entry.name() + "'").toList();
            String message = describe(fault, names, document) + " (tolerance " + Figures.length(limit, document) + ")";
            if (findings.size() == MAX_FINDINGS - 1 && faults.size() > MAX_FINDINGS) {
                message += "; at least " + (faults.size() - MAX_FINDINGS) + " more are not listed";
            }
            Optional<Finding.Remedy> mending = fault.mendTolerance().stream()
                    .mapToObj(tolerance ->
                            new Finding.Remedy(remedy, "mend", curves, Map.of("tolerance", String.valueOf(tolerance))))
                    .findFirst();
            findings.add(new Finding(
                    Finding.Severity.WARNING, message, curves, fault.place(), fault.size(), limit, mending));
        }
        return findings;
    }
}
