package dev.steertune.levels.internal.tiled;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Fills in objects from their templates, reading each file once. */
final class ObjectTemplates {
    private final Element map;
    private final SizeLimits limits;
    private final Map<Path, Element> files = new HashMap<>();
    private final Map<Path, Tilesets> tilesets = new HashMap<>();

    ObjectTemplates(Element map, SizeLimits limits) {
        this.limits = limits;
        this.map = map;
    }

    /** An object with its tile, whose number counts in the tilesets of the file that gives it. */
    MapObject object(Element instance, Tilesets ofMap) {
        Element object = applied(instance);
        int gid = object.has("gid") ? TileType.gid(object, object.get("gid")) : 0;
        if (gid == 0) {
            return new MapObject(object, Optional.empty());
        }
        Tilesets source = instance.has("gid") ? ofMap : tilesetsOf(template(instance));
        return new MapObject(object, Optional.of(source.tile(gid)));
    }

    /** The template's object, with whatever the instance says in its place. */
    Element applied(Element instance) {
        if (!instance.has("template")) {
            return instance;
        }
        Element template = template(instance);
        Element base = template.child("object")
                .orElseThrow(() -> template.error("the template holds no object; save it from Tiled again"));
        limits.count(base.weight());
        Element object = new Element(instance.file, instance.line, instance.tag);
        object.attributes.putAll(base.attributes);
        object.attributes.putAll(instance.attributes);
        object.children.addAll(base.children);
        object.children.addAll(instance.children);
        return object;
    }

    private Element template(Element instance) {
        return files.computeIfAbsent(
                instance.linkedFile("template", "template"), file -> Element.read(file, "template", limits));
    }

    Element tileset(Element reference) {
        return Element.read(reference.linkedFile("source", "tileset"), "tileset", limits);
    }

    private Tilesets tilesetsOf(Element template) {
        return tilesets.computeIfAbsent(template.file, file -> new Tilesets(template, map, this));
    }
}
