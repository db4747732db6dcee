package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.editor.CurveEditor;
import org.batten.ui.internal.model.EditorModel;
import org.batten.ui.internal.model.Selection;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;

class LeakTest extends WorkbenchCase {
    private static final int EDITORS = 200;

    /** The workbench remembers the last few parts, as for the Back button. */
    private static final int REMEMBERED = 3;

    @Test
    void closedEditorsLeaveNothingBehind() throws Exception {
        List<IFile> files = List.of(create("arch.curve", Samples.ARCH), create("part.dxf", Samples.DXF));
        // The first editors fill the workbench's shared caches of icons and fonts.
        for (int i = 0; i < 4; i++) {
            useAndClose(files.get(i % 2));
        }
        int widgets = widgetsAtRest();
        List<WeakReference<EditorModel>> models = new ArrayList<>();
        Ui.display().setTracking(true);
        try {
            for (int i = 0; i < EDITORS; i++) {
                models.add(useAndClose(files.get(i % 2)));
            }
            assertEquals(List.of(), undisposedResources());
        } finally {
            Ui.display().setTracking(false);
        }
        assertEquals(0, Job.getJobManager().find(Background.FAMILY).length);
        assertEquals(widgets, widgetsAtRest());
        // Any listener that is still registered holds its editor's model.
        Ui.waitUntil("the models are collected", () -> {
            System.gc();
            return models.stream().filter(model -> model.get() != null).count() <= REMEMBERED;
        });
    }

    private WeakReference<EditorModel> useAndClose(IFile file) throws CoreException {
        CurveEditor editor = open(new FileEditorInput(file));
        CurveEntry entry = editor.model().document().entries().get(0);
        editor.model().select(Selection.of(List.of(entry)));
        editor.model().edit("Edit", entry.withLayer("other"));
        editor.showSource(1);
        page.closeEditor(editor, false);
        Ui.settle();
        return new WeakReference<>(editor.model());
    }

    /** Hidden controls count too, so the number does not depend on what the status bar happens to show. */
    private int widgetsAtRest() {
        Ui.waitUntil(
                "the workbench is idle",
                () -> Job.getJobManager().isIdle() && !Ui.display().readAndDispatch());
        return count(page.getWorkbenchWindow().getShell());
    }

    private static int count(Control control) {
        return 1
                + (control instanceof Composite parent
                        ? Stream.of(parent.getChildren())
                                .mapToInt(LeakTest::count)
                                .sum()
                        : 0);
    }

    /** Each resource made since tracking began and not disposed, with the place in Batten that made it. */
    private static List<String> undisposedResources() {
        DeviceData data = Ui.display().getDeviceData();
        return IntStream.range(0, data.objects.length)
                .filter(i -> !(data.objects[i] instanceof Color))
                .boxed()
                .flatMap(i -> Stream.of(data.errors[i].getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.batten.ui.internal"))
                        .limit(1)
                        .map(frame -> data.objects[i] + " from " + frame))
                .toList();
    }
}
