package dev.steertune.codegen.internal.writer;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Stream;

/** Spells names and literals. */
public final class SourceSpelling {
    private SourceSpelling() {}

    public static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** {@code SQUARE_ROOT} as {@code SquareRoot}. */
    public static String pascalCase(String constant) {
        return Stream.of(constant.toLowerCase(Locale.ROOT).split("_", -1))
                .map(SourceSpelling::capitalised)
                .collect(joining());
    }

    /** {@code SQUARE_ROOT} as {@code square-root}. */
    public static String kebabCase(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The fewest digits that read back as a finite float or double. {@code toString} differs between JDKs. */
    public static String digits(Number number) {
        BigDecimal exact = new BigDecimal(number.doubleValue());
        for (int length = 1; ; length++) {
            BigDecimal rounded = exact.round(new MathContext(length)).stripTrailingZeros();
            boolean same = number instanceof Float
                    ? rounded.floatValue() == number.floatValue()
                            && (float) rounded.doubleValue() == number.floatValue()
                    : rounded.doubleValue() == number.doubleValue();
            if (same) {
                int exponent = rounded.precision() - rounded.scale() - 1;
                return Math.abs(exponent) < 7
                        ? rounded.toPlainString()
                        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
            }
        }
    }

    /** Text as ASCII between quotes, with escapes that all the languages share. */
    public static String quoted(Object text, char quote) {
        StringBuilder literal = new StringBuilder().append(quote);
        text.toString().chars().forEach(c -> {
            int named = "\n\r\t\b\f\\".indexOf(c);
            if (named >= 0 || c == quote) {
                literal.append('\\').append(c == quote ? quote : "nrtbf\\".charAt(named));
            } else {
                literal.append(c < ' ' || c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c));
            }
        });
        return literal.append(quote).toString();
    }
}
