package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.editor.CurveEditor;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest extends WorkbenchCase {
    @Test
    void saveKeepsTheOldContentInTheLocalHistory() throws Exception {
        CurveEditor editor = edited(open("arch.curve", Samples.ARCH));
        Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
        IFile file = project.getFile("arch.curve");
        assertFalse(content(file).contains("base"));
        assertTrue(file.isSynchronized(IResource.DEPTH_ZERO));
        assertEquals(
                Samples.ARCH,
                new String(file.getHistory(null)[0].getContents().readAllBytes(), StandardCharsets.UTF_8));

        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("arch", "base"), names(editor));
        assertTrue(editor.isDirty());
    }

    @Test
    void saveOffersSaveAsInsteadOfLosingContent() throws Exception {
        CurveEditor editor = open("part.dxf", Samples.DXF);
        CurveEntry circle = editor.model().document().entries().get(0);
        editor.model().edit("Edit", circle.withLayer("moved"));
        CompletableFuture<String> warning = Dialogs.answer("Save As…");
        Dialogs.answer("OK");
        Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);

        assertTrue(warning.join().contains("1 × TEXT"), warning.join());
        assertEquals(Samples.DXF, content(project.getFile("part.dxf")));
        assertTrue(content(project.getFile("part.curve")).contains("moved"));
        assertEquals("part.curve", editor.getTitle());
        assertFalse(editor.isDirty());
    }

    @Test
    void aFailedSaveSaysWhyAndStaysDirty(@TempDir Path folder) throws Exception {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("gone")).resolve("arch.curve"), Samples.ARCH);
        CurveEditor editor = edited(open(new FileStoreEditorInput(EFS.getStore(file.toUri()))));
        Files.delete(file);
        Files.delete(file.getParent());
        CompletableFuture<String> error = Dialogs.answer("OK");
        editor.doSave(new NullProgressMonitor());
        assertFalse(error.join().isBlank());
        assertTrue(editor.isDirty());
        page.closeEditor(editor, false);
    }

    @Test
    void revertDropsTheEdits() throws Exception {
        CurveEditor editor = edited(open("arch.curve", Samples.ARCH));
        Ui.execute(IWorkbenchCommandConstants.FILE_REVERT);
        assertEquals(List.of("arch", "base"), names(editor));
        assertFalse(editor.isDirty());
    }

    @Test
    void aChangeOnDiskReloadsACleanEditorAndAsksInADirtyOne() throws Exception {
        CurveEditor editor = open("arch.curve", Samples.HERMITE);
        overwrite(Samples.ARCH);
        assertEquals(List.of("arch", "base"), names(editor));

        edited(editor);
        CompletableFuture<String> question = Dialogs.answer("Keep My Edits");
        overwrite(Samples.HERMITE);
        assertTrue(question.join().contains("changed on disk"));
        assertEquals(List.of("arch"), names(editor));

        Dialogs.answer("Load");
        overwrite(Samples.HERMITE + "\n");
        assertEquals(List.of("path"), names(editor));
        assertFalse(editor.isDirty());
    }

    @Test
    void anOutsideFileIsReloadedWhenTheUserComesBack(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("arch.curve"), Samples.ARCH);
        CurveEditor editor = open(new FileStoreEditorInput(EFS.getStore(file.toUri())));
        page.showView(IPageLayout.ID_OUTLINE);
        Files.writeString(file, Samples.HERMITE);
        page.activate(editor);
        Ui.waitUntil("the file is read again", () -> names(editor).equals(List.of("path")));
    }

    @Test
    void saveAsksBeforeOverwritingAChangeThatItHasNotSeen(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("arch.curve"), Samples.ARCH);
        CurveEditor editor = edited(open(new FileStoreEditorInput(EFS.getStore(file.toUri()))));
        Files.writeString(file, Samples.HERMITE);
        CompletableFuture<String> question = Dialogs.answer("Cancel");
        editor.doSave(new NullProgressMonitor());
        assertTrue(question.join().contains("changed on disk"));
        assertEquals(Samples.HERMITE, Files.readString(file));
        page.closeEditor(editor, false);
    }

    @Test
    void followsARenameWithItsEdits() throws Exception {
        CurveEditor editor = edited(open("arch.curve", Samples.ARCH));
        project.getFile("arch.curve").move(project.getFile("bow.curve").getFullPath(), true, null);
        Ui.settle();
        assertEquals("bow.curve", editor.getTitle());
        Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
        assertFalse(content(project.getFile("bow.curve")).contains("base"));
        assertFalse(project.getFile("arch.curve").exists());
    }

    @Test
    void aDeletionClosesACleanEditorAndAsksInADirtyOne() throws Exception {
        open("clean.curve", Samples.ARCH);
        project.getFile("clean.curve").delete(true, null);
        Ui.settle();
        assertEquals(0, page.getEditorReferences().length);

        CurveEditor editor = edited(open("arch.curve", Samples.ARCH));
        Dialogs.answer("Keep My Edits");
        project.getFile("arch.curve").delete(true, null);
        Ui.settle();
        editor.doSave(new NullProgressMonitor());
        assertTrue(content(project.getFile("arch.curve")).contains("arch"));
    }

    private void overwrite(String content) throws CoreException {
        project.getFile("arch.curve")
                .setContents(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), IResource.NONE, null);
        Ui.settle();
    }

    private static CurveEditor edited(CurveEditor editor) {
        new User(editor.canvas()).key('f').click(20, -17).key(SWT.DEL);
        assertEquals(List.of("arch"), names(editor));
        return editor;
    }
}
