package dev.steertune.levels.internal.ldtk;

import dev.steertune.levels.internal.layers.LayerSelection;
import dev.steertune.levels.internal.layers.LayeredMap;
import dev.steertune.levels.internal.layers.MapLayer;
import dev.steertune.levels.internal.ldtk.LdtkJson.LayerInstance;
import dev.steertune.levels.internal.ldtk.LdtkJson.LevelJson;
import dev.steertune.levels.internal.ldtk.LdtkJson.Project;
import dev.steertune.levels.internal.model.Axes;
import dev.steertune.levels.internal.model.ImportOptions;
import dev.steertune.levels.internal.model.Label;
import dev.steertune.levels.internal.model.LevelData;
import dev.steertune.levels.internal.model.Shape;
import dev.steertune.levels.internal.model.SolidShapes;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.FilePatterns;
import dev.steertune.simulator.spi.document.NameMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads an LDtk project, or one level file of it. Each level keeps its own coordinates, and its edge is a wall. */
public final class LdtkReader {
    private static final int MAX_LEVELS = 1000;
    private static final int MAX_LAYERS = 1000;

    /** The file that the user named. */
    private final Path file;

    private final Path projectFile;
    private final ImportOptions options;
    private final LdtkParser parser;
    private final Project project;
    private final LdtkLayers layers;
    private final Set<String> warnings = new LinkedHashSet<>();

    private LdtkReader(Path file, ImportOptions options) {
        this.file = file;
        this.options = options;
        this.projectFile = isLevelFile(file) ? projectOf(file) : file;
        this.parser = new LdtkParser(projectFile);
        this.project = parser.parse(projectFile, Project.class);
        if (project.defs == null) {
            throw new InputException(
                    projectFile + ":1: this is not an LDtk project, as it has no defs; name the .ldtk file");
        }
        this.layers = new LdtkLayers(projectFile, project.defs);
    }

    /** The levels that have something solid; never empty. */
    public static List<LevelData> read(Path file, ImportOptions options) {
        return new LdtkReader(file, options).levels();
    }

    private List<LevelData> levels() {
        List<LayeredMap> maps = new ArrayList<>();
        if (isLevelFile(file)) {
            LevelJson level = parser.parse(file, LevelJson.class);
            maps.add(map(file, level.identifier.text(), level));
        } else {
            chosen().forEach((name, level) -> maps.add(load(name, level)));
        }
        LayerSelection selection = new LayerSelection(
                file, maps.stream().flatMap(map -> map.layers().stream()).toList(), options.collision());
        List<LevelData> levels = new ArrayList<>();
        for (LayeredMap map : maps) {
            map.toLevel(selection)
                    .ifPresentOrElse(
                            levels::add,
                            () -> warnings.add("left out level '" + map.part() + "', in which nothing is solid"));
        }
        selection.check(!levels.isEmpty());
        levels.set(0, levels.get(0).withWarnings(warnings));
        return levels;
    }

    /** By name, which starts with the world's if there are several. */
    private Map<String, LevelJson> chosen() {
        List<Map.Entry<String, LevelJson>> all = new ArrayList<>();
        project.levels.forEach(level -> all.add(Map.entry(level.identifier.text(), level)));
        project.worlds.forEach(world -> world.levels.forEach(level -> all.add(Map.entry(
                (project.worlds.size() > 1 ? NameMatcher.abridged(world.identifier.strip()) + "/" : "")
                        + level.identifier.text(),
                level))));
        if (all.isEmpty()) {
            throw new InputException(file + ":1: the project has no levels; add one in LDtk");
        } else if (all.size() > MAX_LEVELS) {
            throw SolidShapes.tooLarge(file, "the project has more than " + MAX_LEVELS + " levels");
        }
        List<String> names = all.stream().map(Map.Entry::getKey).toList();
        for (String typed : options.levelNames()) {
            if (names.stream().noneMatch(name -> answersTo(name, typed))) {
                throw new InputException(file + ": no level is called "
                        + Label.named(typed).quoted() + "; " + NameMatcher.remedy(typed, names));
            }
        }
        Map<String, LevelJson> chosen = new LinkedHashMap<>();
        for (Map.Entry<String, LevelJson> level : all) {
            if ((options.levelNames().isEmpty()
                            || options.levelNames().stream().anyMatch(typed -> answersTo(level.getKey(), typed)))
                    && chosen.put(level.getKey(), level.getValue()) != null) {
                throw LdtkParser.error(
                        file, level.getValue().identifier.line(), "two levels are called '" + level.getKey() + "'");
            }
        }
        return chosen;
    }

