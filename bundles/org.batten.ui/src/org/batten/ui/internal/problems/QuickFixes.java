package org.batten.ui.internal.problems;

import java.util.List;
import java.util.stream.Stream;
import org.batten.model.check.Finding;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;

/** Offers a finding's remedy as the Quick Fix of its marker. */
@NonNullByDefault({})
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Problems.open().stream()
                .flatMap(
                        problems -> problems.remedyOf(marker).stream().map(remedy -> new Fix(problems, marker, remedy)))
                .toArray(IMarkerResolution[]::new);
    }

    private static final class Fix extends WorkbenchMarkerResolution {
        private final Problems problems;
        private final IMarker marker;
        private final Finding.Remedy remedy;

        Fix(Problems problems, IMarker marker, Finding.Remedy remedy) {
            this.problems = problems;
            this.marker = marker;
            this.remedy = remedy;
        }

        @Override
        public String getLabel() {
            return remedy.label();
        }

        @Override
        public String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IMarker[] findOtherMarkers(IMarker[] markers) {
            return Stream.of(markers)
                    .filter(other -> !other.equals(marker))
                    .filter(other -> problems.remedyOf(other)
                            .filter(found -> found.operation().equals(remedy.operation()))
                            .isPresent())
                    .toArray(IMarker[]::new);
        }

        @Override
        public void run(IMarker chosen) {
            run(new IMarker[] {chosen}, null);
        }

        @Override
        public void run(IMarker[] markers, IProgressMonitor monitor) {
            problems.mend(List.of(markers));
        }
    }
}
