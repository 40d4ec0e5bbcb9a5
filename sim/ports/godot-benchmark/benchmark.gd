## Plays the same routes with each way of steering, and prints a table's row for each.
## Arguments: "doorway", "training", "crowd" or a scene's path, and then the ways. A way is NAME.tres for the add-on,
## with ":SECONDS" for another decision interval, or NAME.json for NavigationAgent2D's values.
extends Node

const Doorway := preload("doorway.gd")
const Episode := preload("episode.gd")
const NavigationWalker := preload("navigation_walker.gd")
const Walker := preload("walker.gd")
## Values are chosen on the training variants of the doorway, and compared on the others.
const DOORWAY_VARIANTS := {"training": [1, 2, 3], "doorway": [101, 102, 103, 104, 105]}

var _empty_frame := 0.0


class SteertuneWalker extends Walker:
	var agent := SteerAgent2D.new()

	func _ready() -> void:
		agent.move_parent = false
		agent.velocity_computed.connect(move)
		agent.target_desired_distance = tolerance
		add_child(agent)
		agent.target_position = goal


func _ready() -> void:
	var times := PackedFloat64Array()
	for frame in 300:
		var began := Time.get_ticks_usec()
		await get_tree().physics_frame
		times.append(Time.get_ticks_usec() - began)
	_empty_frame = _quantile(times, 0.5)
	var arguments := OS.get_cmdline_user_args()
	for way in arguments.slice(1):
		await _compare(arguments[0], way)
	get_tree().quit()


func _compare(place: String, way: String) -> void:
	var scene: Node = _scene(place)
	add_child(scene)
	var level := SteerLevel2D.new()
	scene.add_child(level)
	var rounds := _rounds(place)
	if way.ends_with(".json"):
		var outlines := _outlines(JSON.parse_string(level.save()))
		level.free()
		await NavigationWalker.add_mesh(scene, _bounds(outlines), outlines, rounds[0].radius, _values(way))
	var episode := Episode.new()
	for one: Dictionary in rounds:
		await episode.play(scene, one.routes.map(_walker.bind(way, one)), one.time_limit)
	scene.free()
	_print_row(place, way, episode)


func _scene(place: String) -> Node:
	if place in DOORWAY_VARIANTS:
		return Doorway.new()
	return _pillars() if place == "crowd" else load(place).instantiate()


func _rounds(place: String) -> Array:
	var usual := {"radius": 10.0, "max_speed": 100.0, "tolerance": 10.0, "time_limit": Doorway.TIME_LIMIT}
	if place in DOORWAY_VARIANTS:
		return DOORWAY_VARIANTS[place].map(
			func(variant: int) -> Dictionary: return usual.merged({"routes": Doorway.routes(40, variant)})
		)
	if place == "crowd":
		return [usual.merged({"routes": _crowd_routes(), "time_limit": 10.0}, true)]
	var rounds := []
	for file in DirAccess.get_files_at("res://routes"):
		var scenario: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("res://routes/" + file))
		var spec: Dictionary = scenario.agents[0]
		rounds.append({
			"routes": [[_point(spec.start), _point(spec.route.waypoints[-1])]],
			"radius": spec.body.radius,
			"max_speed": spec.body.maxSpeed,
			"tolerance": spec.route.tolerance,
			"time_limit": scenario.timeLimit,
		})
	return rounds


func _walker(route: Array, way: String, sizes: Dictionary) -> Walker:
	var walker: Walker = NavigationWalker.new() if way.ends_with(".json") else SteertuneWalker.new()
	if way.ends_with(".json"):
		walker.values = _values(way)
	else:
		walker.agent.parameters = load("res://" + way.get_slice(":", 0))
		walker.agent.max_speed = sizes.max_speed
		walker.agent.decision_interval = way.get_slice(":", 1).to_float() if ":" in way else 0.0
	walker.position = route[0]
	walker.goal = route[1]
	for size in ["radius", "max_speed", "tolerance"]:
		walker.set(size, sizes[size])
	return walker


func _values(way: String) -> Dictionary:
	return NavigationWalker.DEFAULTS.merged(JSON.parse_string(FileAccess.get_file_as_string("res://" + way)), true)


## A hall of 1,600 by 1,000 pixels with 40 pillars.
func _pillars() -> Node:
	var boxes := [Rect2(-20, -20, 1640, 20), Rect2(-20, 1000, 1640, 20)]
	boxes.append_array([Rect2(-20, 0, 20, 1000), Rect2(1600, 0, 20, 1000)])
	for x in 8:
		for y in 5:
			boxes.append(Rect2(76 + 200 * x, 76 + 200 * y, 48, 48))
	var walls := StaticBody2D.new()
	for box: Rect2 in boxes:
		var polygon := CollisionPolygon2D.new()
		polygon.polygon = NavigationWalker.corners(box)
		walls.add_child(polygon)
	var scene := Node2D.new()
	scene.add_child(walls)
	return scene


## 100 agents, each with a goal of its own at the far end, so that nearly all walk for the whole time.
func _crowd_routes() -> Array:
	var routes := []
	for i in 100:
		var start := Vector2([30, 160, 200, 240, 400][floori(i / 2.0) % 5], 50 + 100 * floorf(i / 10.0))
		var goal := Vector2(1560, 30 + (i * 370) % 940)
		if i % 2 == 1:
			start.x = 1600 - start.x
			goal.x = 1600 - goal.x
		routes.append([start, goal])
	return routes


## The saved level's shapes as polygons, so that both sides know the same walls.
func _outlines(level: Dictionary) -> Array:
	var outlines := []
	for shape: Dictionary in level.shapes:
		if shape.has("polygon"):
			outlines.append(PackedVector2Array(shape.polygon.map(_point)))
		elif shape.has("wall"):
			outlines.append_array(Geometry2D.offset_polyline([_point(shape.wall), _point(shape.wall.slice(2))], 0.1))
		else:
			var circle := PackedVector2Array()
			for i in 16:
				circle.append(_point(shape.circle) + Vector2.from_angle(TAU * i / 16) * shape.circle[2] / cos(PI / 16))
			outlines.append(circle)
	return outlines


func _bounds(outlines: Array) -> Rect2:
	var bounds := Rect2(outlines[0][0], Vector2.ZERO)
	for outline: PackedVector2Array in outlines:
		for point in outline:
			bounds = bounds.expand(point)
	return bounds.grow(100)


## The cost is the time of all frames, with those that plan the paths, for each agent and frame.
func _print_row(place: String, way: String, episode: Episode) -> void:
	var agents := float(episode.agents)
	var time := _sum(episode.frame_times) - _empty_frame * episode.frame_times.size()
	var frames := [0.5, 0.99].map(
		func(share: float) -> float: return (_quantile(episode.frame_times, share) - _empty_frame) / 1000
	)
	print("| %s | %s | %d | %.1f%% | %.1f%% | %.2f | %.2f | %.0f | %.2f | %.1f |" % [
		place, way, agents, 100 * episode.clean_arrivals / agents, 100 * episode.arrivals / agents,
		episode.contacts / agents, episode.seconds / agents, time / _sum(episode.frame_agents), frames[0], frames[1],
	])


func _sum(numbers: Array) -> float:
	return numbers.reduce(func(sum: float, number: float) -> float: return sum + number, 0.0)


func _quantile(numbers: PackedFloat64Array, share: float) -> float:
	var sorted := numbers.duplicate()
	sorted.sort()
	return sorted[int(share * sorted.size())]


func _point(pair: Array) -> Vector2:
	return Vector2(pair[0], pair[1])
