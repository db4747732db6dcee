package org.batten.ui.internal.data;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.batten.geometry.curve.Curve;
import org.batten.ui.internal.Numbers;

/**
 * One column of a sheet.
 *
 * @param title its heading
 * @param text the text of a row's cell
 * @param edit the curve with a number typed into a row's cell, unless the column is read-only
 */
record Column(String title, IntFunction<String> text, Optional<BiFunction<Integer, Double, Curve>> edit) {
    static Column text(String title, IntFunction<String> text) {
        return new Column(title, text, Optional.empty());
    }

    /** Numbers are shown in full, so that a copy loses nothing. */
    static Column number(String title, IntToDoubleFunction value) {
        return text(title, row -> Numbers.exact(value.applyAsDouble(row)));
    }

    Column editedBy(BiFunction<Integer, Double, Curve> change) {
        return new Column(title, text, Optional.of(change));
    }
}
