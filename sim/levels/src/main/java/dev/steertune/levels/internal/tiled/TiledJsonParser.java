package dev.steertune.levels.internal.tiled;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads Tiled's JSON, of today and from before version 1.2, into the layout of its XML. It streams, because a large
 * map has more tiles than a document may have values.
 */
final class TiledJsonParser {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(TiledElement.MAX_DEPTH)
                    .build())
            .build();
    private static final Set<String> MEASURES = Set.of("x", "y", "width", "height", "rotation");
    private static final Set<String> SHAPE_FLAGS = Set.of("ellipse", "point", "capsule");
    private static final Map<String, String> ITEM_TAGS = Map.of(
            "layers", "layer",
            "tilesets", "tileset",
            "tiles", "tile",
            "objects", "object",
            "chunks", "chunk",
            "properties", "property");

    private final Path file;
    private final JsonParser json;
    private final SizeLimits limits;

    private TiledJsonParser(Path file, JsonParser json, SizeLimits limits) {
        this.limits = limits;
        this.file = file;
        this.json = json;
    }

    static TiledElement read(Path file, String text, String kind, SizeLimits limits) {
        try (JsonParser json = FACTORY.createParser(text)) {
            return new TiledJsonParser(file, json, limits).document(kind);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TiledElement document(String kind) throws IOException {
        try {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw start("").error("this holds no JSON object; save it from Tiled again");
            }
            TiledElement root = object(kind);
            if (json.nextToken() != null) {
                throw start("").error("a second document starts here; keep one in a file");
            }
            root.tag = root.has("type") ? root.get("type").toLowerCase(Locale.ROOT) : kind;
            return root;
        } catch (JsonProcessingException e) {
            String problem = e.getOriginalMessage().replaceAll("(?s) ?\\([^(]*\\[Source.*", "");
            throw new InputException(
                    file + ":" + json.currentLocation().getLineNr() + ": this is not JSON (" + problem
                            + "); save it from Tiled again",
                    e);
        }
    }

    private TiledElement object(String tag) throws IOException {
        TiledElement element = start(tag);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName().strip().toLowerCase(Locale.ROOT);
            switch (json.nextToken()) {
                case START_ARRAY -> array(element, key);
                case START_OBJECT -> nested(element, key);
                case VALUE_NULL -> {
                    limits.count(1);
                    // JavaScript writes NaN as null, which must not pass for a position of 0.
                    if (MEASURES.contains(key)) {
                        scalar(element, key);
                    }
                }
                default -> scalar(element, key);
            }
        }
        if (tag.equals("layer")) {
            element.tag = element.choice("type", "tilelayer", "objectgroup", "imagelayer", "group")
                    .replace("tilelayer", "layer");
            element.attributes.remove("type");
        }
        return element;
    }

    private void scalar(TiledElement parent, String key) throws IOException {
        limits.count(1);
        parent.attributes.put(key, json.getText());
        if (key.equals("data")) {
            parent.text.append(json.getText());
        } else if (parent.tag.equals("object") && SHAPE_FLAGS.contains(key) && parent.flag(key, false)) {
            parent.children.add(start(key));
        }
    }

    private void array(TiledElement parent, String key) throws IOException {
        TiledElement list = start(key);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                list.children.add(object(ITEM_TAGS.getOrDefault(key, key)));
            } else if (key.equals("data")) {
                parent.text.append(json.getText()).append(',');
            }
            json.skipChildren();
        }
        if (key.equals("polygon") || key.equals("polyline")) {
            StringBuilder points = new StringBuilder();
            for (TiledElement point : list.children) {
                points.append(point.number("x", 0)).append(',').append(point.number("y", 0));
                points.append(' ');
            }
            list.attributes.put("points", points.toString());
            parent.children.add(list);
        } else {
            parent.children.addAll(list.children);
        }
    }

    /** Old files keep properties in a map by name, and tiles and their properties in maps by id. */
    private void nested(TiledElement parent, String key) throws IOException {
        TiledElement nested = object(key);
        switch (key) {
            case "properties" -> addProperties(nested, parent);
            case "value" -> addMembers(nested, parent);
            case "tiles", "tileproperties" -> {
                for (TiledElement byId : nested.children) {
                    TiledElement tile = new TiledElement(file, byId.line, "tile");
                    if (key.equals("tiles")) {
                        tile.attributes.putAll(byId.attributes);
                        tile.children.addAll(byId.children);
                    } else {
                        addProperties(byId, tile);
                    }
                    tile.attributes.put("id", byId.tag);
                    parent.children.add(tile);
                }
            }
            default -> parent.children.add(nested);
        }
    }

    private void addProperties(TiledElement byName, TiledElement owner) {
        byName.attributes.forEach((name, value) -> {
            TiledElement property = new TiledElement(file, byName.line, "property");
            property.attributes.putAll(Map.of("name", name, "value", value));
            owner.children.add(property);
        });
    }

    /** The value of a class property is a map of its members. */
    private void addMembers(TiledElement byName, TiledElement property) {
        addProperties(byName, property);
        for (TiledElement nested : byName.children) {
            TiledElement member = new TiledElement(file, nested.line, "property");
            member.attributes.put("name", nested.tag);
            addMembers(nested, member);
            property.children.add(member);
        }
    }

    private TiledElement start(String tag) {
        limits.count(1);
        return new TiledElement(file, json.currentTokenLocation().getLineNr(), tag);
    }
}
