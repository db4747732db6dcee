package org.batten.ui.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.file.CurveInput;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Compares any two files as curves: two selected ones, or the editor's file and one that the user picks. This serves
 * the formats whose extensions Batten leaves to other viewers, and files outside the workspace.
 */
public final class CompareFilesHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        List<CurveInput> files = new ArrayList<>();
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IFile file = Adapters.adapt(selected, IFile.class);
            if (file != null) {
                files.add(new CurveInput(new FileEditorInput(file)));
            }
        }
        if (files.size() != 2 && HandlerUtil.getActiveEditor(event) instanceof CurveEditor editor) {
            FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.OPEN);
            dialog.setText(Messages.pickFile);
            String path = dialog.open();
            files = path == null ? List.of() : List.of(editor.file().input(), CurveInput.of(Path.of(path)));
        }
        if (files.size() == 2) {
            CompareUI.openCompareEditor(new FilesInput(files.get(0), files.get(1)));
        }
        return null;
    }

    @NonNullByDefault({})
    private static final class FilesInput extends CompareEditorInput {
        private final DiffNode sides;

        FilesInput(CurveInput left, CurveInput right) {
            super(new CompareConfiguration());
            sides = new DiffNode(new Element(left), new Element(right));
            setTitle(NLS.bind(Messages.editorTitle, left.fileName(), right.fileName()));
        }

        @Override
        protected Object prepareInput(IProgressMonitor monitor) {
            return sides;
        }

        @Override
        public Viewer findContentViewer(Viewer old, ICompareInput input, Composite parent) {
            return old instanceof CurveCompareViewer ? old : new CurveCompareViewer(parent, getCompareConfiguration());
        }
    }

    @NonNullByDefault({})
    private record Element(CurveInput file) implements ITypedElement, IStreamContentAccessor {
        @Override
        public String getName() {
            return file.fileName();
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public String getType() {
            return UNKNOWN_TYPE;
        }

        @Override
        public InputStream getContents() throws CoreException {
            try {
                return file.open();
            } catch (IOException e) {
                throw new CoreException(Status.error(Background.sentence(e), e));
            }
        }
    }
}
