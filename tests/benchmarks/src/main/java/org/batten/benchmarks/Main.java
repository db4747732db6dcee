package org.batten.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs workloads under JMH, and prints the peers' lines: workload, peer, ns for one operation, checksum. */
public final class Main {
    private static final int WARM_UPS = 8;
    private static final int MEASUREMENTS = 6;
    private static final int ITERATION_MILLIS = 250;

    private Main() {}

    /** Returns every workload by name. A baseline is named after our workload, with a slash and its own name. */
    static Map<String, Supplier<Workload<?>>> workloads() {
        Map<String, Supplier<Workload<?>>> all = new LinkedHashMap<>(PeerWorkloads.all());
        FileWorkloads.NAMES.forEach(name -> all.put(name, () -> FileWorkloads.reading(name)));
        all.putAll(PaperWorkloads.all());
        all.putAll(SpliceWorkloads.all());
        all.putAll(OffsetWorkloads.all());
        all.putAll(PictureWorkloads.all());
        return all;
    }

    /** Runs the named workloads, or all of the peers'. A name also stands for those that continue it after a hyphen. */
    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        if (arguments.length > 0 && Scaling.NAME.equals(arguments[0])) {
            Scaling.run(List.of(arguments).subList(1, arguments.length));
            return;
        }
        if (List.of(arguments).equals(List.of(Cutting.NAME))) {
            Cutting.run();
            return;
        }
        if (List.of(arguments).equals(List.of(ArcBenchmark.NAME))) {
            ArcBenchmark.run();
            return;
        }
        if (List.of(arguments).equals(List.of(Fitting.TIME))) {
            Fitting.time();
            return;
        }
        if (List.of(arguments).equals(List.of(Fitting.COUNTS))) {
            Fitting.counts();
            return;
        }
        List<String> chosen = new ArrayList<>();
        for (String wanted : arguments) {
            if (!chosen.addAll(workloads().keySet().stream()
                    .filter(name ->
                            name.equals(wanted) || name.startsWith(wanted + "-") || name.startsWith(wanted + "/"))
                    .toList())) {
                System.err.println(
                        "There is no workload '" + wanted
                                + "'. There are W1 to W10, lu, ryu, minkin, splice, offset, picture, scaling, fit-time, fit-counts, cutting, arcs and editor.");
                System.exit(2);
            }
        }
        for (String name : chosen.isEmpty()
                ? workloads().keySet().stream()
                        .filter(name -> name.startsWith("W"))
                        .toList()
                : chosen) {
            Workload<?> workload = workloads().get(name).get();
            double checksum = workload.verify();
            String[] parts = (name + "/batten").split("/");
            print(parts[0], parts[1], bestNanoseconds(name) / workload.operations(), checksum);
            if (FileWorkloads.NAMES.contains(name)) {
                readCold(name);
            }
        }
    }

    /**
     * Workloads with a peer give their best single call, as the peers do. The others give their best iteration's mean.
     */
    private static double bestNanoseconds(String name) throws RunnerException {
        boolean offset = OffsetWorkloads.all().containsKey(name);
        // Reading a file or making an offset takes so long that the compiler needs more time to see enough calls.
        TimeValue iteration =
                TimeValue.milliseconds(ITERATION_MILLIS * (offset || FileWorkloads.NAMES.contains(name) ? 3 : 1));
        return new Runner(new OptionsBuilder()
                        .include(WorkloadBenchmark.class.getName())
                        .param("name", name)
                        .mode(offset || PeerWorkloads.all().containsKey(name) ? Mode.SampleTime : Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(WARM_UPS)
                        .warmupTime(iteration)
                        .measurementIterations(MEASUREMENTS)
                        .measurementTime(iteration)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    private static void readCold(String name) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder reader = new ProcessBuilder(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-Dfiles=" + System.getProperty("files"),
                "-cp",
                System.getProperty("java.class.path"),
                FileWorkloads.class.getName(),
                name);
        if (reader.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("the first read of " + name + " failed");
        }
    }

    static void print(String workload, String peer, double nanoseconds, double checksum) {
        System.out.printf(Locale.ROOT, "%s\t%s\t%.2f\t%.12g%n", workload, peer, nanoseconds, checksum);
    }
}
