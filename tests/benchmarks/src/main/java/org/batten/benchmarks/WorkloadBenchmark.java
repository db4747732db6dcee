package org.batten.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one workload. Each runs in a JVM of its own, so that none shapes the compiler's view of another. */
@State(Scope.Thread)
public class WorkloadBenchmark {
    @Param("W1")
    public String name;

    private Supplier<?> call;

    /** Makes the input. */
    @Setup
    public void prepare() {
        call = Main.workloads().get(name).get().call();
    }

    /** Does the work. */
    @Benchmark
    public Object run() {
        return call.get();
    }
}
