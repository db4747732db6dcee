package org.batten.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.batten.model.Arguments;
import org.batten.model.Progress;
import org.batten.model.format.Format;
import org.batten.model.format.FormatException;

/** Jazzer's entry point, which the seeded test of damaged files calls too. A parser gives curves or a clear refusal. */
public final class FuzzTarget {
    /** The formats that each folder of samples is for. */
    static final Map<String, List<String>> PARSERS = Map.of(
            "curve",
            List.of("curve"),
            "dxf",
            List.of("dxf"),
            "iges",
            List.of("iges"),
            "step",
            List.of("step"),
            "svg",
            List.of("svg"),
            "table",
            List.of("csv"),
            "airfoil",
            List.of("airfoil"),
            "bsplfit",
            List.of("bsplfit"),
            "obj",
            List.of("obj"),
            "json",
            List.of("geomdl", "tinyspline"));

    private static String parser;

    private FuzzTarget() {}

    public static void fuzzerInitialize(String[] arguments) {
        parser = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        read(parser, content);
    }

    /** Calls the formats with no guard round them, so that any other exception gets out. */
    static void read(String folder, byte[] content) throws IOException {
        for (String id : PARSERS.get(folder)) {
            Format format = Formats.byId(id);
            format.recognise(content);
            try {
                format.read(
                        new ByteArrayInputStream(content),
                        Arguments.of(format.readParameters(), Map.of()),
                        Progress.NONE);
            } catch (FormatException refusal) {
                if (refusal.getMessage().matches("(?s)(line \\d+: )?(null)?")) {
                    throw new AssertionError("the refusal gives no cause", refusal);
                }
            }
        }
    }
}
