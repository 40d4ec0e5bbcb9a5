## Reads the collision, the navigation polygons and the drawn floor of a TileMapLayer, in global coordinates.
extends RefCounted

const LevelShapes := preload("level_shapes.gd")
const Shapes := preload("shapes_2d.gd")


static func collision(layer: TileMapLayer, mask: int) -> Array[PackedVector2Array]:
	var polygons: Array[PackedVector2Array] = []
	var indexes := physics_layers(layer, mask)
	for cell: Vector2i in [] if indexes.is_empty() else layer.get_used_cells():
		polygons.append_array(_collision_at(layer, cell, indexes))
	return polygons


static func navigation(layer: TileMapLayer) -> Array[PackedVector2Array]:
	var polygons: Array[PackedVector2Array] = []
	for index in layer.tile_set.get_navigation_layers_count() if layer.navigation_enabled else 0:
		for cell in layer.get_used_cells():
			var tile := _tile_at(layer, cell)
			if tile:
				polygons.append_array(Shapes.of_navigation(tile.get_navigation_polygon(index), _place(layer, cell)))
	return polygons


## The cells that have a tile and no collision.
static func free_cells(layer: TileMapLayer, mask: int) -> Array[Vector2i]:
	var indexes := physics_layers(layer, mask)
	return layer.get_used_cells().filter(
		func(cell: Vector2i) -> bool: return _collision_at(layer, cell, indexes).is_empty()
	)


## Polygons that cover some cells. Square cells in a row share one.
static func outlines(layer: TileMapLayer, cells: Array[Vector2i]) -> Array[PackedVector2Array]:
	var size := Vector2(layer.tile_set.tile_size)
	var isometric := layer.tile_set.tile_shape == TileSet.TILE_SHAPE_ISOMETRIC
	var square := layer.tile_set.tile_shape == TileSet.TILE_SHAPE_SQUARE
	var left := {}
	for cell in cells:
		left[cell] = true
	var polygons: Array[PackedVector2Array] = []
	for cell in cells:
		if square and left.has(cell + Vector2i.LEFT):
			continue
		var count := 1
		while square and left.has(cell + count * Vector2i.RIGHT):
			count += 1
		var outline := LevelShapes.box(Rect2(-size / 2, size * Vector2(count, 1)))
		if isometric:
			outline = [Vector2(0, -size.y / 2), Vector2(size.x / 2, 0), Vector2(0, size.y / 2), Vector2(-size.x / 2, 0)]
		polygons.append(layer.global_transform.translated_local(layer.map_to_local(cell)) * outline)
	return polygons


## The indexes of the tile set's physics layers that are in use and in the mask.
static func physics_layers(layer: TileMapLayer, mask: int) -> Array:
	if not (layer.enabled and layer.collision_enabled and layer.tile_set):
		return []
	return range(layer.tile_set.get_physics_layers_count()).filter(
		func(index: int) -> bool: return layer.tile_set.get_physics_layer_collision_layer(index) & mask != 0
	)


static func _collision_at(layer: TileMapLayer, cell: Vector2i, indexes: Array) -> Array[PackedVector2Array]:
	var polygons: Array[PackedVector2Array] = []
	var tile := _tile_at(layer, cell)
	for index: int in indexes if tile else []:
		for i in tile.get_collision_polygons_count(index):
			var points := tile.get_collision_polygon_points(index, i)
			if points.size() >= 3:
				polygons.append(_place(layer, cell) * points)
	return polygons


## Null for a scene, and for a tile that the tile set has lost, about which Godot would print an error.
static func _tile_at(layer: TileMapLayer, cell: Vector2i) -> TileData:
	var id := layer.get_cell_source_id(cell)
	var atlas := layer.tile_set.get_source(id) as TileSetAtlasSource if layer.tile_set.has_source(id) else null
	return layer.get_cell_tile_data(cell) if atlas and atlas.has_tile(layer.get_cell_atlas_coords(cell)) else null


## From a tile's own coordinates to global ones, with the cell's flips.
static func _place(layer: TileMapLayer, cell: Vector2i) -> Transform2D:
	var flags := layer.get_cell_alternative_tile(cell)
	var flips := Transform2D.IDENTITY
	if flags & TileSetAtlasSource.TRANSFORM_TRANSPOSE:
		flips = Transform2D(Vector2.DOWN, Vector2.RIGHT, Vector2.ZERO)
	if flags & TileSetAtlasSource.TRANSFORM_FLIP_H:
		flips = Transform2D.FLIP_X * flips
	if flags & TileSetAtlasSource.TRANSFORM_FLIP_V:
		flips = Transform2D.FLIP_Y * flips
	return layer.global_transform * flips.translated(layer.map_to_local(cell))
