package org.batten.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ClassArchiveTest {
    /** A Java that, asked for a class-data archive, writes a part of one, drops a report where it stands, and dies. */
    private static final String CRASHING_JAVA = """
            #!/bin/sh
            for option; do
              case $option in -XX:ArchiveClassesAtExit=*)
                echo part >"${option#*=}"
                echo report >hs_err_pid$$.log
                kill -KILL $$
              esac
            done
            exec "%s" "$@"
            """;

    @Test
    void aCrashWhileMakingTheArchiveLeavesNoTrace(@TempDir Path folder) throws Exception {
        CommandLine installation = new CommandLine(folder);
        Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
        Files.writeString(java, CRASHING_JAVA.formatted(Release.TRIAL.java()));
        assertTrue(java.toFile().setExecutable(true));
        Path work = Files.createDirectory(folder.resolve("work"));

        ProcessBuilder command = installation.command("", "--version");
        command.environment().put("JAVA_HOME", "../java");
        command.environment().put("BATTEN_CACHE", "../cache");
        assertEquals(1, Run.of(command, work).expect(0).output().lines().count());
        assertEquals(List.of(work), Checkout.findAll(work, ".*"));
        assertEquals(0, Files.size(Checkout.find(folder.resolve("cache"), ".*\\.jsa")));
    }
}
