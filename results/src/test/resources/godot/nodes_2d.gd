extends "checks.gd"


## Compares the level with Godot's own physics at random points, apart from those very near an edge.
func check_shapes() -> Dictionary:
	var shapes := [
		with(CircleShape2D.new(), {"radius": 30}),
		with(RectangleShape2D.new(), {"size": Vector2(70, 30)}),
		with(CapsuleShape2D.new(), {"radius": 15, "height": 80}),
		with(ConvexPolygonShape2D.new(), {"points": [Vector2(0, 0), Vector2(50, 10), Vector2(10, 50)]}),
		with(ConcavePolygonShape2D.new(), {"segments": [Vector2(0, 0), Vector2(50, 10), Vector2(0, 30), Vector2(-40, 0)]}),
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
	var layer := add(TileMapLayer.new(), {"tile_set": tile_set(), "position": Vector2(20, 330), "rotation": 0.1})
	var old := add(TileMap.new(), {"tile_set": tile_set(), "position": Vector2(20, 450), "scale": Vector2(1.1, 1.1)})
	for flips in 8:
		layer.set_cell(Vector2i(flips, 0), 0, Vector2i.ZERO, flips * TileSetAtlasSource.TRANSFORM_FLIP_H)
		old.set_cell(0, Vector2i(flips, 0), 0, Vector2i.ZERO, flips * TileSetAtlasSource.TRANSFORM_FLIP_H)
	var level := add_script("steer_level_2d", {"collision_mask": 1, "save_standing_bodies": true})
	var saved: Object = level.Runtime.SteerLevel.load(level.save())
	await frames(3)
	var query := with(PhysicsShapeQueryParameters2D.new(), {"collision_mask": 1})
	query.shape = with(CircleShape2D.new(), {"radius": 4})
	var random := with(RandomNumberGenerator.new(), {"seed": 1})
	var result := {"solid": 0, "wrong": []}
	for i in 4000:
		var at := Vector2(random.randf_range(0, 700), random.randf_range(-60, 600))
		query.transform = Transform2D(0, at)
		var solid := not get_viewport().world_2d.direct_space_state.intersect_shape(query, 1).is_empty()
		result.solid += int(solid)
		if saved.is_free(at.x, at.y, 4.1) if solid else not saved.is_free(at.x, at.y, 3.9):
			result.wrong.append(at)
	return result


## A wall from y = -100 to 100 is in the way.
func check_route() -> Dictionary:
	box(Rect2(90, -100, 20, 200))
	var agent := walker(Vector2.ZERO)
	var result := record_signals(agent)
	agent.target_position = Vector2(200, 0)
	result.finishedAtOnce = agent.is_navigation_finished()
	await frames(5)
	result.pathPoints = agent.get_current_navigation_path().size()
	result.merge(await finish([agent]))
	await frames(2)
	result.miss = agent.distance_to_target()
	return result


## The target is in a closed room, until a wall of it is removed.
func check_door() -> Dictionary:
	add_script("steer_level_2d")
	for side: Rect2 in [Rect2(100, -60, 10, 120), Rect2(100, -60, 120, 10), Rect2(100, 50, 120, 10)]:
		box(side)
	var door := box(Rect2(210, -60, 10, 120))
	var agent := walker(Vector2.ZERO)
	var result := record_signals(agent)
	agent.target_position = Vector2(150, 0)
	result.closed = await finish([agent])
	result.stoppedAt = agent.get_parent().position.x
	door.get_child(0).disabled = true
	await frames(60)
	result.open = await finish([agent])
	await frames(2)
	result.miss = agent.distance_to_target()
	return result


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


## The player stands in the way of one agent, and walks away from another.
func check_player() -> Dictionary:
	add_script("steer_level_2d")
	var player := add(CharacterBody2D.new(), {"position": Vector2(100, 0)})
	add(CollisionShape2D.new(), {"shape": with(CircleShape2D.new(), {"radius": 12})}, player)
	var agent := walker(Vector2.ZERO)
	agent.target_position = Vector2(200, 0)
	var result := {"past": await finish([agent])}
	agent.target_node = player
	for i in 90:
		player.position.y += 1
		await frames(1)
	result.following = await finish([agent])
	await frames(60)
	result.gap = agent.distance_to_target() - 20
	player.free()
	await frames(5)
	return result


## The usual script for a NavigationAgent2D, with a shape that is not at the body's origin.
func check_own_movement() -> Dictionary:
	box(Rect2(90, -100, 20, 200))
	var agent := walker(Vector2.ZERO, {"move_parent": false, "debug_enabled": true})
	var body: CharacterBody2D = agent.get_parent()
	body.get_child(0).position.y = 15
	agent.velocity_computed.connect(
		func(safe_velocity: Vector2) -> void:
			body.velocity = safe_velocity
			body.move_and_slide()
	)
	agent.target_position = Vector2(200, 0)
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


func check_tasks() -> Dictionary:
	var level := add_script("steer_level_2d")
	var taken := []
	level.pickup_taken.connect(func(pickup: Node) -> void: taken.append(pickup.name))
	level.add_pickup(add(Node2D.new(), {"position": Vector2(100, 1000), "name": "coin"}), 5)
	walker(Vector2(0, 1000)).collect()
	var leader := walker(Vector2.ZERO, {"group": "leaders"})
	leader.follow_route([Vector2(150, 0), Vector2(150, 150)])
	var guard := walker(Vector2(-60, 0))
	guard.escort("leaders", 30, 70)
	var wolf := walker(Vector2(0, 2000), {"max_speed": 50})
	var sheep := walker(Vector2(50, 2000))
	sheep.flee(wolf.get_parent())
	var sentry := walker(Vector2(0, 3000))
	sentry.hold(Vector2(50, 3000))
	var scout := walker(Vector2(0, 4000))
	scout.patrol([Vector2(100, 4000), Vector2(0, 4000)])
	await frames(420)
	var apart := func(one: Node, other: Node) -> float: return one.get_parent().position.distance_to(other.get_parent().position)
	return {
		"taken": taken,
		"route": leader.get_parent().position.distance_to(Vector2(150, 150)),
		"escort": apart.call(guard, leader),
		"fled": apart.call(sheep, wolf),
		"hold": sentry.get_parent().position.distance_to(Vector2(50, 3000)),
		"patrolled": scout.crowd_agent.waypoints_reached,
	}


## The exported values have a seek and a receptor count.
func check_parameters() -> Dictionary:
	var values: Resource = load("res://tuned.tres")
	var agent := walker(Vector2.ZERO, {"parameters": values})
	agent.target_position = Vector2(200, 0)
	values.set("seek/weight", 0.0)
	await frames(30)
	var result := {"withoutSeek": agent.get_parent().position.x, "receptors": values.get("combiner/receptors")}
	values.set("seek/weight", 1.0)
	await frames(30)
	result.withSeek = agent.get_parent().position.x
	result.hints = {}
	for property in values.get_property_list():
		result.hints[property.name] = property.hint_string
	return result


func box(rect: Rect2) -> StaticBody2D:
	var body := add(StaticBody2D.new(), {"position": rect.get_center()})
	add(CollisionShape2D.new(), {"shape": with(RectangleShape2D.new(), {"size": rect.size})}, body)
	return body


func walker(at: Vector2, values := {}) -> Node:
	var body := add(CharacterBody2D.new(), {"position": at})
	add(CollisionShape2D.new(), {"shape": with(CircleShape2D.new(), {"radius": 8})}, body)
	return add_script("steer_agent_2d", values, body)


func record_signals(agent: Node) -> Dictionary:
	var signals := []
	for event: String in ["target_reached", "target_unreachable", "navigation_finished"]:
		agent.connect(event, func() -> void: signals.append(event))
	return {"signals": signals}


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
