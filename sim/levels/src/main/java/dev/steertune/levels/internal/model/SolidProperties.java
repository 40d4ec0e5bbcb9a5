package dev.steertune.levels.internal.model;

import dev.steertune.simulator.spi.document.NameMatcher;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a custom property, given as its name and value, says about being solid. */
public final class SolidProperties {
    private static final Pattern SOLID = Pattern.compile("(is|has|can|ge)?(colli[sz]ions?|colliders?|collides?"
            + "|collide?[ae]bles?|collidible|solids?|walls?|obstacles?|block(s|ed|ing|ers?)?|blocks?movement|barriers?"
            + "|impass[ai]ble|unwalkable)(enabled)?");
    private static final Pattern OPEN =
            Pattern.compile("(is)?(walkable|passable)|can(walk|pass)|no(collision|collide)");
    private static final Pattern SIMILAR =
            Pattern.compile("coll?i[sd]|solid|block|obstac|walkab|passab|passage|nowalk|bodytype|hitbox");
    private static final Pattern YES = Pattern.compile("(?i)true|yes|1");
    private static final Pattern NO = Pattern.compile("(?i)false|no|0");

    private SolidProperties() {}

    /** Whether it makes its owner solid or passable; empty if it does neither. */
    static Optional<Boolean> meaning(Map.Entry<String, String> property) {
        boolean yes = isTrue(property.getValue());
        if (!yes && !NO.matcher(property.getValue()).matches()) {
            return Optional.empty();
        }
        String name = NameMatcher.fold(property.getKey()).replace(".enabled", "");
        String member = name.substring(name.lastIndexOf('.') + 1);
        if (SOLID.matcher(member).matches()) {
            return Optional.of(yes);
        }
        return OPEN.matcher(member).matches() ? Optional.of(!yes) : Optional.empty();
    }

    /** Whether it seems to be about collision and is not understood, such as {@code collision = "full"}. */
    public static boolean isUnclear(Map.Entry<String, String> property) {
        if (!isSet(property.getValue()) || meaning(property).isPresent()) {
            return false;
        }
        List<String> value = NameKeywords.words(property.getValue());
        return SIMILAR.matcher(NameMatcher.fold(property.getKey())).find()
                || (value.size() == 1 && (NameKeywords.COLLISION.isIn(value) || NameKeywords.BARRIER.isIn(value)));
    }

    /** Whether it is the one that a user means by NAME, for any value but false, or by NAME=VALUE. */
    public static boolean matches(Map.Entry<String, String> property, String typed) {
        String[] parts = typed.split("=", 2);
        String value = property.getValue();
        if (!NameMatcher.fold("." + property.getKey()).endsWith(NameMatcher.fold("." + parts[0]))) {
            return false;
        }
        return parts.length == 1 ? isSet(value) : value.equalsIgnoreCase(parts[1].strip());
    }

    private static boolean isTrue(String value) {
        return YES.matcher(value).matches();
    }

    private static boolean isSet(String value) {
        return !value.isEmpty() && !NO.matcher(value).matches() && !value.equalsIgnoreCase("none");
    }
}
