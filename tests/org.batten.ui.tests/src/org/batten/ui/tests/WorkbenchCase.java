package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.batten.geometry.curve.Curve;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.editor.CurveEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test in a real workbench, with a project of its own. It fails on any logged error, and on a dialog left open. */
public abstract class WorkbenchCase {
    private static final int WATCHDOG_MILLISECONDS = 60_000;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener errorListener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    private final List<String> unanswered = new ArrayList<>();
    /** A modal dialog that no test expects would hold the run for ever. */
    private final Runnable watchdog = new Runnable() {
        @Override
        public void run() {
            Ui.display().timerExec(WATCHDOG_MILLISECONDS, this);
            unanswered.addAll(Dialogs.closeAll());
        }
    };

    private final List<String> switchedOn = new ArrayList<>();

    protected IWorkbenchPage page;
    protected IProject project;

    @BeforeEach
    final void openWorkbench() throws CoreException {
        Platform.addLogListener(errorListener);
        Ui.display().timerExec(WATCHDOG_MILLISECONDS, watchdog);
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
        workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
        page = workbench.showPerspective("org.batten.ui.perspective", window);
        window.getShell().setBounds(0, 0, 1600, 1000);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("test");
        project.create(null);
        project.open(null);
        Ui.activate(window.getShell());
    }

    @AfterEach
    final void closeWorkbench() throws CoreException {
        User.releaseAll();
        unanswered.addAll(Dialogs.closeAll());
        if (page.isPageZoomed()) {
            page.zoomOut();
        }
        page.closeAllEditors(false);
        switchedOn.forEach(Ui::execute);
        project.delete(true, true, null);
        Ui.settle();
        Ui.display().timerExec(-1, watchdog);
        Platform.removeLogListener(errorListener);
        assertEquals(List.of(), errors, "logged errors");
        assertEquals(List.of(), unanswered, "dialogs that nobody answered");
    }

    /** The errors logged so far, which then no longer fail the test. */
    protected List<IStatus> takeErrors() {
        List<IStatus> taken = List.copyOf(errors);
        errors.removeAll(taken);
        return taken;
    }

    protected IFile create(String name, String content) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), true, null);
        return file;
    }

    protected static String content(IFile file) throws IOException {
        return Files.readString(file.getLocation().toPath());
    }

    /** Makes a workspace file and opens it. */
    protected CurveEditor open(String name, String content) throws CoreException {
        return open(new FileEditorInput(create(name, content)));
    }

    /** Opens an input in the curve editor, and waits until it is read and painted. */
    protected CurveEditor open(IEditorInput input) throws CoreException {
        CurveEditor editor = (CurveEditor) page.openEditor(input, CurveEditor.ID);
        Ui.waitUntil("the file is read", () -> !editor.model().revision().unread());
        editor.setFocus();
        Ui.waitForPicture(editor.canvas());
        return editor;
    }

    /** Switches a toggle on until the test ends. */
    protected void switchOn(String toggle) {
        switchedOn.add("org.batten.ui." + toggle);
        Ui.execute("org.batten.ui." + toggle);
    }

    /** Gives an editor the whole window. */
    protected void maximise(CurveEditor editor) {
        page.setPartState(page.getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
        editor.setFocus();
        Ui.waitForPicture(editor.canvas());
    }

    protected static Curve curve(CurveEditor editor, String name) {
        return editor.model().scene().find(name).orElseThrow().curve();
    }

    protected static List<String> names(CurveEditor editor) {
        return editor.model().document().entries().stream()
                .map(CurveEntry::name)
                .toList();
    }
}
