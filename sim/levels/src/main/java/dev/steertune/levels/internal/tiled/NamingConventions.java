package dev.steertune.levels.internal.tiled;

import dev.steertune.levels.internal.model.Marker.Role;
import dev.steertune.simulator.spi.document.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What level designers mean by the names that they give to layers, objects and properties. */
final class NamingConventions {
    private static final String SOLID_WORDS = "colli[sz]ions?|colliders?|collides?|collid[ae]bles?|solids?|walls?"
            + "|obstacles?|block(s|ed|ing|ers?)?|barriers?|impass[ai]ble|unwalkable";
    private static final Pattern SOLID = Pattern.compile("(\\w*(collision|collider))s?|physics|" + SOLID_WORDS);
    private static final Pattern SCENERY = Pattern.compile("no[nt]?|noco.*|nonco.*|deco\\w*|shadows?|background|bg");
    private static final Pattern SOLID_PROPERTY = Pattern.compile("(is|has|can|ge)?(" + SOLID_WORDS + ")");
    private static final Pattern OPEN_PROPERTY = Pattern.compile("(is)?(walkable|passable)");
    private static final Pattern SENSOR = Pattern.compile("sensors?|triggers?");
    private static final Pattern YES = Pattern.compile("true|yes|1", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO = Pattern.compile("false|no|0", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST = 200;
    private static final Pattern TWO_WORDS = Pattern.compile("(?i)(pick|power)[-_ ]?up");
    private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** In this order, so that "coin spawn" is a pick-up and "player goal" a goal. */
    private static final List<Map.Entry<Role, Pattern>> ROLES = List.of(
            Map.entry(Role.PICKUP, Pattern.compile("(pickup|coin|gem|item|collect[ai]ble|powerup|treasure)s?|loot")),
            Map.entry(Role.GOAL, Pattern.compile("(goal|exit|target|destination|end(point)?)s?|finish")),
            Map.entry(Role.START, Pattern.compile("((player)?(start|spawn)(point|er)?|player|hero)s?")));

    private NamingConventions() {}

    static boolean isCollisionLayer(String name) {
        return hasWord(name, SOLID) && !hasWord(name, SCENERY);
    }

    /** True for {@code collides = true} and the like, false for {@code solid = false} or {@code walkable = true}. */
    static Optional<Boolean> declaredSolid(Map<String, String> properties) {
        return properties.entrySet().stream()
                .flatMap(property -> verdict(Spelling.fold(property.getKey()), property.getValue()).stream())
                .reduce(Boolean::logicalOr);
    }

    static Optional<Role> role(String name) {
        return ROLES.stream()
                .filter(role -> hasWord(name, role.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A sensor, or a marker and nothing else: "exit 2" is passable, and "exit gate" may well be solid. */
    static boolean isPassable(String name) {
        return hasWord(name, SENSOR)
                || (!words(name).isEmpty()
                        && words(name).stream().allMatch(word -> role(word).isPresent()));
    }

    private static Optional<Boolean> verdict(String name, String value) {
        boolean yes = YES.matcher(value).matches();
        if (!yes && !NO.matcher(value).matches()) {
            return Optional.empty();
        }
        if (SOLID_PROPERTY.matcher(name).matches()) {
            return Optional.of(yes);
        }
        return OPEN_PROPERTY.matcher(name).matches() ? Optional.of(!yes) : Optional.empty();
    }

    private static boolean hasWord(String name, Pattern word) {
        return words(name).stream().anyMatch(word.asMatchPredicate());
    }

    private static List<String> words(String name) {
        String start = name.substring(0, Math.min(name.length(), LONGEST));
        return Arrays.stream(WORD_BREAK.split(TWO_WORDS.matcher(start).replaceAll("$1up")))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
