package org.batten.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.batten.geometry.Vector3;
import org.batten.model.Unit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private static final String PROVIDER = "@org.osgi.annotation.versioning.ProviderType ";

    @TempDir
    Path folder;

    /** With -Drecord, as at a release, a bundle that passes becomes the new baseline. */
    @ParameterizedTest
    @ValueSource(classes = {Vector3.class, Unit.class})
    void theExportedPackagesKeepTheirPromises(Class<?> member) throws Exception {
        Path file = Path.of("baseline", member.getPackageName() + ".txt");
        String current = Baseline.describe(Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI()));
        assertFalse(current.contains(".internal."), "an exported signature names an internal type");
        if (Files.exists(file) || !Boolean.getBoolean("record")) {
            assertEquals(List.of(), Baseline.violations(Files.readString(file), current));
        }
        if (Boolean.getBoolean("record")) {
            Files.writeString(file, current);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void f() {} }  | class A {}                                   | 2.0.0
            class A { public int f; }       | class A { public long f; }                   | 2.0.0
            class A {}                      | final class A {}                             | 2.0.0
            record A(int x) {}              | record A(int x, int y) {}                    | 2.0.0
            interface A {}                  | interface A { void f(); }                    | 2.0.0
            interface A {}                  | interface A { default void f() {} }          | 1.1.0
            P interface A {}                | P interface A { void f(); }                  | 1.1.0
            enum A { X }                    | enum A { X, Y }                              | 1.1.0
            """)
    void aChangeFailsUntilTheVersionOwnsUpToIt(String before, String after, String needed) throws Exception {
        String released = describe(before, "1.0.0");
        List<String> violations = Baseline.violations(released, describe(after, "1.0.1"));
        assertTrue(violations.toString().contains("sample needs version " + needed), violations.toString());
        assertEquals(List.of(), Baseline.violations(released, describe(after, needed)));
    }

    private String describe(String type, String version) throws Exception {
        Path work = Files.createTempDirectory(folder, "bundle");
        Path source =
                Files.writeString(work.resolve("A.java"), "package sample; public " + type.replace("P ", PROVIDER));
        String[] arguments = {"-proc:none", "-d", work.toString(), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (Builder builder = new Builder()) {
            builder.addClasspath(work.toFile());
            builder.setExportPackage("sample;version=" + version);
            builder.build().write(folder.resolve("sample.jar").toFile());
        }
        return Baseline.describe(folder.resolve("sample.jar"));
    }
}
