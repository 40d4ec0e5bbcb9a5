package dev.steertune.results.internal.report;

import dev.steertune.simulator.spi.template.Templates;
import java.util.Locale;

/** Helpers for writing HTML and SVG: escaping, templates and formatting. */
public final class Markup {
    private Markup() {}

    /** Keeps a user's text as text in an element or an attribute. XML has no way to write some characters. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** A text file from the class path, by its path from this package or from the root. */
    public static String resource(String name) {
        return Templates.read(Markup.class, name);
    }

    public static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
