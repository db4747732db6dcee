package org.batten.model;

import static org.batten.geometry.CurveAssertions.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.batten.geometry.Vector3;
import org.batten.model.internal.operation.pieces.DeleteOperation;
import org.junit.jupiter.api.Test;

class GuardTest {
    private final Contribution contribution = Fixtures.component(DeleteOperation.class);

    @Test
    void aFaultIsReportedByNameAndARefusalAsItIs() {
        assertRefused(
                () -> Guard.call(
                        contribution, Progress.NONE, progress -> List.of().get(1)),
                "'Delete Curves' failed",
                "IndexOutOfBounds");
        assertRefused(
                () -> Guard.call(contribution, Progress.NONE, progress -> null), "'Delete Curves' failed", "null");
        assertRefused(() -> Guard.call(contribution, Progress.NONE, progress -> Vector3.ZERO.unit()), "no direction");
    }

    @Test
    void workThatIgnoresACancelIsAbandoned() {
        java.util.concurrent.Semaphore never = new java.util.concurrent.Semaphore(0);
        assertRefused(
                () -> Guard.call(contribution, () -> true, progress -> {
                    never.acquireUninterruptibly();
                    return "";
                }),
                "'Delete Curves' stopped responding");
        never.release();
    }

    @Test
    void workThatHeedsACancelIsCancelled() {
        assertThrows(
                CancellationException.class,
                () -> Guard.call(contribution, () -> true, progress -> {
                    progress.check();
                    return "";
                }));
    }
}
