package dev.steertune.levels.internal;

import dev.steertune.levels.internal.ldtk.LdtkReader;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.movingai.MovingAiReader;
import dev.steertune.levels.internal.saved.SavedLevelReader;
import dev.steertune.levels.internal.tiled.TiledReader;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of level file, told apart by their ending, or by their keys if several share it. */
enum LevelFormat {
    TILED,
    LDTK,
    MOVING_AI_MAP,
    MOVING_AI_SCEN,
    SAVED;

    private static final Pattern TILED_KEY = key("tilewidth");
    private static final Pattern LDTK_KEY = key("jsonVersion|layerInstances");
    private static final Pattern SAVED_KEY = key("shapes");
    private static final Pattern SCENARIO_KEY = key("agents");

    /** Empty for a scenario, or any other file. */
    static Optional<LevelFormat> of(Path file) {
        String name = file.toString();
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "tmx", "tmj", "xml" -> Optional.of(TILED);
            case "ldtk", "ldtkl" -> Optional.of(LDTK);
            case "map" -> Optional.of(MOVING_AI_MAP);
            case "scen" -> Optional.of(MOVING_AI_SCEN);
            case "json" -> ofContent(file);
            default -> Optional.empty();
        };
    }

    /** The levels of a file that is known to be a level, whatever it is called. */
    static List<LevelData> read(Path file, ImportOptions options) {
        LevelFormat format = of(file).or(() -> ofContent(file)).orElseGet(() -> unknown(file));
        if (format != LDTK && !options.levelNames().isEmpty()) {
            throw new InputException(file + ": only an LDtk project has several levels; leave out --level-name");
        }
        return switch (format) {
            case TILED -> List.of(TiledReader.read(file, options));
            case LDTK -> LdtkReader.read(file, options);
            case MOVING_AI_MAP -> List.of(MovingAiReader.readMap(file, options));
            case MOVING_AI_SCEN -> List.of(MovingAiReader.readProblems(file, options));
            case SAVED -> List.of(SavedLevelReader.read(file, options));
        };
    }

    /** Tiled's reader says best what is wrong with a damaged map. */
    private static LevelFormat unknown(Path file) {
        if (TextFiles.peek(file).isBlank()) {
            throw new InputException(file + ":1: this is empty; save the level again");
        }
        return TILED;
    }

    private static Optional<LevelFormat> ofContent(Path file) {
        String text = TextFiles.peek(file);
        // A scenario names its agents before its long lists, so this is quick for the files that jobs mostly name.
        boolean scenario = SCENARIO_KEY.matcher(text).find();
        if (text.stripLeading().startsWith("<")
                || (scenario
                        ? text.contains("\"tilewidth\"")
                        : TILED_KEY.matcher(text).find())) {
            return Optional.of(TILED);
        } else if (scenario) {
            return Optional.empty();
        } else if (LDTK_KEY.matcher(text).find()) {
            return Optional.of(LDTK);
        }
        return text.contains(SavedLevelReader.FORMAT) || SAVED_KEY.matcher(text).find()
                ? Optional.of(SAVED)
                : Optional.empty();
    }

    private static Pattern key(String names) {
        return Pattern.compile("(?i)(?:" + names + ")\\s*+[\"']?\\s*+:");
    }
}
