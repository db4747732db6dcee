package org.batten.ui.internal.inspect;

import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.model.CurveEntry;
import org.batten.ui.internal.canvas.Overlay;
import org.batten.ui.internal.canvas.Toggle;
import org.batten.ui.internal.model.Snapshot;
import org.batten.ui.internal.render.Camera;
import org.batten.ui.internal.render.Ink;
import org.batten.ui.internal.render.Sketch;
import org.batten.ui.internal.render.Trace;

/**
 * The curvature comb. Teeth point away from the centre of curvature, and their length is in proportion to it. The scale
 * stays while the same curves are edited, so that a change shows as a change.
 */
public final class CombOverlay implements Overlay {
    public static final String TOGGLE = "org.batten.ui.toggleComb";

    /** The usual length of a tooth in points, and at most its share of the largest curve's size. */
    private static final double USUAL_LENGTH = 56;

    private static final double USUAL_SHARE = 0.15;

    /** Teeth are cut at this multiple of the usual length, and the outline is left open there. */
    private static final double LONGEST = 5;

    private static final double USUAL_SPACING = 8;

    private final Toggle toggle = Toggle.of(TOGGLE);
    private volatile CombScale scale = CombScale.NONE;
    private volatile double gain = 1;
    private volatile double density = 1;

    /** Multiplies the length of the teeth. */
    void setGain(double value) {
        gain = value;
    }

    /** Multiplies the number of teeth. */
    void setDensity(double value) {
        density = value;
    }

    @Override
    public void draw(Sketch sketch, Snapshot snapshot) {
        if (!toggle.isOn()) {
            scale = CombScale.NONE;
            return;
        }
        List<CurveEntry> bent = snapshot.subjects().stream()
                .filter(entry -> entry.curve().toNurbs().degree() > 1)
                .toList();
        List<String> names = bent.stream().map(CurveEntry::name).toList();
        List<Trace> traces = bent.stream().map(snapshot.scene()::trace).toList();
        CombScale used = scale.names().equals(names) ? scale : CombScale.of(names, traces);
        scale = used;
        Camera camera = sketch.camera();
        double usual = Math.min(USUAL_LENGTH / camera.scale(), USUAL_SHARE * used.size());
        Box window = camera.window().grown(LONGEST * usual * camera.scale());
        for (Trace trace : traces) {
            sketch.cancellation().check();
            CombSamples samples = new CombSamples(trace, camera, window, USUAL_SPACING / density);
            draw(sketch, samples, gain * usual / used.curvature(), LONGEST * usual);
        }
    }

    private static void draw(Sketch sketch, CombSamples samples, double lengthPerCurvature, double longest) {
        Bending bending = samples.evaluate();
        Vector3 lastTip = null;
        for (int i = 0; i < samples.count(); i++) {
            Vector3 tooth = bending.curvature(i).times(-lengthPerCurvature);
            double length = tooth.norm();
            if (!Double.isFinite(length)) {
                lastTip = null;
                continue;
            }
            Vector3 tip = bending.point(i).plus(Math.min(1, longest / length), tooth);
            if (samples.isTooth(i)) {
                sketch.pen(Ink.COMB, 0.55);
                sketch.line(bending.point(i), tip);
            }
            if (lastTip != null && length <= longest && !samples.followsGap(i)) {
                sketch.pen(Ink.COMB, 1.3);
                sketch.line(lastTip, tip);
            }
            lastTip = length <= longest ? tip : null;
        }
    }
}
