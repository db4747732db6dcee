package org.batten.model.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.batten.geometry.AllCores;
import org.batten.geometry.Box;
import org.batten.geometry.BoxIndex;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.CompositeCurve;
import org.batten.geometry.curve.Curve;
import org.batten.geometry.curve.NurbsCurve;
import org.batten.geometry.service.CurveAnalysis;
import org.batten.geometry.service.CurveEnd;
import org.batten.geometry.service.CurveLocator;
import org.batten.geometry.service.Joint;
import org.batten.model.Arguments;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.Parameter;
import org.batten.model.Progress;
import org.batten.model.check.Check;
import org.batten.model.check.Finding;
import org.batten.model.internal.check.Ends.End;
import org.batten.model.internal.text.Figures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds ends that nearly meet, and curves that jump. */
@Component(service = Check.class)
public final class GapCheck extends CurveCheck {
    private static final Parameter MIN = Parameter.of(
            Parameter.Type.LENGTH,
            "gap-min",
            "Narrowest gap",
            "Ends that are nearer than this meet. By default 1e-6 of the drawing's size.");
    private static final Parameter MAX = Parameter.of(
            Parameter.Type.LENGTH,
            "gap-max",
            "Widest gap",
            "Ends that are further apart are meant to be. By default 1 % of the drawing's size, and at most 2 % of either curve's.");

    private static final double WIDEST = 1e-2;
    private static final double WIDEST_BESIDE_CURVE = 0.02;
    private static final double WIDEST_SIDE_BY_SIDE = 5e-4;
    private static final double SIDE_BY_SIDE = Math.toRadians(135);

    private final CurveAnalysis analysis;

    @Activate
    public GapCheck(@Reference CurveAnalysis analysis) {
        super("gap", "Gaps", "Finds loose ends that nearly meet, and jumps inside a curve.", MIN, MAX);
        this.analysis = analysis;
    }

    private static double min(Box drawing, Arguments arguments) {
        return arguments.number(MIN, partOf(drawing, COINCIDENT));
    }

    private static double max(Box drawing, Arguments arguments) {
        return arguments.number(MAX, partOf(drawing, WIDEST));
    }

    /** A gap's ends are half its width from its place, and a nearer partner of theirs is at most a width further. */
    @Override
    Reach reach(Box drawing, Arguments arguments) {
        double min = min(drawing, arguments);
        double max = max(drawing, arguments);
        return Reach.within(2 * (min + max), min, max);
    }

    @Override
    Examiner prepare(CurveDocument document, Box drawing, Arguments arguments, Progress progress) {
        return new Search(document, drawing, arguments, progress);
    }

    private final class Search implements Examiner {
        private final CurveDocument document;
        private final Ends ends;
        private final double min;
        private final double max;
        private final double share;
        private final String allowed;

        /** For each end, the index of its nearest loose neighbour or −1. */
        private final int[] partners;

        /** The curves that an end of a gap could lie on, and their index. */
        private final List<CurveEntry> near;

        private final CurveLocator locator;

        Search(CurveDocument document, Box drawing, Arguments arguments, Progress progress) {
            this.document = document;
            this.ends = new Ends(document);
            this.min = min(drawing, arguments);
            this.max = max(drawing, arguments);
            this.allowed = Figures.length(min, document);
            this.share = arguments.has(MAX) ? Double.POSITIVE_INFINITY : WIDEST_BESIDE_CURVE;
            this.partners = new int[2 * document.entries().size()];
            Arrays.fill(partners, -1);
            AllCores.forEach(ends.count(), place -> {
                progress.check();
                End end = ends.at(place);
                partners[end.index()] = partner(end);
            });
            this.near = curvesAtGaps();
            this.locator = analysis.locator(near.stream().map(CurveEntry::curve).toList(), min, progress);
        }

        /** Returns at least the curves whose boxes hold an end of a gap. Among many gaps, picking them out is no gain. */
        private List<CurveEntry> curvesAtGaps() {
            List<CurveEntry> entries = document.entries();
            int[] paired =
                    IntStream.range(0, partners.length).filter(this::isPaired).toArray();
            if (paired.length == 0 || paired.length > entries.size() / 2) {
                return paired.length == 0 ? List.of() : entries;
            }
            BoxIndex index = BoxIndex.of(
                    Arrays.stream(paired).mapToObj(ends::get).toList(),
                    end -> new Box(end.point(), end.point()).grown(min));
            boolean[] isNear = new boolean[entries.size()];
            AllCores.forEach(
                    isNear.length,
                    i -> isNear[i] =
                            index.anyIntersecting(entries.get(i).curve().bounds()));
            return IntStream.range(0, isNear.length)
                    .filter(i -> isNear[i])
                    .mapToObj(entries::get)
                    .toList();
        }

