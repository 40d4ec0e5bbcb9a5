package dev.steertune.bridges.internal.gdx;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Identifiers in plain ASCII, whatever text they are made from. */
final class JavaIdentifiers {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

    private JavaIdentifiers() {}

    /** "CollisionAvoidance" for "collision-avoidance". */
    static String capitalised(String text) {
        StringBuilder name = new StringBuilder();
        WORD.matcher(text)
                .results()
                .forEach(word -> name.append(Character.toUpperCase(word.group().charAt(0)))
                        .append(word.group().substring(1)));
        return name.substring(0, Math.min(name.length(), 60));
    }

    /** The name, with a number if it is taken in any letter case; it is then taken. */
    static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + number;
        }
        return free;
    }
}
