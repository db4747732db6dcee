package org.batten.cli.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.batten.geometry.GeometryException;
import org.batten.model.Backdrop;
import org.batten.model.BattenException;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.batten.model.format.Format;
import org.batten.model.format.FormatException;

/** Reads a command's input files, and declares the flags that pick curves and set the formats' read settings. */
final class Input {
    /**
     * A file's content, and the curves that the command is to act on.
     *
     * @param picked the curves that {@code --curve} and {@code --layer} name, or all curves without those flags
     * @param selection the same curves, except that hidden ones are left out if neither flag is given
     */
    record Source(String file, CurveDocument document, List<CurveEntry> picked, List<CurveEntry> selection) {
        Source(String file, CurveDocument document, List<CurveEntry> selection) {
            this(file, document, selection, selection);
        }

        /** Returns the selection as a document in which nothing is hidden. */
        CurveDocument selected() {
            return document.withEntries(selection.stream()
                    .map(entry -> entry.isHidden() ? entry.withHiddenBy("") : entry)
                    .toList());
        }

        /** Returns the picked curves as a document, in which hidden ones stay hidden. */
        CurveDocument withHidden() {
            return document.withEntries(picked);
        }

        /** Applies a function to each picked curve in parallel, and puts the curve's name before any geometry error. */
        <T> List<T> map(Function<CurveEntry, T> work) {
            return picked.parallelStream()
                    .map(entry -> {
                        try {
                            return work.apply(entry);
                        } catch (GeometryException refusal) {
                            throw new BattenException(file + ": curve '" + entry.name() + "': " + refusal.getMessage());
                        }
                    })
                    .toList();
        }
    }

    private static final Set<String> NULL_DEVICES = Set.of("/dev/null", "nul");

    private final Session session;
    private final Supplier<List<String>> names;
    private final Supplier<List<String>> layers;
    private final Supplier<Map<String, String>> settings;

    Input(Session session, Syntax syntax) {
        this.session = session;
        names = syntax.repeated("--curve", "NAME", "Acts on this curve alone. Repeat it for more.");
        layers = syntax.repeated(
                "--layer", "NAME", "Acts on this layer alone, even if it is hidden. Repeat it for more.");
        settings = syntax.formatSettings(
                session.files().formats().stream()
                        .flatMap(format -> format.readParameters().stream())
                        .toList(),
                "read");
    }

    /** Reads a file, which must have every curve and layer that was named. */
    Source read(String file) {
        Source source = readAny(file);
        requireNamed(List.of(source));
        return source;
    }

    /** Reads a file, and selects those of the named curves that it has. */
    Source readAny(String file) {
        return select(file, load(file));
    }

