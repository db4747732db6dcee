package org.batten.api;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Holds a bundle's exported packages against those of a release, by bnd's rules of semantic versioning. */
final class Baseline {
    private Baseline() {}

    /** Describes a bundle's exported packages. */
    static String describe(Path bundle) throws Exception {
        try (Jar jar = new Jar(bundle.toFile())) {
            return ApiText.write(new DiffPluginImpl().tree(jar).get("<api>").serialize());
        }
    }

    /** Returns a message for each package whose version does not own up to how it has changed. */
    static List<String> violations(String released, String current) throws Exception {
        Tree before = new DiffPluginImpl().deserialize(ApiText.read(released));
        Tree after = new DiffPluginImpl().deserialize(ApiText.read(current));
        List<String> violations = new ArrayList<>();
        for (Diff change : after.diff(before).getChildren()) {
            if (change.getDelta() == Delta.REMOVED) {
                violations.add(change.getName() + " is no longer exported");
            } else if (change.getDelta() != Delta.ADDED) {
                Version old = version(change.getOlder());
                Version needed =
                        switch (change.getDelta()) {
                            case MAJOR -> new Version(old.getMajor() + 1);
                            case MINOR -> new Version(old.getMajor(), old.getMinor() + 1);
                            default -> old;
                        };
                if (version(change.getNewer()).compareTo(needed) < 0) {
                    violations.add(change.getName() + " needs version " + needed + ":" + details(change, ""));
                }
            }
        }
        return violations;
    }

    private static Version version(Tree exported) {
        for (Tree child : exported.getChildren()) {
            if (child.getType() == Type.VERSION) {
                return new Version(child.getName());
            }
        }
        return Version.LOWEST;
    }

    private static String details(Diff change, String place) {
        StringBuilder text = new StringBuilder();
        for (Diff child : change.getChildren()) {
            String name = place + " " + child.getName();
            switch (child.getDelta()) {
                case ADDED, REMOVED -> text.append("\n  " + child.getDelta() + name);
                default -> text.append(details(child, name));
            }
        }
        return text.toString();
    }
}
