package org.batten.launcher;

import static org.batten.launcher.Installation.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.batten.launcher.Installation.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the archive, unpacked outside the checkout, as a user would. */
class CommandLineTest {
    private static final String CURVES = """
{"batten": 1, "unit": "in", "curves": [
  {"name": "line", "type": "bspline", "degree": 1, "knots": [0,0,1,1], "points": [[0,0],[3,4]]},
  {"name": "poly", "type": "power", "breaks": [-1,2], "coefficients": [[[10,0],[1,0],[0,1]]]}]}""";

    private static final String EXTENSION = """
import java.util.*;
import org.batten.model.*;
import org.batten.model.check.*;
import org.osgi.framework.*;

public class Extension implements BundleActivator, Check {
    static final Parameter MOST = Parameter.of(Parameter.Type.LENGTH, "long-most", "Most", "The limit.").withDefault("100");

    public void start(BundleContext context) { context.registerService(Check.class, this, null); }
    public void stop(BundleContext context) {}
    public String id() { return "long"; }
    public String name() { return "Long curves"; }
    public String description() { return "Finds long curves."; }
    public List<Parameter> parameters() { return List.of(MOST); }

    public List<Finding> run(CurveDocument document, Arguments arguments, Progress progress) {
        CurveEntry first = document.entries().get(0);
        double length = first.curve().length();
        return length <= arguments.number(MOST) ? List.of() : List.of(new Finding(Finding.Severity.ERROR,
                "It is too long.", List.of(first), first.curve().endPoint(), length, 0, Optional.empty()));
    }
}""";

    @TempDir
    static Path scratch;

