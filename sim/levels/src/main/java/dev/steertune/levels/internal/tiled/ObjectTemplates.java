package dev.steertune.levels.internal.tiled;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Fills in objects from their templates, reading each file once. */
final class ObjectTemplates {
    private final TiledElement map;
    private final SizeLimits limits;
    private final Map<Path, TiledElement> files = new HashMap<>();
    private final Map<Path, Tilesets> tilesets = new HashMap<>();

    ObjectTemplates(TiledElement map, SizeLimits limits) {
        this.limits = limits;
        this.map = map;
    }

    /** An object with its tile, whose number counts in the tilesets of the file that gives it. */
    MapObject object(TiledElement instance, Tilesets ofMap) {
        TiledElement object = applied(instance);
        int gid = object.has("gid") ? TileType.gid(object, object.get("gid")) : 0;
        if (gid == 0) {
            return new MapObject(object, Optional.empty());
        }
        Tilesets source = instance.has("gid") ? ofMap : tilesetsOf(template(instance));
        return new MapObject(object, Optional.of(source.tile(gid)));
    }

    /** The template's object, with whatever the instance says in its place. */
    TiledElement applied(TiledElement instance) {
        if (!instance.has("template")) {
            return instance;
        }
        TiledElement template = template(instance);
        TiledElement base = template.child("object")
                .orElseThrow(() -> template.error("the template holds no object; save it from Tiled again"));
        limits.count(base.weight());
        TiledElement object = new TiledElement(instance.file, instance.line, instance.tag);
        object.attributes.putAll(base.attributes);
        object.attributes.putAll(instance.attributes);
        object.children.addAll(base.children);
        object.children.addAll(instance.children);
        return object;
    }

    private TiledElement template(TiledElement instance) {
        return files.computeIfAbsent(
                instance.linkedFile("template", "template"), file -> TiledElement.read(file, "template", limits));
    }

    TiledElement tileset(TiledElement reference) {
        return TiledElement.read(reference.linkedFile("source", "tileset"), "tileset", limits);
    }

    private Tilesets tilesetsOf(TiledElement template) {
        return tilesets.computeIfAbsent(template.file, file -> new Tilesets(template, map, this));
    }
}
