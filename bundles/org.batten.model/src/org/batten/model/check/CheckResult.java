package org.batten.model.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;

/**
 * What one check made of a document.
 *
 * @param check the check
 * @param findings its findings; none if it failed
 * @param failure why it did not finish, if it refused, threw or hung
 * @param time how long it ran
 */
public record CheckResult(Check check, List<Finding> findings, Optional<String> failure, Duration time) {
    /** On more curves than this, two checks run at once, since each has steps that use only one core. */
    private static final int MANY_CURVES = 1000;

    /** Copies the list. */
    public CheckResult {
        findings = List.copyOf(findings);
    }

    /**
     * Runs those of the installed checks that a plan includes. One that fails stops no other.
     *
     * @return a result for each check that ran, in the order of {@code installed}
     * @throws CancellationException if the progress was cancelled
     */
    public static List<CheckResult> ofAll(
            CheckPlan plan, List<? extends Check> installed, CurveDocument document, Progress progress) {
        CurveDocument subject = plan.withUnitAssumed(document.visible());
        List<FutureTask<CheckResult>> tasks = new ArrayList<>();
        List<FutureTask<CheckResult>> standard = new ArrayList<>();
        List<FutureTask<CheckResult>> others = new ArrayList<>();
        installed.stream().filter(plan::includes).forEach(check -> {
            FutureTask<CheckResult> task = new FutureTask<>(() -> of(plan, check, subject, progress));
            tasks.add(task);
            (check.profiles().contains(Check.STANDARD) ? standard : others).add(task);
        });
        // A task runs only once, so two threads that go through the same tasks share them out. The checks of another
        // profile tend to wait for work that they have in common, so only one thread starts with those.
        if (subject.entries().size() > MANY_CURVES) {
            Thread second = new Thread(() -> runAll(others, standard), "Checks");
            second.setDaemon(true);
            second.start();
        }
        runAll(standard, others);
        return tasks.stream().map(CheckResult::await).toList();
    }

    private static void runAll(List<? extends Runnable> first, List<? extends Runnable> second) {
        first.forEach(Runnable::run);
        second.forEach(Runnable::run);
    }

    private static CheckResult await(FutureTask<CheckResult> task) {
        try {
            return task.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    private static CheckResult of(CheckPlan plan, Check check, CurveDocument subject, Progress progress) {
        progress.check();
        long start = System.nanoTime();
        List<Finding> findings = List.of();
        Optional<String> failure = Optional.empty();
        try {
            findings = plan.runOnAll(check, subject, progress);
        } catch (BattenException refusal) {
            failure = Optional.of(String.valueOf(refusal.getMessage()));
        }
        progress.check();
        return new CheckResult(check, findings, failure, Duration.ofNanos(System.nanoTime() - start));
    }
}
