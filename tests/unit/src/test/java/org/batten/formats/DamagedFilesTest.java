package org.batten.formats;

import static org.batten.formats.Fixtures.FILES;
import static org.batten.formats.Fixtures.FOLDER;
import static org.batten.formats.Fixtures.bytes;
import static org.batten.formats.Fixtures.curves;
import static org.batten.formats.Fixtures.sample;
import static org.batten.formats.Fixtures.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.batten.model.Progress;
import org.batten.model.format.CurveFiles;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick, seeded part of fuzzing. {@code ./build fuzz} is the long one. */
class DamagedFilesTest {
    private static final int MUTATIONS = 300;
    private static final List<String> EXTREMES =
            List.of("0", "-1", "1", "3", "2000000000", "1e308", "-1e308", "1e-320", "0.5", "");
    private static final Pattern NUMBER = Pattern.compile("\\d+\\.?\\d*");

    static Stream<String> samples() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files
                    .filter(Files::isRegularFile)
                    .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    static Stream<String> curveFiles() throws IOException {
        return samples().filter(name -> !name.startsWith(FuzzTarget.TARGETS));
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(120)
    void damageGivesCurvesOrARefusal(String name) {
        String whole = text(name);
        Random random = new Random(name.hashCode());
        for (int i = 0; i < Integer.getInteger("mutations", MUTATIONS); i++) {
            String damaged = damage(i % 2 == 0 ? whole : damage(whole, random), random);
            try {
                FuzzTarget.read(name.substring(0, name.indexOf('/')), damaged.getBytes(StandardCharsets.ISO_8859_1));
            } catch (IOException | RuntimeException failure) {
                fail("mutation " + i + " of " + name, failure);
            }
        }
    }

    private static String damage(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(20));
        Matcher number = NUMBER.matcher(text);
        return switch (random.nextInt(7)) {
            case 0 -> text.substring(0, from);
            case 1 -> text.substring(0, from) + text.substring(to);
            case 2 -> text.substring(0, to) + text.substring(from);
            case 3 -> text.substring(0, from) + (char) random.nextInt(256) + text.substring(Math.min(to, from + 1));
            default ->
                number.find(from)
                        ? text.substring(0, number.start())
                                + EXTREMES.get(random.nextInt(EXTREMES.size()))
                                + text.substring(number.end())
                        : text;
        };
    }

    @ParameterizedTest
    @MethodSource("curveFiles")
    void aStreamThatGivesOneByteAtATimeReadsTheSame(String name) {
        CurveFiles.Content trickle = () -> new ByteArrayInputStream(bytes(name)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }
        };
        assertEquals(
                curves(sample(name)),
                curves(FILES.read(name, trickle, 0, Map.of(), Progress.NONE).document()));
    }
}
