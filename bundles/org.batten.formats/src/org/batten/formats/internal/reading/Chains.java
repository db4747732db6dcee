package org.batten.formats.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.batten.geometry.Box;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;

/** Joins the segments of a file's composite curve. A real gap is never bridged: the chain breaks there. */
public final class Chains {
    /** The fraction of its size by which a chain's ends may miss, as when they are printed with six digits. */
    private static final double PRINTED = 1e-5;

    private Chains() {}

    /** Returns one curve, or several if there are gaps. A segment that is stored backwards is turned round. */
    public static List<Curve> join(List<Curve> segments) {
        DocumentBuilder.checkSize(
                segments.size(),
                segments.stream().mapToDouble(DocumentBuilder::pointCount).sum(),
                0);
        double tolerance = segments.stream()
                .map(Curve::bounds)
                .reduce(Box.EMPTY, Box::union)
                .tolerance(PRINTED);
        List<Curve> chains = new ArrayList<>();
        List<Curve> chain = new ArrayList<>();
        for (Curve segment : segments) {
            Vector3 reached = chain.isEmpty()
                    ? segment.startPoint()
                    : chain.get(chain.size() - 1).endPoint();
            if (reached.distance(segment.startPoint()) <= tolerance) {
                chain.add(segment);
            } else if (reached.distance(segment.endPoint()) <= tolerance) {
                chain.add(Splines.reversed(segment));
            } else {
                chains.add(joined(chain, tolerance));
                chain = new ArrayList<>(List.of(segment));
            }
        }
        if (!chain.isEmpty()) {
            chains.add(joined(chain, tolerance));
        }
        return chains;
    }

    private static Curve joined(List<Curve> chain, double tolerance) {
        if (chain.size() == 1) {
            return chain.get(0);
        }
        boolean closed =
                chain.get(0).startPoint().distance(chain.get(chain.size() - 1).endPoint()) <= tolerance;
        return closed ? CompositeCurve.contour(chain, tolerance) : CompositeCurve.of(chain, tolerance);
    }
}