    /**
     * Does as {@link #readAny} on several files at once. Warnings and errors come in the files' order. The null device,
     * which git names for a missing version, is an empty document.
     */
    List<Source> readTogether(List<String> files) {
        List<CompletableFuture<CurveDocument>> loads = files.stream()
                .map(file -> CompletableFuture.supplyAsync(
                        () -> NULL_DEVICES.contains(file) ? CurveDocument.of(List.of()) : load(file)))
                .toList();
        try {
            return IntStream.range(0, files.size())
                    .mapToObj(i -> select(files.get(i), loads.get(i).join()))
                    .toList();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private CurveDocument load(String file) {
        try {
            Path path = path(file);
            Map<String, String> given = settings.get();
            if (!given.isEmpty()) {
                Format format = session.files().detect(file, () -> Files.newInputStream(path));
                given = applicable(given, format.readParameters(), "reading " + format.name(), session.console());
            }
            return session.files().read(path, given, Progress.NONE).document();
        } catch (BattenException refusal) {
            String setting = refusal instanceof FormatException fault ? fault.setting() : "";
            throw new BattenException(
                    file + ": " + refusal.getMessage() + (setting.isEmpty() ? "" : "; settle it with --" + setting),
                    refusal);
        }
    }

    private Source select(String file, CurveDocument document) {
        document.warnings().forEach(warning -> session.console().warn(file + ": " + warning));
        Set<String> wanted = Set.copyOf(names.get());
        List<String> wantedLayers = wantedLayers(document);
        boolean named = !wanted.isEmpty() || !wantedLayers.isEmpty();
        List<CurveEntry> picked = !named
                ? document.entries()
                : document.entries().stream()
                        .filter(entry -> wanted.isEmpty() || wanted.contains(entry.name()))
                        .filter(entry -> wantedLayers.isEmpty() || wantedLayers.contains(entry.layer()))
                        .toList();
        return new Source(
                file, document, picked, named ? picked : document.visible().entries());
    }

    /** Reads the text, dimensions and hatches of a file that has been read. They are selected as its curves are. */
    Backdrop readBackdrop(Source source) {
        CurveFiles.Content content = () -> Files.newInputStream(path(source.file()));
        try {
            Format format = session.files().detect(source.file(), content);
            Map<String, String> given = new HashMap<>(settings.get());
            given.keySet()
                    .retainAll(
                            format.readParameters().stream().map(Parameter::id).toList());
            List<String> wanted = wantedLayers(source.document());
            return new Backdrop(session.files().readBackdrop(format, content, given, Progress.NONE).items().stream()
                    .filter(item -> wanted.isEmpty()
                            ? names.get().isEmpty() && item.hiddenBy().isEmpty()
                            : wanted.contains(item.layer()))
                    .toList());
        } catch (BattenException refusal) {
            throw new BattenException(source.file() + ": " + refusal.getMessage(), refusal);
        }
    }

    private List<String> wantedLayers(CurveDocument document) {
        return layers.get().stream().map(layer -> spelling(layer, document)).toList();
    }

    /** Returns a layer's name as the document spells it, since CAD programs ignore case. */
    private static String spelling(String layer, CurveDocument document) {
        Set<String> known = layersOf(document);
        return known.contains(layer)
                ? layer
                : known.stream().filter(layer::equalsIgnoreCase).findFirst().orElse(layer);
    }

    private static Set<String> layersOf(CurveDocument document) {
        Set<String> names = new TreeSet<>();
        document.layers().forEach(layer -> names.add(layer.name()));
        document.entries().forEach(entry -> names.add(entry.layer()));
        names.remove("");
        return names;
    }

    /** Puts the selection in the order of the flags, which matters to operations on several curves. */
    List<CurveEntry> inGivenOrder(Source source) {
        List<String> order = names.get();
        return source.selection().stream()
                .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.name())))
                .toList();
    }

    /** Throws an error if a curve or layer that the flags name is in none of the files. */
    void requireNamed(List<Source> sources) {
        for (String layer : layers.get()) {
            Set<String> known = new TreeSet<>();
            sources.forEach(source -> known.addAll(layersOf(source.document())));
            if (known.stream().noneMatch(layer::equalsIgnoreCase)) {
                throw new BattenException(sources.get(0).file() + ": there is no layer '" + layer + "'; "
                        + (known.isEmpty() ? "the file has none" : "the layers are " + String.join(", ", known)));
            }
        }
        for (String name : names.get()) {
            if (sources.stream()
                    .flatMap(source -> source.selection().stream())
                    .noneMatch(entry -> entry.name().equals(name))) {
                throw new BattenException(sources.get(0).file() + ": there is no curve '" + name
                        + (layers.get().isEmpty() ? "'" : "' on those layers") + "; 'batten info' lists the names");
            }
        }
    }

    /** Returns those of the given settings that a format has parameters for, and warns about the others. */
    static Map<String, String> applicable(
            Map<String, String> given, List<Parameter> parameters, String work, Console console) {
        Map<String, String> kept = new LinkedHashMap<>();
        given.forEach((id, value) -> {
            if (parameters.stream().anyMatch(parameter -> parameter.id().equals(id))) {
                kept.put(id, value);
            } else {
                console.warn("--" + id + " has no effect on " + work);
            }
        });
        return kept;
    }

    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new BattenException("this is no file name: " + invalid.getReason());
        }
    }
}
