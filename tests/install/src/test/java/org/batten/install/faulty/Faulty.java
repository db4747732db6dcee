package org.batten.install.faulty;

import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.format.Format;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A format, an operation and a check in one, which throws or hangs as the system property "fault" says. */
public final class Faulty implements BundleActivator, Format, Operation, Check {
    /** The fault is "throw" or "hang", and then where: "start", "name" or "work". */
    private static void misbehave(String place) {
        if (System.getProperty("fault").equals("throw-" + place)) {
            throw new IllegalStateException("out of order");
        }
        if (System.getProperty("fault").equals("hang-" + place)) {
            new Semaphore(0).acquireUninterruptibly();
        }
    }

    @Override
    public void start(BundleContext context) {
        misbehave("start");
        String[] types = {Format.class.getName(), Operation.class.getName(), Check.class.getName()};
        context.registerService(types, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
        return "faulty";
    }

    @Override
    public String name() {
        misbehave("name");
        return "Faulty";
    }

    @Override
    public String description() {
        return "Fails.";
    }

    @Override
    public List<String> extensions() {
        return List.of("faulty");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public CurveDocument read(InputStream in, Arguments arguments, Progress progress) {
        misbehave("work");
        return null;
    }

    @Override
    public Outcome apply(CurveDocument document, List<CurveEntry> selection, Arguments arguments, Progress progress) {
        misbehave("work");
        return null;
    }

    @Override
    public List<Finding> run(CurveDocument document, Arguments arguments, Progress progress) {
        misbehave("work");
        return null;
    }
}
