package dev.steertune.levels.internal.ldtk;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of LDtk's JSON that are read. Jackson fills the fields; one that is missing or null keeps its default. */
final class LdtkJson {
    private LdtkJson() {}

    /** A name with its line, which is the place that an error about its owner gives. */
    record Identifier(String text, int line) {
        static final Identifier NONE = new Identifier("", 1);
    }

    static final class Project {
        @Nullable
        Definitions defs;

        List<LevelJson> levels = List.of();
        List<World> worlds = List.of();
    }

    static final class World {
        String identifier = "";
        List<LevelJson> levels = List.of();
    }

    static final class Definitions {
        List<LayerDefinition> layers = List.of();
        List<TilesetDefinition> tilesets = List.of();
    }

    static final class LayerDefinition {
        int uid;
        List<IntGridValue> intGridValues = List.of();
        List<ValueGroup> intGridValuesGroups = List.of();
    }

    static final class IntGridValue {
        /** Before LDtk 0.8 there was none, and the values counted from 1 in their order. */
        int value;

        String identifier = "";
        int groupUid;
    }

    static final class ValueGroup {
        int uid;
        String identifier = "";
    }

    static final class TilesetDefinition {
        int uid;
        List<EnumTag> enumTags = List.of();
    }

    static final class EnumTag {
        String enumValueId = "";
        List<Integer> tileIds = List.of();
    }

    static final class LevelJson {
        Identifier identifier = Identifier.NONE;
        int pxWid;
        int pxHei;
        String externalRelPath = "";
        /** From the top one down. */
        @Nullable
        List<LayerInstance> layerInstances;
    }

    static final class LayerInstance {
        @JsonProperty("__identifier")
        Identifier identifier = Identifier.NONE;

        @JsonProperty("__type")
        String type = "";

        @JsonProperty("__cWid")
        int columns;

        @JsonProperty("__cHei")
        int rows;

        @JsonProperty("__gridSize")
        int gridSize;

        @JsonProperty("__pxTotalOffsetX")
        int offsetX;

        @JsonProperty("__pxTotalOffsetY")
        int offsetY;

        @JsonProperty("__tilesetDefUid")
        int tilesetUid = -1;

        int layerDefUid;
        boolean visible = true;
        int[] intGridCsv = {};
        List<TileInstance> gridTiles = List.of();
        List<TileInstance> autoLayerTiles = List.of();
        List<EntityInstance> entityInstances = List.of();
    }

    static final class TileInstance {
        int[] px = {};

        @JsonProperty("t")
        int id;
    }

    static final class EntityInstance {
        @JsonProperty("__identifier")
        Identifier identifier = Identifier.NONE;

        @JsonProperty("__pivot")
        double[] pivot = {0, 0};

        @JsonProperty("__tags")
        List<String> tags = List.of();

        int[] px = {};
        int width;
        int height;
        List<FieldInstance> fieldInstances = List.of();
    }

    static final class FieldInstance {
        @JsonProperty("__identifier")
        String identifier = "";

        @JsonProperty("__value")
        JsonNode value = NullNode.getInstance();
    }
}
