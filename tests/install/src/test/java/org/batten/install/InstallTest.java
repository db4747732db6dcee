package org.batten.install;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallTest {
    private static final String FEATURE = "org.batten.feature.feature.group";
    private static final Path ROOT = Path.of(System.getProperty("root"));
    private static final Path SITE = ROOT.resolve("releng/site/target/repository");

    /** The head of a log entry whose severity is that of an error. */
    private static final Pattern LOGGED_ERROR = Pattern.compile("^!ENTRY \\S+ 4 ", Pattern.MULTILINE);

    @Test
    void theFeatureInstallsRunsAndUninstalls(@TempDir Path folder) throws Exception {
        BareEclipse eclipse = new BareEclipse(folder);
        assertFalse(eclipse.bundles().contains("org.batten.ui"));
        eclipse.direct("-repository", SITE.toUri().toString(), "-installIU", FEATURE);

        eclipse.addBundle(BareEclipse.find(ROOT.resolve("tests/org.batten.probe/target"), ".*SNAPSHOT\\.jar"));
        String output = eclipse.run("-Dprobe.file=" + ROOT.resolve("examples/curves/hull-lines.curve"));
        assertTrue(output.contains("probe: painted 21 curves"), output);
        assertTrue(output.contains("probe: converted to PowerCurve"), output);
        assertFalse(LOGGED_ERROR.matcher(output).find(), output);

        eclipse.direct("-uninstallIU", FEATURE);
        assertFalse(eclipse.bundles().contains("org.batten.ui"));
    }
}