        /** Reports a pair once, from the earlier of two ends that are each other's nearest. */
        @Override
        public List<Finding> of(int index, CurveEntry entry) {
            List<Finding> findings = new ArrayList<>();
            for (int own = 2 * index; own < 2 * index + 2; own++) {
                if (partners[own] > own && isPaired(own)) {
                    End end = ends.get(own);
                    End other = ends.get(partners[own]);
                    if (!endsOnAnother(end, other) && !endsOnAnother(other, end)) {
                        findings.add(finding(end, other));
                    }
                }
            }
            addJumps(entry, findings);
            return findings;
        }

        private boolean isPaired(int end) {
            return partners[end] >= 0 && partners[partners[end]] == end;
        }

        private int partner(End end) {
            return ends.meetsAnother(end, min)
                    ? -1
                    : ends.nearest(end, widestAt(end), other -> {
                        double gap = other.point().distance(end.point());
                        return gap <= widestAt(other)
                                && (other.entry() != end.entry() || gap < size(end) / 2)
                                && (Double.isInfinite(share) || !isMeant(end, other));
                    });
        }

        private double widestAt(End end) {
            return Double.isInfinite(share) ? max : Math.min(max, share * size(end));
        }

        /**
         * Tells whether two ends are meant to be apart: side by side as at a blunt trailing edge, or a row apart in a
         * table.
         */
        private boolean isMeant(End end, End other) {
            double gap = end.point().distance(other.point());
            List<Vector3> rows = end.entry().dataPoints();
            boolean rowShort = end.entry() == other.entry()
                    && rows.size() > 1
                    && gap > rows.get(0).distance(rows.get(1)) / 2;
            return rowShort
                    || gap > max * WIDEST_SIDE_BY_SIDE / WIDEST
                            && analysis.joint(
                                                    end.entry().curve(),
                                                    end.which(),
                                                    other.entry().curve(),
                                                    other.which())
                                            .angle()
                                    > SIDE_BY_SIDE;
        }

        private static double size(End end) {
            return end.entry().curve().bounds().size();
        }

        /** An end that butts against a third curve is not loose. */
        private boolean endsOnAnother(End end, End partner) {
            return locator.passes(end.point(), i -> near.get(i) != end.entry() && near.get(i) != partner.entry());
        }

        private Finding finding(End end, End other) {
            double gap = end.point().distance(other.point());
            List<CurveEntry> both =
                    end.entry() == other.entry() ? List.of(end.entry()) : List.of(end.entry(), other.entry());
            String where = both.size() == 1
                    ? "the ends of '" + end.entry().name() + "'"
                    : "'" + end.entry().name() + "' and '" + other.entry().name() + "'";
            Finding.Remedy join = new Finding.Remedy(
                    "Close the gap by joining", "join", both, Map.of("tolerance", String.valueOf(gap * 1.001)));
            return new Finding(
                    Finding.Severity.WARNING,
                    message(gap, "between " + where),
                    both,
                    end.point().plus(other.point()).times(0.5),
                    gap,
                    min,
                    Optional.of(join));
        }

        private void addJumps(CurveEntry entry, List<Finding> findings) {
            List<Joint> joints = new ArrayList<>();
            if (entry.curve() instanceof CompositeCurve composite) {
                List<Curve> segments = composite.segments();
                for (int i = composite.isPeriodic() ? 0 : 1; i < segments.size(); i++) {
                    Curve previous = segments.get(Math.floorMod(i - 1, segments.size()));
                    if (previous.endPoint().distance(segments.get(i).startPoint()) > min) {
                        joints.add(analysis.joint(segments.get(i), CurveEnd.START, previous, CurveEnd.END));
                    }
                }
            }
            if (canJump(entry.curve().toNurbs())) {
                joints.addAll(analysis.joints(entry.curve().toNurbs()));
            }
            for (Joint joint : joints) {
                if (joint.gap() > min) {
                    findings.add(new Finding(
                            Finding.Severity.WARNING,
                            message(joint.gap(), "inside '" + entry.name() + "'"),
                            List.of(entry),
                            joint.point(),
                            joint.gap(),
                            min,
                            Optional.empty()));
                }
            }
        }

        /** Tells whether an inner knot is repeated more often than the degree. */
        private static boolean canJump(NurbsCurve curve) {
            if (curve.controlPointCount() <= curve.degree() + 1 && !curve.isPeriodic()) {
                return false;
            }
            double[] knots = curve.knots();
            for (int i = 0; i + curve.degree() < knots.length; i++) {
                if (knots[i] == knots[i + curve.degree()] && knots[i] > curve.start() && knots[i] < curve.end()) {
                    return true;
                }
            }
            return false;
        }

        private String message(double gap, String where) {
            return "Gap of " + Figures.length(gap, document) + " " + where + " (tolerance " + allowed + ")";
        }
    }
}