    private static Installation installation;
    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        installation = new Installation(scratch);
        home = installation.home();
        Files.writeString(scratch.resolve("a.curve"), CURVES);
    }

    private static Run batten(String arguments) {
        return installation.batten(arguments);
    }

    private static void assertRefused(Run run, String... parts) {
        assertEquals(
                List.of(2, "", 1L),
                List.of(run.status(), run.out(), run.err().lines().count()),
                run.err());
        assertHas(run.err(), parts);
    }

    @Test
    void commandsPrintJsonAndCanRunAtOnce() {
        List<Run> runs = Stream.of(
                        "info a.curve --curve line --json",
                        "eval a.curve --curve=poly --at -1,1 --derivatives 1 --json",
                        "closest a.curve --to=-3,-4 --json")
                .map(arguments ->
                        CompletableFuture.supplyAsync(() -> batten(arguments), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        runs.forEach(run -> assertEquals(List.of(0, ""), List.of(run.status(), run.err())));
        assertHas(runs.get(0).packed(), "\"unit\":\"in\"", "\"max\":[3.0,4.0,0.0]", "\"controlPoints\":2");
        assertHas(runs.get(1).packed(), "\"values\":[[[10.0,0.0,0.0],[1.0,0.0,0.0]],[[12.0,4.0,0.0],[1.0,4.0,0.0]]]");
        assertHas(runs.get(2).packed(), "{\"parameter\":0.0,\"point\":[0.0,0.0,0.0],\"distance\":5.0}");
    }

    @Test
    void diffSeesShapesAndNotFormatsOrUnits() throws IOException {
        assertEquals(0, batten("convert a.curve a.step --unit mm").status());
        assertEquals(0, batten("diff a.curve a.step").status());
        Files.writeString(scratch.resolve("b.curve"), CURVES.replace("[3,4]", "[3.006,4.008]"));
        Run changed = batten("diff a.curve b.curve");
        assertEquals(1, changed.status());
        assertHas(changed.out(), "changed", "line", "0.01 in");
        Run added = batten("diff --git a.curve /dev/null . . a.curve 1234 100644");
        assertEquals(0, added.status());
        assertHas(added.out(), "added", "2 differences");
        Files.writeString(scratch.resolve("b.curve"), "{");
        Run damaged = batten("diff --git a.curve a.curve 1234 100644 b.curve 5678 100644");
        assertEquals(0, damaged.status());
        assertHas(damaged.err(), "not valid JSON");
    }

    @Test
    void applyListsAndRunsOperations() throws IOException {
        assertHas(batten("apply").out(), "to-power", "extend");
        assertEquals(
                0, batten("apply to-power a.curve --curve line -o power.curve").status());
        assertFalse(Files.readString(scratch.resolve("power.curve")).contains("bspline"));
    }

    @Test
    void anOperationWithNothingToDoPassesTheCurveThrough() {
        Run run = batten("apply to-bspline a.curve --curve line -o same.curve");
        assertEquals(0, run.status(), run.err());
        assertHas(run.out(), "passed through");
        assertEquals(0, batten("diff a.curve same.curve").status());
    }

    @Test
    void helpListsTheFormatsFlagsOnlyOnRequest() {
        assertFalse(batten("apply delete --help").out().contains("--columns"));
        assertHas(batten("apply delete --help-formats").out(), "--columns");
    }

    @Test
    void hiddenCurvesCountOnlyWhenTheirLayerIsNamed() throws IOException {
        Files.writeString(
                scratch.resolve("hidden.curve"),
                CURVES.replace("\"name\": \"poly\",", "\"layer\": \"Old\", \"hiddenBy\": \"Old\","));
        assertHas(batten("info hidden.curve --json").packed(), "\"unit\":\"in\",\"length\":5.0,", "\"hidden\":true");
        assertHas(batten("info hidden.curve --layer old").out(), "1 curve, length 9.7470");
        assertRefused(batten("info hidden.curve --layer New"), "no layer 'New'", "Old");
    }

    @Test
    void badInputGetsOneMessage() throws IOException {
        assertRefused(batten("info missing.dxf"), "missing.dxf", "no such file");
        assertRefused(batten("eval a.curve --at=1.5"), "'line'", "outside the domain");
        assertRefused(batten("info a.curve --colour"), "--colour", "--help");
        Files.writeString(scratch.resolve("four.txt"), "5 0 0 9\n7 1 1 3\n");
        assertRefused(batten("info four.txt"), "four.txt: line 1", "--columns");
        assertRefused(batten("convert a.curve a.curve --curve line"), "would lose");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(scratch.resolve("old.csv"), "old");
        assertEquals(0, batten("--version").status());
        Run run = installation.run(List.of(
                "sh", "-c", "ulimit -f 200; sh \"$0\" convert a.curve old.csv --samples 20000", home + "/batten"));
        assertRefused(run, "old.csv", "cannot be written");
        assertEquals("old", Files.readString(old));
    }

    @Test
    void theComponentsAreTheSameWithAndWithoutOsgi() throws IOException {
        Files.writeString(scratch.resolve("targets.csv"), "x,y\n4,6\n6,7\n");
        for (String command : List.of(
                "--version",
                "--help",
                "check --help",
                "apply",
                "info a.curve --json",
                "apply extend a.curve --curve line --targets targets.csv -o extended.curve")) {
            Run run = batten(command);
            assertEquals(0, run.status(), run.err());
            assertEquals(installation.batten("-Dorg.batten.osgi=true", command), run);
        }
    }

    /** OSGi needs a temporary folder for its storage. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void osgiStartsOnlyIfItIsNeeded() throws IOException {
        String noStorage = "-Djava.io.tmpdir=missing";
        Installation own = new Installation(Files.createDirectory(scratch.resolve("own")));
        assertEquals(0, own.batten(noStorage, "--version").status());
        try (Stream<Path> jars = Files.list(own.home().resolve("bundles"))) {
            Files.delete(jars.filter(jar -> jar.toString().contains("jackson-core"))
                    .findFirst()
                    .orElseThrow());
        }
        assertRefused(own.batten(noStorage, "--version"), "cannot be made");
        assertHas(own.batten("--version").err(), "cannot start", "com.fasterxml.jackson");
    }

    @Test
    void aThirdPartysBundleBringsItsCheckAndFlags() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("plugins"));
        buildExtension(folder.resolve("extension.jar"));
        Files.writeString(folder.resolve("broken.jar"), "no jar");
        Run run = batten("check a.curve --bundle plugins --only long --long-most 4");
        assertEquals(1, run.status(), run.err());
        assertHas(run.out(), "a.curve: error: 'line' at [3,4,0]: It is too long. [long]");
        assertHas(run.err(), "broken.jar");
        Files.move(folder.resolve("extension.jar"), home.resolve("dropins/extension.jar"));
        assertEquals(0, batten("check a.curve --only long").status());
    }

    private static void buildExtension(Path jar) throws IOException {
        Path source = Files.writeString(scratch.resolve("Extension.java"), EXTENSION);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "--release",
                                "17",
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()));
        Manifest manifest = new Manifest(new ByteArrayInputStream("""
Manifest-Version: 1.0
Bundle-ManifestVersion: 2
Bundle-SymbolicName: extension
Bundle-Activator: Extension
Import-Package: org.osgi.framework,org.batten.geometry,org.batten.geometry.curve,
 org.batten.model,org.batten.model.check
""".getBytes(StandardCharsets.UTF_8)));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("Extension.class"));
            Files.copy(scratch.resolve("Extension.class"), out);
        }
    }
}
