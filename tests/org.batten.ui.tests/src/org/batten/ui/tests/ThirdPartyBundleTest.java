package org.batten.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.batten.geometry.Vector3;
import org.batten.ui.internal.editor.CurveEditor;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Starts and stops the example bundle while an editor is open. */
class ThirdPartyBundleTest extends WorkbenchCase {
    private static final Path JAR =
            Path.of(System.getProperty("root"), "examples/org.example.plotter/target/org.example.plotter.jar");

    /** A parabola that is 700 mm high, which is more than the example's roll is wide. */
    private static final String TALL = """
            { "batten": 1, "unit": "mm", "curves": [ { "name": "tall", "type": "bspline", "degree": 2,
              "knots": [0,0,0,1,1,1], "points": [[0,0],[500,1400],[1000,0]] } ] }""";

    private Bundle bundle;
    private CurveEditor editor;

    @BeforeEach
    void install() throws BundleException, CoreException {
        bundle = FrameworkUtil.getBundle(getClass())
                .getBundleContext()
                .installBundle(JAR.toUri().toString());
        editor = open("tall.curve", TALL);
    }

    @AfterEach
    void uninstall() throws BundleException {
        bundle.uninstall();
    }

    @Test
    void itsFormatOperationAndCheckComeAndGoWithIt() throws BundleException {
        assertOffered(false);
        bundle.start();
        assertOffered(true);
        bundle.stop();
        assertOffered(false);
    }

    @Test
    void itsOperationCallsTheExtensionService() throws BundleException {
        bundle.start();
        Ui.execute("org.batten.ui.operation", "id", "lead-out");
        Ui.settle();
        Dialogs.press(Dialogs.titled("Add Lead-Out"), "Apply");
        assertEquals(0, curve(editor, "tall").endPoint().distance(Vector3.of(1005, 0)), 1e-9);
        assertEquals(0, curve(editor, "tall").point(0.5).distance(Vector3.of(500, 700)), 1e-9);
    }

    @Test
    void itsFormatOpensInTheEditor() throws BundleException, CoreException {
        bundle.start();
        CurveEditor plot = open("corner.plt", "IN;PU40,40;PD160,40,160,200;PU;");
        assertEquals(List.of("stroke 1"), names(plot));
        assertEquals(7, curve(plot, "stroke 1").length(), 1e-12);
        assertFalse(plot.isDirty());
    }

    private void assertOffered(boolean expected) {
        IEditorDescriptor[] editors = IDE.overrideEditorAssociations("corner.plt", null, new IEditorDescriptor[0]);
        assertEquals(expected, Stream.of(editors).anyMatch(each -> each.getId().equals(CurveEditor.ID)));
        assertEquals(expected, Ui.labels(editor.canvas().getMenu()).contains("Add Lead-Out…"));
        Ui.waitUntil(
                "the Problems view follows",
                () -> editor.problems().findings().isComplete() && hasMarker() == expected);
        assertTrue(editor.problems().findings().failures().isEmpty());
    }

    private boolean hasMarker() {
        try {
            return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                    .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("Width of 700.0 mm"));
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }
}
