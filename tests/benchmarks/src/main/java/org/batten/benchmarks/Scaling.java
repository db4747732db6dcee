package org.batten.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times commands as a user waits for them, with start-up, reading, printing and saving. A line has the {@link Job}, its full
 * size, and the seconds at a tenth of that and at the full size. The last is the median of three runs, unless the first is
 * long.
 *
 * <p>The arguments are {@code scaling [NAME...]}. A name picks the jobs that have it as a word. The system property
 * {@code batten} gives the command line's script.
 */
final class Scaling {
    static final String NAME = "scaling";

    private static final int RUNS = 3;
    private static final int LONG_SECONDS = 9;
    private static final int PATIENCE_SECONDS = 60;

    private Scaling() {}

    static void run(List<String> names) throws IOException, InterruptedException {
        List<Job> jobs = Job.all().stream()
                .filter(job -> names.isEmpty()
                        || names.stream().anyMatch(name -> ("-" + job.name() + "-").contains("-" + name + "-")))
                .toList();
        if (jobs.isEmpty()) {
            System.err.println(
                    "There are " + Job.all().stream().map(Job::name).collect(Collectors.joining(", ")) + ".");
            System.exit(2);
        }
        Path folder = Path.of(System.getProperty("files"), NAME);
        seconds("--version", Files.createDirectories(folder));
        for (Job job : jobs) {
            double tenth = median(job, job.size() / 10, 1, folder);
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%d\t%.2f\t%.2f%n",
                    job.name(),
                    job.size(),
                    tenth,
                    median(job, job.size(), RUNS, folder));
        }
    }

    private static double median(Job job, int size, int runs, Path parent) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(parent, job.name());
        try {
            for (Map.Entry<String, byte[]> file : job.files().apply(size).entrySet()) {
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            int last = job.commands().size() - 1;
            for (String preparation : job.commands().subList(0, last)) {
                seconds(preparation, folder);
            }
            System.gc();
            List<Double> times = new ArrayList<>();
            do {
                times.add(seconds(job.commands().get(last), folder));
            } while (times.size() < runs && (times.size() > 1 || times.get(0) < LONG_SECONDS));
            Collections.sort(times);
            return times.get(times.size() / 2);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Returns how long a command takes, which is infinite if it had to be stopped. An underscore stands for a space. */
    private static double seconds(String command, Path folder) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(System.getProperty("batten")));
        Stream.of(command.split(" ")).forEach(word -> words.add(word.replace('_', ' ')));
        Path errors = folder.resolve("errors.log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("output.log").toFile())
                .redirectError(errors.toFile())
                .start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Double.POSITIVE_INFINITY;
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() > 1) {
            throw new IllegalStateException(command + " failed: " + Files.readString(errors));
        }
        return seconds;
    }
}
