package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.render.Ink;
import org.batten.ui.internal.render.Orientation;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SourcePageTest extends WorkbenchCase {
    private CurveEditor editor;
    private StyledText text;

    @BeforeEach
    void openSource() throws CoreException {
        editor = open("arch.curve", Samples.ARCH);
        editor.showSource(1);
        Ui.settle();
        text = Ui.find(editor.getSite().getShell(), StyledText.class).get(0);
    }

    @Test
    void typingChangesTheCurvesAndIsSavedAsTyped() throws Exception {
        assertEquals(Samples.ARCH, text.getText());
        text.setCaretOffset(Samples.ARCH.indexOf("100,0]]"));
        new User(editor.canvas()).key('2').key('1');
        assertEquals(21100, curve(editor, "arch").endPoint().x());
        assertEquals(Orientation.TOP, editor.canvas().camera().orientation());

        Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(Samples.ARCH.replace("100,0]]", "21100,0]]"), content(project.getFile("arch.curve")));
        assertFalse(editor.isDirty());
    }

    @Test
    void followsTheCanvasAndUndo() {
        editor.showCanvas();
        Ui.waitForPicture(editor.canvas());
        new User(editor.canvas()).click(20, -17).key(SWT.DEL);
        editor.showSource(1);
        Ui.settle();
        assertTrue(text.getText().contains("arch") && !text.getText().contains("base"));
        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(Samples.ARCH, text.getText());
    }

    @Test
    void marksAnErrorAtItsLineAndKeepsTheCurves() {
        text.replaceTextRange(Samples.ARCH.indexOf("[143"), 1, "?");
        Ui.settle();
        for (int line = 0; line < text.getLineCount(); line++) {
            assertEquals(line == 4, isMarked(line), "line " + (line + 1));
        }
        assertEquals(List.of("arch", "base"), names(editor));
        assertFalse(editor.model().isEditable());

        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(isMarked(4));
        assertTrue(editor.model().isEditable());
        assertFalse(editor.isDirty());
    }

    private boolean isMarked(int line) {
        Image image = new Image(text.getDisplay(), text.getSize().x, text.getSize().y);
        GC gc = new GC(image);
        text.print(gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        RGB colour = pixels.palette.getRGB(pixels.getPixel(pixels.width - 40, text.getLinePixel(line) + 3));
        return colour.equals(Ink.ERROR_LINE.color().getRGB());
    }
}
