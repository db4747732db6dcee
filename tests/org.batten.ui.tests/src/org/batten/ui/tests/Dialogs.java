package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Works dialogs, also the modal ones that hold the test's thread while they are open. */
public final class Dialogs {
    private static final int POLL_MILLISECONDS = 20;

    private Dialogs() {}

    /** Presses a button in the next dialog that has it. The future gives the dialog's text. */
    public static CompletableFuture<String> answer(String button) {
        return answer(button, shell -> {});
    }

    /** Fills in the next dialog that has a button, and presses that. */
    public static CompletableFuture<String> answer(String button, Consumer<Shell> fill) {
        CompletableFuture<String> said = new CompletableFuture<String>().orTimeout(30, TimeUnit.SECONDS);
        Ui.display().timerExec(POLL_MILLISECONDS, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = open().stream()
                        .filter(shell -> button(shell, button).isPresent())
                        .findFirst();
                if (said.isDone()) {
                    closeAll();
                } else if (dialog.isPresent()) {
                    fill.accept(dialog.get());
                    said.complete(Ui.text(dialog.get()));
                    press(dialog.get(), button);
                } else {
                    Ui.display().timerExec(POLL_MILLISECONDS, this);
                }
            }
        });
        return said;
    }

    public static Shell titled(String title) {
        return open().stream()
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow();
    }

    public static Optional<Button> button(Shell dialog, String label) {
        return Ui.find(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst();
    }

    public static void press(Shell dialog, String label) {
        Button button = button(dialog, label).orElseThrow();
        assertTrue(button.isEnabled(), label + " is enabled");
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Closes the open dialogs, and returns what they said. */
    static List<String> closeAll() {
        List<String> texts = open().stream().map(Ui::text).toList();
        open().forEach(Shell::close);
        return texts;
    }

    private static List<Shell> open() {
        return Stream.of(Ui.display().getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                .toList();
    }
}
