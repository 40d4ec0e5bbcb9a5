## The checks of the 2D level node.
extends "checks.gd"


class Character extends CharacterBody2D:
	func _physics_process(_delta: float) -> void:
		pass


## Compares the level with Godot's own physics at random points, apart from those very near an edge.
func check_shapes() -> Dictionary:
	var segments := [Vector2(0, 0), Vector2(50, 10), Vector2(0, 30), Vector2(-40, 0)]
	var shapes := [
		with(CircleShape2D.new(), {"radius": 30}),
		with(RectangleShape2D.new(), {"size": Vector2(70, 30)}),
		with(CapsuleShape2D.new(), {"radius": 15, "height": 80}),
		with(ConvexPolygonShape2D.new(), {"points": [Vector2(0, 0), Vector2(50, 10), Vector2(10, 50)]}),
		with(ConcavePolygonShape2D.new(), {"segments": segments}),
		with(SegmentShape2D.new(), {"a": Vector2(-40, 5), "b": Vector2(40, -20)}),
	]
	var holder := add(Node2D.new(), {"rotation": 0.2, "position": Vector2(60, 20), "scale": Vector2(1.2, 1.2)})
	for i in shapes.size():
		var body := add(StaticBody2D.new(), {"position": Vector2(90 * i + 40, 0), "rotation": i}, holder)
		add(CollisionShape2D.new(), {"shape": shapes[i], "position": Vector2(5, -8), "rotation": 0.5}, body)
	add(CollisionShape2D.new(), {"shape": shapes[1]}, add(CharacterBody2D.new(), {"position": Vector2(620, 260)}))
	var notch := [Vector2(0, 0), Vector2(90, 0), Vector2(90, 80), Vector2(45, 20), Vector2(0, 80)]
	for mode: int in [CollisionPolygon2D.BUILD_SOLIDS, CollisionPolygon2D.BUILD_SEGMENTS]:
		var body := add(StaticBody2D.new(), {"position": Vector2(120 + 160 * mode, 200), "scale": Vector2(-1, 1.3)})
		add(CollisionPolygon2D.new(), {"polygon": notch, "build_mode": mode}, body)
	var edge := with(WorldBoundaryShape2D.new(), {"normal": Vector2.UP, "distance": -560})
	add(CollisionShape2D.new(), {"shape": edge}, add(StaticBody2D.new()))
	box(Rect2(300, 200, 50, 50)).collision_layer = 2
	box(Rect2(400, 200, 50, 50)).get_child(0).disabled = true
	add(CollisionShape2D.new(), {"shape": shapes[0]}, add(Area2D.new(), {"position": Vector2(520, 260)}))
	box(Rect2(560, 160, 50, 50)).reparent(add(SubViewport.new()), false)
	add(Marker2D.new(), {"position": Vector2(700, 590)})
	var layer := add(TileMapLayer.new(), {"tile_set": tile_set(), "position": Vector2(20, 330), "rotation": 0.1})
	var old := add(TileMap.new(), {"tile_set": tile_set(), "position": Vector2(20, 450), "scale": Vector2(1.1, 1.1)})
	for flips in 8:
		layer.set_cell(Vector2i(flips, 0), 0, Vector2i.ZERO, flips * TileSetAtlasSource.TRANSFORM_FLIP_H)
		old.set_cell(0, Vector2i(flips, 0), 0, Vector2i.ZERO, flips * TileSetAtlasSource.TRANSFORM_FLIP_H)
	var level := add_script("steer_level_2d", {"collision_mask": 1})
	var saved: Object = level.Runtime.SteerLevel.load(level.save())
	await frames(3)
	var query := with(PhysicsShapeQueryParameters2D.new(), {"collision_mask": 1})
	query.shape = with(CircleShape2D.new(), {"radius": 4})
	var random := with(RandomNumberGenerator.new(), {"seed": 1})
	var result := {"solid": 0, "wrong": []}
	for i in 4000:
		var at := Vector2(random.randf_range(0, 700), random.randf_range(-60, 590))
		query.transform = Transform2D(0, at)
		var solid := not get_viewport().world_2d.direct_space_state.intersect_shape(query, 1).is_empty()
		result.solid += int(solid)
		if saved.is_free(at.x, at.y, 4.1) if solid else not saved.is_free(at.x, at.y, 3.9):
			result.wrong.append(at)
	return result


