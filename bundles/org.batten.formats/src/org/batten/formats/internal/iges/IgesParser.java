package org.batten.formats.internal.iges;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.Limits;
import org.batten.geometry.GeometryException;
import org.batten.geometry.curve.Curve;
import org.batten.model.Unit;
import org.batten.model.format.FormatException;

/** Reads the sections of an IGES file in one pass. Curves are made as their parameters go by. */
final class IgesParser {
    private static final int MAX_ENTITIES = 2_000_000;

    private final Records records;
    private final DocumentBuilder document;
    private final ParameterText text = new ParameterText();
    private final List<IgesEntity> entities = new ArrayList<>();
    private char section;

    /** The number of the current parameter record. */
    private int sequence = 1;

    private double resolution;
    private long points;
    private long keptNumbers;

    IgesParser(InputStream in, DocumentBuilder document) throws IOException {
        records = new Records(in);
        this.document = document;
    }

    List<IgesEntity> parse() throws IOException {
        section = records.next();
        if (section == 'C' || section == 'B') {
            throw new FormatException(1, "compressed and binary IGES are not read; save it in the usual text form");
        }
        while (section == 'S') {
            section = records.next();
        }
        expect('G', "global");
        global();
        while (section == 'D') {
            directoryEntry();
        }
        if (!entities.isEmpty()) {
            expect('P', "parameter");
        }
        parameters();
        if (section != 'T') {
            document.warn(records.line(), "the file has no terminate record; it may have been cut short");
        }
        return entities;
    }

    /** Returns the distance within which the file says that points coincide, or 0. */
    double resolution() {
        return resolution;
    }

    private void expect(char letter, String name) {
        if (section != letter) {
            throw new FormatException(
                    records.line(),
                    section == 0
                            ? "the file ends before a " + name + " record of IGES"
                            : "an IGES " + name + " record, with " + letter + " in column 73, should be here");
        }
    }

    private void global() throws IOException {
        int line = records.line();
        for (; section == 'G'; section = records.next()) {
            records.appendTo(text, 0);
        }
        // The specification numbers these from 1.
        Parameters global = text.global();
        Optional<Unit> unit = IgesUnits.of((int) global.optional(13), global.text(14));
        if (unit.isPresent()) {
            document.unit(unit.get());
        } else {
            document.warn(
                    line, "the unit " + Decimals.quote(global.text(14)) + " is not known; the numbers are unchanged");
        }
        resolution = Math.max(0, global.optional(18));
        if (global.optional(12) != 0 && global.optional(12) != 1) {
            document.warn(line, "the model space scale is " + global.optional(12) + "; the numbers are unchanged");
        }
        if (!IgesWriter.SYSTEM.equals(global.text(4))) {
            document.omit("the header, colours, line styles and the entities' own types");
        }
    }

    private void directoryEntry() throws IOException {
        if (entities.size() == MAX_ENTITIES) {
            throw Limits.exceeded(records.line(), "entities", MAX_ENTITIES);
        }
        IgesEntity entity = new IgesEntity(2 * entities.size() + 1, records);
        section = records.next();
        expect('D', "directory");
        if (entity.type < 0 || records.integer(0) != entity.type) {
            throw new FormatException(
                    records.line(),
                    "the two directory records of entity " + entity.number + " do not give the same type");
        }
        entity.form = records.integer(4);
        int subscript = records.integer(Records.FIELD);
        entity.label = records.text(7).strip();
        if (!entity.label.isEmpty() && subscript > 0) {
            entity.label += " " + subscript;
        }
        entities.add(entity);
        section = records.next();
    }

    private void parameters() throws IOException {
        Map<Integer, IgesEntity> byFirstRecord = new HashMap<>();
        for (IgesEntity entity : entities) {
            byFirstRecord.put(entity.firstRecord, entity);
        }
        while (section != 0 && section != 'T') {
            if (section != 'P') {
                document.warn(records.line(), "this is no parameter record, and was skipped");
                section = records.next();
                continue;
            }
            // Some programs leave out the pointer back to the directory.
            int pointer = records.integer(Records.FIELD);
            IgesEntity owner = pointer > 0 && pointer / 2 < entities.size()
                    ? entities.get(pointer / 2)
                    : byFirstRecord.get(sequence);
            int line = records.line();
            gather(byFirstRecord.keySet(), pointer);
            if (owner != null && !owner.hasParameters) {
                owner.line = line;
                finish(owner);
            }
        }
    }

    /** Takes the records that point back to one entity. */
    private void gather(Set<Integer> firstRecords, int pointer) throws IOException {
        text.clear();
        do {
            records.appendTo(text, Records.FIELD);
            sequence += 1 + (pointer > 0 ? records.appendFollowing(text) : 0);
            section = records.next();
        } while (section == 'P'
                && records.integer(Records.FIELD) == pointer
                && (pointer > 0 || !firstRecords.contains(sequence)));
    }

    private void finish(IgesEntity entity) {
        entity.fault = "";
        entity.hasParameters = true;
        boolean curve = IgesCurves.isCurve(entity);
        if (!curve && !entity.keepsParameters()) {
            return;
        }
        try {
            Parameters parameters = text.split(false);
            if (parameters.number(0) != entity.type) {
                throw new BadEntity("its parameters are those of type " + Decimals.shown(parameters.number(0)));
            }
            if (curve) {
                Curve made = IgesCurves.of(entity, parameters, resolution);
                entity.curve = made;
                points += DocumentBuilder.pointCount(made);
                DocumentBuilder.checkSize(0, points, entity.line);
            } else {
                entity.parameters = parameters.copy();
                keptNumbers += parameters.size();
                if (keptNumbers > Limits.NUMBERS) {
                    throw Limits.exceeded(entity.line, "numbers", Limits.NUMBERS);
                }
            }
        } catch (BadEntity | GeometryException fault) {
            entity.fault = String.valueOf(fault.getMessage());
        }
    }
}
