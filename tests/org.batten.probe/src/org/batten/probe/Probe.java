package org.batten.probe;

import java.nio.file.Path;
import java.util.Map;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.Progress;
import org.batten.model.operation.Operation;
import org.batten.model.operation.Outcome;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.model.Selection;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Tries out an installed Batten from inside Eclipse: opens the file that a system property names, runs an operation
 * found as a service, prints what it saw, and exits.
 */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            SafeRunner.run(Probe::probe);
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().closeAllEditors(false);
            PlatformUI.getWorkbench().close();
        });
    }

    private static void probe() throws Exception {
        IFileStore file = EFS.getStore(Path.of(System.getProperty("probe.file")).toUri());
        CurveEditor editor = (CurveEditor) IDE.openEditorOnFileStore(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), file);
        waitForPicture(editor);
        CurveDocument document = editor.model().document();
        System.out.println("probe: painted " + document.entries().size() + " curves");

        BundleContext context = Platform.getBundle("org.eclipse.core.runtime").getBundleContext();
        for (ServiceReference<?> reference : context.getAllServiceReferences(Operation.class.getName(), null)) {
            Operation operation = (Operation) context.getService(reference);
            if (operation.id().equals("to-power")) {
                Outcome outcome = operation.apply(
                        document, document.entries(), Arguments.of(operation.parameters(), Map.of()), Progress.NONE);
                editor.model().edit(operation.name(), outcome.applyTo(document), Selection.NONE);
                waitForPicture(editor);
                System.out.println("probe: converted to "
                        + editor.model()
                                .document()
                                .entries()
                                .get(0)
                                .curve()
                                .getClass()
                                .getSimpleName());
            }
        }
    }

    private static void waitForPicture(CurveEditor editor) {
        Display display = Display.getCurrent();
        while (editor.model().revision().unread() || !editor.canvas().isCurrent()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
