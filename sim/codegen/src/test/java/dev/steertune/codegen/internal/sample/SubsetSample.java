package dev.steertune.codegen.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Java whose meaning is easily lost in another language. Each result is a number, so that all can be compared. */
@SuppressWarnings({"EnumOrdinal", "NarrowCalculation", "IntFloatConversion"})
public final class SubsetSample {
    enum Side {
        LEFT,
        RIGHT,
        NEITHER
    }

    enum Scale {
        HALF(0.5),
        TWICE(2);

        private final double factor;

        Scale(double factor) {
            this.factor = factor;
        }

        double of(double value) {
            return factor * value;
        }
    }

    record Interval(double low, double high) {
        Interval {
            high = Math.max(low, high);
        }
    }

    interface Area {
        double area(double size);

        default double doubled(double size) {
            return 2 * area(size);
        }
    }

    static final class Square implements Area {
        @Override
        public double area(double side) {
            return side * side;
        }
    }

    static final class Counter {
        int value = 1;

        void raise(int limit) {
            if (value > limit) {
                return;
            }
            value *= 2;
        }
    }

    private final double[] results = new double[60];
    private int count;
    private double state = 1;

    @Exported
    @EveryFrame
    public double[] run(int seven, double tenth) {
        integers(seven);
        fractions(tenth);
        calls(tenth);
        Counter counter = new Counter();
        aliases(counter, counter, null);
        control(seven);
        collections(seven);
        text(seven);
        return Arrays.copyOf(results, count);
    }

    private void integers(int seven) {
        add(-seven / 2);
        add(-seven % 3);
        add(1.0 / (0 * -seven + 1));
        add((int) (-seven / 2.0));
        add(hash(seven));
        add(hash(-seven) >> 3);
        int shrunk = seven;
        shrunk /= 2;
        add(shrunk - (seven - 1));
    }

    private static int hash(int value) {
        int mixed = value * 0x9E3779B9 + 0x7FFFFFFF;
        return (mixed << 5) ^ (mixed >>> 15);
    }

    private void fractions(double tenth) {
        float narrow = (float) tenth;
        add(narrow * 3 + 0.7f);
        add(narrow * tenth);
        add(Math.rint(25 * tenth) + 10 * Math.rint(35 * tenth));
        add(Math.signum(-tenth) + Math.floor(-tenth) + Math.ceil(tenth));
        add(-7.5 % (20 * tenth));
        add(Double.isFinite(tenth / 0) || !Double.isNaN(0 * Math.sqrt(-tenth)) ? 1 : 0);
    }

    /** Arguments that are themselves calls of the same method, or that change what an earlier one read. */
    private void calls(double tenth) {
        add(mix(mix(1, tenth), mix(tenth, 3)));
        add(mix(state, advance()));
        Area square = new Square();
        add(square.doubled(tenth));
        add(square instanceof Square ? Scale.HALF.of(tenth) + Scale.TWICE.ordinal() : 0);
        add(new Interval(2, tenth).high());
        add(mix(tenth));
        advanced().add(2 * state);
    }

    private static double mix(double first) {
        return mix(first, 5);
    }

    private static double mix(double first, double second) {
        double difference = first - second;
        return difference * first;
    }

    private SubsetSample advanced() {
        state += 1;
        return this;
    }

    private double advance() {
        state += 2;
        return state;
    }

    /** Fields that change between two reads, under another name or in a call, and one that must not be read at all. */
    private void aliases(Counter counter, Counter same, Counter missing) {
        add(counter.value + counter.value);
        same.value = 3;
        add(counter.value * counter.value);
        for (int i = 0; i < 3; i++) {
            add(counter.value + counter.value + halved(i));
            same.raise(5);
            if (missing != null) {
                add(missing.value);
            }
        }
    }

    private static int halved(int value) {
        if (value < 1) {
            return -1;
        }
        value /= 2;
        return value;
    }

    private void control(int seven) {
        int sum = 0;
        for (int i = 0; i < seven; i++) {
            if (i % 2 == 0) {
                continue;
            }
            int in = i * i;
            sum += in;
        }
        int in = 0;
        for (int step = 1; in < seven; step *= 2) {
            in += step;
            if (step == 2) {
                continue;
            }
            sum++;
        }
        add(sum + in);
        for (Side side : Side.values()) {
            switch (side) {
                case LEFT, NEITHER -> add(side.ordinal());
                default -> add(sign(side));
            }
        }
    }

    private static int sign(Side side) {
        return switch (side) {
            case LEFT -> 1;
            case RIGHT -> -1;
            case NEITHER -> 0;
        };
    }

    private void collections(int seven) {
        int[] numbers = {1, 2, 3, 4, seven};
        int[] copy = numbers.clone();
        System.arraycopy(numbers, 0, numbers, 1, 3);
        Arrays.fill(copy, 1, 3, 9);
        for (int number : Arrays.copyOf(numbers, 6)) {
            add(number);
        }
        add(copy[2] + copy[3]);
        List<String> names = new ArrayList<>(List.of("a", "b", "c"));
        names.remove("b");
        names.add("d");
        names.remove(0);
        add(names.indexOf("d") + 10 * names.size());
        Map<String, String> map = new LinkedHashMap<>();
        map.put("__proto__", "x");
        add(map.get("constructor") == null && map.get("__proto__") != null ? 1 : 0);
    }

    private void text(int seven) {
        StringBuilder built = new StringBuilder();
        built.append(seven).append('.').append("25e" + 1 + 0);
        String digits = built.toString();
        add(Double.parseDouble(digits));
        add(digits.charAt(0) - '0' + digits.substring(1, 3).length());
        add(("\"\\\n\u00e9" + (char) (seven + 'a')).indexOf('h'));
        add(Double.parseDouble(Double.toString(1.0 / seven)));
    }

    private void add(double result) {
        results[count] = result;
        count++;
    }
}
