package org.example.plotter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.batten.geometry.Box;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.Unit;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.osgi.service.component.annotations.Component;

/** Finds curves that do not fit across a roll that runs along x. */
@Component
public final class RollWidthCheck implements Check {
    private static final Parameter WIDTH = Parameter.of(
                    Parameter.Type.NUMBER, "roll-width", "Roll width", "The width of the roll, in millimetres.")
            .withDefault("610");

    @Override
    public String id() {
        return "roll";
    }

    @Override
    public String name() {
        return "Curves too wide for the roll";
    }

    @Override
    public String description() {
        return "Finds curves that reach further along y than the plotter's roll is wide.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(WIDTH);
    }

    @Override
    public List<Finding> run(CurveDocument document, Arguments arguments, Progress progress) {
        Unit unit = document.unit().orElse(Unit.MILLIMETRE);
        double limit = arguments.number(WIDTH) * Unit.MILLIMETRE.to(unit);
        List<Finding> findings = new ArrayList<>();
        for (CurveEntry entry : document.entries()) {
            progress.check();
            Box bounds = entry.curve().bounds();
            double width = bounds.max().y() - bounds.min().y();
            if (width > limit) {
                String message = String.format(
                        Locale.ROOT, "Width of %.4g %s (the roll has %.4g %2$s)", width, unit.symbol(), limit);
                findings.add(new Finding(
                        Finding.Severity.ERROR,
                        message,
                        List.of(entry),
                        bounds.center(),
                        width,
                        limit,
                        Optional.empty()));
            }
        }
        return findings;
    }
}
