package org.batten.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's examples in order, in one folder. docs/architecture.md lists the kinds of example. */
@DisabledOnOs(OS.WINDOWS)
class ExamplesTest {
    @ParameterizedTest
    @MethodSource("org.batten.manual.Page#all")
    void examplesDoWhatThePageSays(Page page, @TempDir Path folder) throws Exception {
        Workspace workspace = new Workspace(folder);
        for (FencedCodeBlock block : page.find(FencedCodeBlock.class)) {
            try {
                run(block, workspace);
            } catch (AssertionError failure) {
                int line = block.getSourceSpans().get(0).getLineIndex() + 1;
                fail(page + ", line " + line + ": " + failure.getMessage(), failure);
            }
        }
    }

    private static void run(FencedCodeBlock block, Workspace workspace) throws Exception {
        String[] info = block.getInfo().split(" ");
        String code = block.getLiteral();
        if (info.length > 1) {
            if (!info[1].equals("untested")) {
                String source = Files.readString(Page.ROOT.resolve(info[1]));
                assertTrue(unindented(source).contains(unindented(code)), "this is not in " + info[1]);
            }
            return;
        }
        switch (info[0]) {
            case "sh", "bash", "shell" -> workspace.shell(code);
            case "console" -> {
                for (String exchange : ("\n" + code).split("\n\\$ ")) {
                    if (!exchange.isEmpty()) {
                        String[] commandAndOutput = (exchange + "\n").split("\n", 2);
                        assertShown(commandAndOutput[1], workspace.shell(commandAndOutput[0]));
                    }
                }
            }
            case "java" -> {
                String output = workspace.java(code);
                if (block.getNext() instanceof FencedCodeBlock next
                        && next.getInfo().equals("text")) {
                    assertShown(next.getLiteral(), output);
                }
            }
            default -> {}
        }
    }

    private static String unindented(String text) {
        return text.lines().map(String::strip).collect(Collectors.joining("\n"));
    }

    /** A line of three dots stands for any lines. */
    private static void assertShown(String shown, String output) {
        String pattern = shown.stripTrailing()
                .lines()
                .map(line -> line.strip().equals("...") ? "(.*\n)?" : Pattern.quote(line.stripTrailing()) + " *\n")
                .collect(Collectors.joining());
        String lines = output.isBlank() ? "" : output.stripTrailing() + "\n";
        assertTrue(lines.matches("(?s)" + pattern), () -> "the page shows\n" + shown + "but the output is\n" + output);
    }
}
