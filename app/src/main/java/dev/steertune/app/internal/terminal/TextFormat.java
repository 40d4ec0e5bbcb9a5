package dev.steertune.app.internal.terminal;

import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.results.spi.MetricFormat;
import java.io.File;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Locale;

/** Formats numbers, users' text and shell arguments for the terminal. */
public final class TextFormat {
    private TextFormat() {}

    /** A share as a percentage that is 100 only if it is all, and anything else to three digits. */
    public static String mean(String metric, double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (MetricFormat.isShare(metric)) {
            return new MetricFormat(metric, 0).mean(value);
        }
        int digits = Math.max(3, Long.toString((long) Math.abs(value)).length());
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A mean, and its interval if it has one, to the digits that the interval supports. */
    public static String estimate(String metric, Estimate estimate) {
        MetricFormat format = MetricFormat.of(metric, estimate.mean(), estimate);
        String interval = format.interval(estimate);
        return format.mean(estimate.mean()) + (interval.isEmpty() ? "" : " (" + interval + ")");
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A user's text, without the control characters by which it could drive the terminal. */
    public static String text(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A path as a shell must be given it. */
    public static String argument(Path path) {
        return argument(path.toString());
    }

    public static String argument(String text) {
        return argument(text, File.separatorChar == '\\');
    }

    /** Windows's shell knows no single quotes, and its paths hold no double ones. */
    public static String argument(String text, boolean onWindows) {
        if (onWindows) {
            return text.matches("[\\w./:\\\\+-]+") ? text : '"' + text + '"';
        }
        return text.matches("[\\w./:,+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
