package org.batten.ui.internal.properties;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.batten.model.BattenException;
import org.batten.ui.internal.Background;
import org.batten.ui.internal.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One row of the Properties view.
 *
 * @param label its name, unique in the sheet
 * @param value its text
 * @param edit what a typed text makes of the model, or null if the row is read-only
 */
record Property(String label, String value, @Nullable Function<String, Runnable> edit) {
    static Property of(String label, Object value) {
        return new Property(label, String.valueOf(value), null);
    }

    /** A number in full, which can be typed over. */
    static Property number(String label, double value, DoubleFunction<Runnable> edit) {
        return new Property(label, Numbers.exact(value), text -> edit.apply(Numbers.parse(text)));
    }

    void set(String text) {
        Objects.requireNonNull(edit).apply(text).run();
    }

    /** Returns why a text is refused, or null. It works out the edit without making it. */
    @Nullable
    String problem(String text) {
        try {
            Objects.requireNonNull(edit).apply(text);
            return null;
        } catch (IllegalArgumentException | BattenException e) {
            return Background.sentence(e);
        }
    }
}
