package org.batten.formats.internal.iges;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.batten.model.Unit;

/** The units of the global section. */
final class IgesUnits {
    /** The names by flag, from 1. Flag 3 says that the name decides. */
    private static final List<String> NAMES =
            List.of("INCH", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");

    private IgesUnits() {}

    static Optional<Unit> of(int flag, String name) {
        String symbol = flag >= 1 && flag <= NAMES.size() && flag != 3 ? NAMES.get(flag - 1) : name.strip();
        return symbol.equalsIgnoreCase("INCH") || flag == 0 && symbol.isEmpty()
                ? Optional.of(Unit.INCH)
                : Unit.ofSymbol(symbol);
    }

    static String nameOf(Unit unit) {
        return unit == Unit.INCH ? "INCH" : unit.symbol().toUpperCase(Locale.ROOT);
    }

    /** Returns a unit's flag, or 0 if IGES does not have it. */
    static int flagOf(Unit unit) {
        return NAMES.indexOf(nameOf(unit)) + 1;
    }
}
