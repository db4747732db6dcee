package org.batten.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The Curves perspective: files and outline on the left, the editor in the middle, properties on the right. */
public final class CurvesPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.18f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.42f, "left").addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("bottom", IPageLayout.BOTTOM, 0.72f, editors).addView(IPageLayout.ID_PROBLEM_VIEW);
        layout.createFolder("right", IPageLayout.RIGHT, 0.77f, editors).addView(IPageLayout.ID_PROP_SHEET);

        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addNewWizardShortcut("org.batten.ui.newFile");
    }
}