    private static boolean answersTo(String name, String typed) {
        return NameMatcher.fold("/" + name + "/").contains(NameMatcher.fold("/" + typed + "/"));
    }

    private LayeredMap load(String name, LevelJson level) {
        String path = level.externalRelPath.strip();
        if (level.layerInstances != null || path.isEmpty()) {
            return map(file, name, level);
        }
        Path external = FilePatterns.find(file.resolveSibling(""), path)
                .orElseThrow(() -> new InputException(file + ":" + level.identifier.line() + ": the level file "
                        + Label.named(path).quoted()
                        + " is missing; its path is relative to this file, so put it there,"
                        + " or choose other levels with --level-name"));
        return map(external, name, parser.parse(external, LevelJson.class));
    }

    private LayeredMap map(Path holder, String name, LevelJson level) {
        List<LayerInstance> instances = level.layerInstances;
        if (instances == null || level.pxWid < 1 || level.pxHei < 1) {
            throw LdtkParser.error(
                    holder, level.identifier.line(), "the level needs layerInstances, and pxWid and pxHei above 0");
        } else if (instances.size() > MAX_LAYERS) {
            throw SolidShapes.tooLarge(holder, "a level has more than " + MAX_LAYERS + " layers");
        }
        List<MapLayer> bottomFirst = new ArrayList<>();
        instances.forEach(layer -> bottomFirst.add(0, layers.layer(holder, layer, isAssumedSolid(layer))));
        // A finer layer only adds detail, so the coarsest IntGrid gives the size of a tile.
        int tile = instances.stream()
                .max(Comparator.comparing((LayerInstance it) -> it.intGridCsv.length > 0)
                        .thenComparing(it -> it.gridSize))
                .map(layer -> layer.gridSize)
                .orElse(1);
        return new LayeredMap(
                file,
                name,
                bottomFirst,
                Optional.of(Shape.box(0, 0, level.pxWid, level.pxHei)),
                Shape.box(0, 0, tile, tile),
                new AffineTransformation(),
                Axes.ofEditor("pixels from each level's top left", options));
    }

    /** LDtk names neither a new IntGrid layer nor its values, and collision is the usual purpose of one. */
    private boolean isAssumedSolid(LayerInstance layer) {
        boolean assumed = options.collision().isEmpty()
                && layers.onlyUnnamedIntGrid().equals(Optional.of(layer.layerDefUid))
                && NameMatcher.fold(layer.identifier.text()).matches("intgrid\\d*");
        if (assumed) {
            warnings.add("no IntGrid value has a name, so all of layer '" + layer.identifier.text()
                    + "' is taken as solid; to choose values, give --class NUMBER");
        }
        return assumed;
    }

    private static boolean isLevelFile(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".ldtkl");
    }

    /** LDtk keeps level files in a folder that is named after the project, and only the project names the values. */
    private static Path projectOf(Path level) {
        String name =
                "../" + level.toAbsolutePath().normalize().resolveSibling("").getFileName();
        return FilePatterns.find(level.resolveSibling(""), name + ".ldtk")
                .or(() -> FilePatterns.find(level.resolveSibling(""), name + ".json"))
                .orElseThrow(
                        () -> new InputException(
                                level + ": its project '" + name
                                        + ".ldtk' is missing, which names the IntGrid values; put it there, or import the project itself"));
    }
}
