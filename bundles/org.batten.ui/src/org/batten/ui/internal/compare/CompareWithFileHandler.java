package org.batten.ui.internal.compare;

import java.nio.file.Path;
import org.batten.ui.internal.editor.CanvasHandler;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.file.CurveInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Compares the editor's file, as saved, with one that the user picks. */
public final class CompareWithFileHandler extends CanvasHandler {
    @Override
    protected void execute(CurveEditor editor, ExecutionEvent event) {
        FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.OPEN);
        dialog.setText(Messages.pickFile);
        String path = dialog.open();
        if (path != null && editor.getSite().getPage().saveEditor(editor, true)) {
            CompareUI.openCompareEditor(new FilesInput(editor.file().input(), CurveInput.of(Path.of(path))));
        }
    }
}
