package org.batten.render.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.batten.geometry.RandomCurves;
import org.batten.geometry.Vector3;
import org.batten.geometry.curve.Curves;
import org.batten.model.CurveDocument;
import org.batten.model.CurveEntry;
import org.batten.model.DocumentChange;
import org.junit.jupiter.api.Test;

/** The tables that an edit brings up to date, against those of a scene that is made afresh. */
class SceneEditsTest {
    private final Random random = new Random(1);

    private CurveEntry entry(String name, String layer) {
        return CurveEntry.of(name, Curves.segment(Vector3.ZERO, RandomCurves.point(random)))
                .withLayer(layer);
    }

    private CurveDocument edited(CurveDocument document) {
        List<CurveEntry> entries = new ArrayList<>(document.entries());
        int at = random.nextBoolean() ? random.nextInt(entries.size()) : random.nextInt(3);
        CurveEntry chosen = entries.get(at);
        String name = "c" + random.nextInt(400);
        boolean free = entries.stream().noneMatch(entry -> entry.name().equals(name));
        switch (random.nextInt(free ? 6 : 4)) {
            case 0 -> entries.remove(at);
            case 1 -> entries.set(at, entry(chosen.name(), chosen.layer()));
            case 2 -> entries.set(at, chosen.withLayer("L" + random.nextInt(6)));
            case 3 -> Collections.swap(entries, at, random.nextInt(entries.size()));
            case 4 -> entries.add(at + 1, chosen.withName(name));
            default -> entries.add(at, entry(name, "L" + random.nextInt(6)));
        }
        return document.withEntries(entries);
    }

    @Test
    void namesLooksAndTracesFollowRandomEdits() {
        CurveDocument document = CurveDocument.of(IntStream.range(0, 200)
                .mapToObj(i -> entry("c" + i, "L" + i / 50))
                .toList());
        Scene scene = Scene.EMPTY.withDocument(document);
        Looks looks = Looks.of(document);
        for (int step = 0; step < 300; step++) {
            CurveDocument next = edited(document);
            looks = looks.after(DocumentChange.between(document, next));
            scene = scene.withDocument(next);
            document = next;
            Looks fresh = Looks.of(document);
            Map<String, CurveEntry> byName = new HashMap<>();
            for (int i = 0; i < document.entries().size(); i++) {
                CurveEntry entry = document.entries().get(i);
                byName.put(entry.name(), entry);
                assertSame(entry.curve(), scene.trace(i).curve());
                assertEquals(
                        fresh.distinct().get(fresh.indexAt(i)), looks.distinct().get(looks.indexAt(i)));
            }
            for (int i = 0; i < 400; i++) {
                assertEquals(Optional.ofNullable(byName.get("c" + i)), scene.find("c" + i));
            }
            assertEquals(CurveDocument.of(document.entries()).bounds(), document.bounds());
        }
    }
}
