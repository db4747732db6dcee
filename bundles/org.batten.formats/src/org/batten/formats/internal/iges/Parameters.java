package org.batten.formats.internal.iges;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.batten.formats.internal.reading.BadEntity;
import org.batten.formats.internal.text.Decimals;
import org.batten.formats.internal.text.DoubleList;
import org.batten.geometry.Vector3;

/** An entity's values, numbered as in the specification: the entity's type is 0. */
final class Parameters {
    static final Parameters NONE = new Parameters(new DoubleList(), Map.of());

    private final DoubleList numbers;
    private final Map<Integer, String> strings;

    /** Shares the list, so the parameters hold only until that changes. */
    Parameters(DoubleList numbers, Map<Integer, String> strings) {
        this.numbers = numbers;
        this.strings = strings;
    }

    /** Returns a copy that can be kept while further entities are read. */
    Parameters copy() {
        return new Parameters(numbers.copy(), strings);
    }

    int size() {
        return numbers.size();
    }

    double number(int index) {
        require(index + 1L);
        return numbers.get(index);
    }

    /** Returns a value that may be left off the end, and is then 0. */
    double optional(int index) {
        return index < numbers.size() ? numbers.get(index) : 0;
    }

    int integer(int index) {
        return (int) number(index);
    }

    /** Returns a count of things that follow, which the entity must be long enough for. */
    int count(int index) {
        double count = number(index);
        if (count < 0 || count > numbers.size() || count != (int) count) {
            throw new BadEntity("parameter " + index + " gives a count of " + Decimals.shown(count) + ", but there are "
                    + (numbers.size() - 1) + " parameters");
        }
        return (int) count;
    }

    Vector3 vector(int index) {
        return Vector3.of(number(index), number(index + 1), number(index + 2));
    }

    double[] range(int from, long count) {
        require(from + count);
        return numbers.range(from, (int) count);
    }

    /** Tells whether some values are all 1, as the weights of most splines are. */
    boolean allOne(int from, int count) {
        require((long) from + count);
        for (int i = from; i < from + count; i++) {
            if (numbers.get(i) != 1) {
                return false;
            }
        }
        return true;
    }

    /** Returns the pointers that follow their count. */
    List<Integer> pointers(int countIndex) {
        return pointers(countIndex + 1, count(countIndex), 1);
    }

    List<Integer> pointers(int first, int count, int stride) {
        return IntStream.range(0, count)
                .mapToObj(i -> integer(first + i * stride))
                .toList();
    }

    String text(int index) {
        return strings.getOrDefault(index, "");
    }

    private void require(long size) {
        if (size > numbers.size()) {
            throw new BadEntity(
                    "it has " + Math.max(0, numbers.size() - 1) + " parameters, and needs at least " + (size - 1));
        }
    }
}
