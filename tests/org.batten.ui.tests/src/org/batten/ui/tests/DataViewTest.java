package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import org.batten.geometry.Vector3;
import org.batten.ui.internal.data.DataView;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.model.Handle;
import org.batten.ui.internal.model.Selection;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DataViewTest extends WorkbenchCase {
    private IViewPart view;
    private Table table;

    @BeforeEach
    void showView() throws Exception {
        view = page.showView(DataView.ID);
        view.setFocus();
        Ui.settle();
        table = (Table) Ui.display().getFocusControl();
        choose("Points");
    }

    @Test
    void listsPointsKnotsAndPowers() throws Exception {
        CurveEditor editor = openArch();
        assertEquals(
                List.of(
                        List.of("0", "0", "0", "0", "1"),
                        List.of("1", "50", "100", "0", "1"),
                        List.of("2", "100", "0", "0", "1")),
                Ui.rows(table));
        choose("Power form");
        assertEquals(
                List.of(
                        List.of("0", "0", "0", "0", "0"),
                        List.of("0", "0", "1", "100", "200"),
                        List.of("0", "0", "2", "0", "-200")),
                Ui.rows(table));
        page.closeEditor(editor, false);
        assertEquals(0, table.getItemCount());

        open("ellipse.curve", Samples.ELLIPSE);
        choose("Knots");
        assertEquals(5, table.getItemCount());
        assertEquals(List.of("3", "1", "2", "C0", "0", "0", "0"), Ui.rows(table).get(1));
    }

    @Test
    void rowsAndHandlesAreSelectedTogetherAndCopied() throws Exception {
        CurveEditor editor = openArch();
        new User(editor.canvas()).click(50, 100);
        assertArrayEquals(new int[] {1}, table.getSelectionIndices());

        table.setSelection(2);
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals(
                Set.of(new Handle("arch", 2, false)), editor.model().selection().handles());

        page.activate(view);
        Ui.execute(IWorkbenchCommandConstants.EDIT_COPY);
        Clipboard clipboard = new Clipboard(Ui.display());
        String copied = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertEquals(
                List.of("Point\tx\ty\tz\tWeight", "2\t100\t0\t0\t1"),
                copied.lines().toList());
    }

    @Test
    void typedValuesAreStepsOfUndoAndBadOnesChangeNothing() throws Exception {
        CurveEditor editor = openArch();
        page.activate(view);
        table.setSelection(1);
        User user = new User(editor.canvas()).key(SWT.CR);
        type("12.5");
        user.key(SWT.TAB);
        Ui.waitUntil("the next cell is open", () -> field().getText().equals("100"));
        assertEquals(Vector3.of(12.5, 100), curve(editor, "arch").toNurbs().controlPoint(1));

        type("1,5");
        user.key(SWT.CR);
        Ui.waitUntil("the value is refused", () -> Ui.text(table.getParent()).contains("\"1,5\" is not a number"));
        user.key(SWT.ESC);
        Ui.waitUntil("the cell is closed", () -> table.getChildren().length == 0);
        assertEquals(Vector3.of(12.5, 100), curve(editor, "arch").toNurbs().controlPoint(1));

        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("50", table.getItem(1).getText(1));
        assertFalse(editor.isDirty());
    }

    @Test
    void aKnotOfAPeriodicCurveMovesWithItsCopies() throws Exception {
        CurveEditor editor = open("loop.curve", """
                { "batten": 1, "curves": [ { "name": "loop", "type": "bspline", "degree": 2, "periodic": true,
                  "knots": [-2,-1,0,1,2,3,4,5], "points": [[0,0],[2,0],[1,2]] } ] }
                """);
        choose("Knots");
        page.activate(view);
        table.setSelection(3);
        User user = new User(editor.canvas()).key(SWT.CR);
        type("1.25");
        user.key(SWT.CR);
        Ui.waitUntil("the knot has moved", editor::isDirty);
        assertArrayEquals(
                new double[] {-1.75, -1, 0, 1.25, 2, 3, 4.25, 5},
                curve(editor, "loop").toNurbs().knots());
    }

    private CurveEditor openArch() throws CoreException {
        CurveEditor editor = open("arch.curve", Samples.ARCH);
        editor.canvas().zoomTo(Vector3.of(50, 50), 160);
        editor.model().select(Selection.named(List.of("arch")));
        Ui.settle();
        return editor;
    }

    private void choose(String topic) {
        for (Button button : Ui.find(table.getParent(), Button.class)) {
            button.setSelection(button.getText().equals(topic));
            button.notifyListeners(SWT.Selection, new Event());
        }
        Ui.settle();
    }

    private Text field() {
        Ui.waitUntil("a cell is open", () -> table.getChildren().length == 1);
        return (Text) table.getChildren()[0];
    }

    private void type(String text) {
        field().setText(text);
    }
}
