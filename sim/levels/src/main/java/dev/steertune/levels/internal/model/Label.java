package dev.steertune.levels.internal.model;

import dev.steertune.levels.internal.model.Marker.Role;
import dev.steertune.simulator.spi.document.NameMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The name, classes and custom properties of a layer, tile or object, and what the designer means by them. */
public final class Label {
    public static final Label NONE = new Label("", List.of(), Map.of());

    /** A longer name is a sentence, such as the text of a sign. */
    private static final int MOST_MARKER_WORDS = 4;

    private final String name;
    private final List<String> classes;
    private final Map<String, String> properties;
    /** The words of the name and of each class. */
    private final List<List<String>> phrases = new ArrayList<>();

    /** A member of a class property has a dotted name, such as "physics.solid". */
    public Label(String name, List<String> classes, Map<String, String> properties) {
        this.name = name;
        this.classes = classes.stream().filter(it -> !it.isEmpty()).toList();
        this.properties = properties;
        phrases.add(NameKeywords.words(name));
        this.classes.forEach(it -> phrases.add(NameKeywords.words(it)));
        phrases.removeIf(List::isEmpty);
    }

    public static Label named(String name) {
        return new Label(name, List.of(), Map.of());
    }

    public String name() {
        return name;
    }

    public List<String> classes() {
        return classes;
    }

    public Map<String, String> properties() {
        return properties;
    }

    /** With the properties of a tile's tileset or an object's tile, and its classes if this has none. */
    public Label inheriting(Label parent) {
        Map<String, String> merged = new HashMap<>(parent.properties);
        if (declaredSolid().isPresent()) {
            merged.entrySet().removeIf(it -> SolidProperties.meaning(it).isPresent());
        }
        merged.putAll(properties);
        return new Label(name, classes.isEmpty() ? parent.classes : classes, merged);
    }

    /** True for {@code collides = true} and the like, false for {@code solid = false} or {@code walkable = true}. */
    public Optional<Boolean> declaredSolid() {
        return properties.isEmpty()
                ? Optional.empty()
                : properties.entrySet().stream()
                        .flatMap(it -> SolidProperties.meaning(it).stream())
                        .reduce(Boolean::logicalOr);
    }

    public boolean isAnonymous() {
        return phrases.isEmpty();
    }

    public boolean mentions(NameKeywords... meanings) {
        for (NameKeywords meaning : meanings) {
            if (anyPhrase(meaning::isIn)) {
                return true;
            }
        }
        return false;
    }

    /** For a layer or group, any solid word is enough. */
    public boolean namesSolidLayer() {
        return anyPhrase(words -> !NameKeywords.SCENERY.isIn(words)
                && (NameKeywords.COLLISION.isIn(words)
                        || NameKeywords.BARRIER.isIn(words)
                        || words.contains("physics")));
    }

    /** For a tile or object the main word counts: "stone wall" is solid, and "wall torch" is not. */
    public boolean namesSolid() {
        return anyPhrase(words -> !NameKeywords.SCENERY.isIn(words)
                        && (NameKeywords.COLLISION.isIn(words) || endsIn(words, NameKeywords.BARRIER)))
                && !mentions(NameKeywords.SENSOR, NameKeywords.SIGN, NameKeywords.FAKE);
    }

    /** A sensor, or a marker and nothing else: "exit 2" is passable, and "exit gate" may well be solid. */
    public boolean isPassable() {
        return !declaredSolid().orElseGet(() -> !mentions(NameKeywords.SENSOR) && !anyPhrase(Label::isOnlyMarker));
    }

    public Optional<Role> role() {
        if (isAnonymous() || mentions(NameKeywords.SIGN)) {
            return Optional.empty();
        }
        return phrases.stream().flatMap(words -> role(words).stream()).findFirst();
    }

    /** In this order, so that "coin spawn" is a pick-up and "player goal" a goal. */
    private static Optional<Role> role(List<String> words) {
        // A lone s is what remains of a possessive, as in "Player's House".
        if (words.size() > MOST_MARKER_WORDS || words.indexOf("s") > 0) {
            return Optional.empty();
        } else if (NameKeywords.PICKUP.isIn(words)) {
            return Optional.of(Role.PICKUP);
        } else if (NameKeywords.GOAL.isIn(words)) {
            return Optional.of(Role.GOAL);
        }
        return NameKeywords.START.isIn(words) || endsIn(words, NameKeywords.PLAYER)
                ? Optional.of(Role.START)
                : Optional.empty();
    }

    private static boolean isOnlyMarker(List<String> words) {
        return words.stream().allMatch(word -> role(List.of(word)).isPresent());
    }

    private static boolean endsIn(List<String> words, NameKeywords meaning) {
        int last = words.size() - 1;
        while (last > 0 && NameKeywords.FILLER.has(words.get(last))) {
            last--;
        }
        return meaning.has(words.get(last));
    }

    private boolean anyPhrase(Predicate<List<String>> test) {
        for (List<String> words : phrases) {
            if (test.test(words)) {
                return true;
            }
        }
        return false;
    }

    /** As a message shows it. */
    public String quoted() {
        return "'" + NameMatcher.abridged(name.isEmpty() && !classes.isEmpty() ? classes.get(0) : name) + "'";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Label label
                && name.equals(label.name)
                && classes.equals(label.classes)
                && properties.equals(label.properties);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, classes, properties);
    }
}
