package dev.steertune.simulator.spi.document;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;

/** Reads numbers as people write them, and names what is wrong with one that could be misread. */
final class NumberParser {
    /** Room for any double written out in full. Longer ones would be slow to convert. */
    private static final int LONGEST = 400;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d[\\d_]*+\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d[\\d.]*+,\\d[\\d,.]*+([eE][-+]?\\d++)?");
    private static final Pattern FRACTION = Pattern.compile("[\\d.]++ */ *[\\d.]++");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.'\u2019 \u00a0\u202f]\\d{3})++");

    private NumberParser() {}

    static boolean isNumber(String text) {
        return text.length() <= LONGEST && NUMBER.matcher(text).matches();
    }

    static boolean hasComma(String text) {
        return COMMA.matcher(text).matches();
    }

    static double number(Node node, DoublePredicate valid, String remedy) {
        double value = Double.parseDouble(digits(node, remedy));
        if (!Double.isFinite(value) || !valid.test(value)) {
            throw node.invalid(remedy);
        }
        return value;
    }

    static long whole(Node node, long min, long max) {
        String bounds = max < Long.MAX_VALUE ? " from " + min + " to " + max : " of " + min + " or more";
        String remedy = "give a whole number" + (min == Long.MIN_VALUE ? "" : bounds);
        // In much of the world, 30.000 is thirty thousand.
        if (THOUSANDS.matcher(node.text).matches()) {
            throw node.invalid(remedy + ", with no point or space in it");
        }
        try {
            long value = new BigDecimal(digits(node, remedy)).longValueExact();
            if (value < min || value > max) {
                throw node.invalid(remedy);
            }
            return value;
        } catch (ArithmeticException e) {
            throw node.invalid(remedy);
        }
    }

    private static String digits(Node node, String remedy) {
        // Word processors and spreadsheets write a true minus sign.
        String text = node.text.replace('\u2212', '-');
        if (isNumber(text)) {
            return text.replace("_", "");
        }
        if (hasComma(text)) {
            throw node.invalid("write a decimal point, and no comma, in a number");
        }
        throw node.invalid(FRACTION.matcher(text).matches() ? "write the fraction as a decimal number" : remedy);
    }
}
