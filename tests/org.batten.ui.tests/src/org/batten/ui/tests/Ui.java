package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.canvas.CurveCanvas;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the event loop and finds widgets. Tests run on the UI thread. */
public final class Ui {
    private static final long TIMEOUT_SECONDS = Long.getLong("timeoutSeconds", 30);

    private Ui() {}

    public static Display display() {
        return Display.getCurrent();
    }

    public static void waitUntil(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "timed out waiting until " + what);
            if (!display().readAndDispatch()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }

    /** Runs until Batten's jobs are done and no event waits. */
    public static void settle() {
        waitUntil(
                "all is quiet",
                () -> Job.getJobManager().find(Background.FAMILY).length == 0
                        && !display().readAndDispatch()
                        && Job.getJobManager().find(Background.FAMILY).length == 0);
    }

    /** Runs until the canvas has painted its present state. */
    public static void waitForPicture(CurveCanvas canvas) {
        waitForPaint(canvas, canvas::isCurrent);
    }

    public static void waitForPaint(Control control) {
        waitForPaint(control, () -> true);
    }

    private static void waitForPaint(Control canvas, BooleanSupplier finished) {
        settle();
        boolean[] painted = {false};
        Listener listener = event -> painted[0] = true;
        canvas.addListener(SWT.Paint, listener);
        canvas.redraw();
        waitUntil("the canvas is painted", () -> painted[0] && finished.getAsBoolean());
        canvas.removeListener(SWT.Paint, listener);
        settle();
    }

    /** Picks an item in whichever combo box at or under a control has it. */
    public static void choose(Control root, String item) {
        Combo combo = find(root, Combo.class).stream()
                .filter(box -> box.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** The cells of a table, row by row. */
    public static List<List<String>> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    public static void activate(Shell shell) {
        shell.forceActive();
        waitUntil("the window is active", () -> display().getActiveShell() == shell);
    }

    /** Runs a command as a menu item would. */
    public static void execute(String commandId, String... parameterAndValue) {
        settle();
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Command command = window.getService(ICommandService.class).getCommand(commandId);
        Map<String, String> parameters =
                parameterAndValue.length == 0 ? Map.of() : Map.of(parameterAndValue[0], parameterAndValue[1]);
        try {
            window.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        } catch (CommandException e) {
            fail(e);
        }
        settle();
    }

    /** The visible controls of a type at or under a control. */
    public static <T> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (root.getVisible() && type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root.getVisible() && root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }

    /** All that the labels and text fields at or under a control say. */
    public static String text(Control root) {
        return Stream.of(
                        find(root, Label.class).stream().map(Label::getText),
                        find(root, CLabel.class).stream().map(CLabel::getText),
                        find(root, Text.class).stream().map(Text::getText))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    /** Opens a menu and its submenus without showing them, as far as an item. */
    public static Optional<MenuItem> item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .flatMap(item -> item.getText().equals(label)
                        ? Stream.of(item)
                        : Stream.ofNullable(item.getMenu()).flatMap(inner -> item(inner, label).stream()))
                .findFirst();
    }

    /** Opens a menu and its submenus without showing them, and returns their items' labels. */
    public static List<String> labels(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = new ArrayList<>();
        for (MenuItem item : menu.getItems()) {
            labels.addAll(item.getMenu() == null ? List.of(item.getText()) : labels(item.getMenu()));
        }
        menu.notifyListeners(SWT.Hide, new Event());
        settle();
        return labels;
    }
}