## Stretched and skewed shapes, as in isometric games. The level must hold all that a round body would collide with.
func check_distorted() -> Dictionary:
	var shapes := [
		with(CircleShape2D.new(), {"radius": 30}),
		with(RectangleShape2D.new(), {"size": Vector2(70, 30)}),
		with(CapsuleShape2D.new(), {"radius": 15, "height": 80}),
		with(ConvexPolygonShape2D.new(), {"points": [Vector2(0, 0), Vector2(50, 10), Vector2(10, 50)]}),
	]
	var places := [Vector2(1, 0.5), Vector2(0.4, 1.2), Vector2(-1, 0.5)]
	for i in 36:
		var body := add(StaticBody2D.new(), {"position": Vector2(200 * i, 0), "scale": places[i % 3]})
		add(CollisionShape2D.new(), {"shape": shapes[i % 4], "rotation": 0.4 * floorf(i / 12.0)}, body)
	var level := add_script("steer_level_2d")
	await frames(3)
	var body := add(CharacterBody2D.new(), {"collision_layer": 0})
	add(CollisionShape2D.new(), {"shape": with(CircleShape2D.new(), {"radius": 8})}, body)
	var random := with(RandomNumberGenerator.new(), {"seed": 1})
	var result := {"solid": 0, "blocked": 0, "wrong": []}
	for i in 7200:
		var at := Vector2(200 * (i % 36) + random.randf_range(-70, 70), random.randf_range(-70, 70))
		var solid: bool = body.test_move(Transform2D(0, at), Vector2.from_angle(i) * 0.01, null, 0.08, true)
		var free: bool = level.level.is_free(at.x, at.y, 8.2)
		result.solid += int(solid)
		result.blocked += int(not free)
		if solid and free:
			result.wrong.append([i % 36, at])
	return result


## An arena of four world boundaries, 400 by 300, with a crate, a character and a shape that the game has added.
func check_saved() -> Dictionary:
	var walls := add(StaticBody2D.new())
	for side: Array in [[Vector2.RIGHT, 0], [Vector2.DOWN, 0], [Vector2.LEFT, -400], [Vector2.UP, -300]]:
		var edge := with(WorldBoundaryShape2D.new(), {"normal": side[0], "distance": side[1]})
		add(CollisionShape2D.new(), {"shape": edge}, walls)
	var circle := with(CircleShape2D.new(), {"radius": 10})
	add(CollisionShape2D.new(), {"shape": circle}, add(CharacterBody2D.new(), {"position": Vector2(100, 100)}))
	add(CollisionShape2D.new(), {"shape": circle}, add(Character.new(), {"position": Vector2(200, 100)}))
	var level := add_script("steer_level_2d")
	level.level.add_circle(300, 100, 10)
	var saved: Object = level.Runtime.SteerLevel.load(level.save())
	var places := [-5, 50, 100, 200, 300, 405, 500]
	return {
		"saved": places.map(func(x: float) -> bool: return saved.is_free(x, 100, 1)),
		"running": places.map(func(x: float) -> bool: return level.level.is_free(x, 100, 1)),
	}


func check_changes() -> Array:
	var level := add_script("steer_level_2d")
	var layer := add(TileMapLayer.new(), {"tile_set": tile_set()})
	await frames(2)
	var free := func(x: float, y: float) -> bool: return level.level.is_free(x, y, 1)
	var moved := box(Rect2(300, 0, 20, 20))
	layer.set_cell(Vector2i.ZERO, 0, Vector2i.ZERO)
	await frames(20)
	var found := [free.call(310, 10), free.call(10, 5)]
	moved.position.x += 100
	layer.erase_cell(Vector2i.ZERO)
	await frames(20)
	found.append_array([free.call(310, 10), free.call(410, 10), free.call(10, 5)])
	moved.free()
	await frames(20)
	return found + [free.call(410, 10)]


func box(rect: Rect2) -> StaticBody2D:
	var body := add(StaticBody2D.new(), {"position": rect.get_center()})
	add(CollisionShape2D.new(), {"shape": with(RectangleShape2D.new(), {"size": rect.size})}, body)
	return body


## One tile of 64 pixels, whose shape has no symmetry.
func tile_set() -> TileSet:
	var tiles := with(TileSet.new(), {"tile_size": Vector2i(64, 64)})
	tiles.add_physics_layer()
	var atlas := with(TileSetAtlasSource.new(), {"texture_region_size": Vector2i(64, 64)})
	atlas.texture = with(PlaceholderTexture2D.new(), {"size": Vector2(64, 64)})
	tiles.add_source(atlas, 0)
	atlas.create_tile(Vector2i.ZERO)
	var tile: TileData = atlas.get_tile_data(Vector2i.ZERO, 0)
	tile.add_collision_polygon(0)
	tile.set_collision_polygon_points(0, 0, [Vector2(-32, -32), Vector2(32, -32), Vector2(-32, 0)])
	return tiles
