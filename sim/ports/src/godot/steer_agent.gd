## What the 2D and 3D agent nodes share. A position is a Vector2 or a Vector3, as the node has it.
extends Node

## Emitted when its task is done, such as when it comes within [code]target_desired_distance[/code] of the target.
signal target_reached
## Emitted when it finds that there is no way to the target. It then goes to the nearest point.
signal target_unreachable
## Emitted when it has nowhere left to go, whether it reached the target or not.
signal navigation_finished

const Runtime := preload("runtime.gd")
const LevelNode := preload("steer_level.gd")
const Parameters := preload("steer_parameters.gd")
## Untuned, it reaches full speed in this many seconds.
const START_TIME := 0.25
## A body may differ by this factor from the one that was tuned before there is a warning.
const BODY_TOLERANCE := 1.1

## The tuned values. If this is empty, those of the last export are used.
@export var parameters: Parameters:
	set(values):
		if parameters and parameters.changed.is_connected(_rejoin):
			parameters.changed.disconnect(_rejoin)
		parameters = values
		_rejoin()
## Whether it moves its parent. If not, move the parent yourself with [code]velocity[/code].
@export var move_parent := true
## Agents flock with their own group, and a task can name a group.
@export var group := "default":
	set(name):
		group = name
		_rejoin()
## The body's radius. At 0, it is that of the parent's collision shapes.
@export_range(0, 100, 0.01, "or_greater") var radius := 0.0:
	set(value):
		radius = value
		_rejoin()
## At 0, the speed that was tuned.
@export_range(0, 1000, 0.01, "or_greater") var max_speed := 0.0:
	set(value):
		max_speed = value
		_rejoin()
## At 0, the acceleration that was tuned.
@export_range(0, 4000, 0.01, "or_greater") var max_acceleration := 0.0:
	set(value):
		max_acceleration = value
		_rejoin()
## The seconds between two decisions. At 0, as it was tuned. More is cheaper, and less exact.
@export_range(0, 0.5, 0.001) var decision_interval := 0.0:
	set(value):
		decision_interval = value
		_rejoin()
## Draws its path, its target, its velocity and its acceleration.
@export var debug_enabled := false

## The runtime's agent, for what this node does not offer. It is null until the node has found its level.
var crowd_agent: Runtime.SteerCrowdAgent
## The level node. It is found by itself, or added to the scene if there is none.
var level_node: LevelNode

var _tuning: Runtime.SteerTuning
## From the parent's origin to the middle of its shapes.
var _offset := Vector2.ZERO
var _task := Callable()
var _sight := []
var _followed: Node
var _was_finished := true
var _was_reachable := true


func _physics_process(_delta: float) -> void:
	if not _join():
		var added := _new_level()
		added.collision_mask = get_parent().get("collision_mask") if "collision_mask" in get_parent() else added.collision_mask
		(get_tree().current_scene if get_tree().current_scene else get_tree().root).add_child(added)


func _ready() -> void:
	_join.call_deferred()


func _exit_tree() -> void:
	_leave()


## Whether it has nowhere left to go: it has arrived, has no task, or is as near to the target as it can get.
func is_navigation_finished() -> bool:
	return _is_finished() if crowd_agent else _task.is_null()


func is_target_reached() -> bool:
	return crowd_agent != null and (_is_beside_followed() if _followed else crowd_agent.arrived)


func is_target_reachable() -> bool:
	return crowd_agent == null or crowd_agent.reachable


## Goes to each point in turn.
func follow_route(points: Variant, laps := 1) -> void:
	_give(func() -> void: crowd_agent.follow_route(_pairs(points), _tolerance(), laps))


## Goes round the points for ever.
func patrol(points: Variant) -> void:
	_give(func() -> void: crowd_agent.patrol(_pairs(points), _tolerance()))


## Follows a path from another path finder, such as the NavigationServer's.
func follow_path(points: Variant) -> void:
	_give(func() -> void: crowd_agent.follow_path(_pairs(points), _tolerance()))


## Keeps a post: goes there, steps aside for others, and goes back.
func hold(at: Variant) -> void:
	_give(func() -> void: crowd_agent.hold(_goal(at).x, _goal(at).y, _tolerance()))


## Takes every pick-up that was added to the level node.
func collect() -> void:
	_give(func() -> void: crowd_agent.collect())


## Runs down a node, or the nearest member of a group that is given by its name.
func chase(prey: Variant) -> void:
	_give_about(prey, &"chase")


## Chases as one of a horde, and stops pushing when it reaches the prey or the pack round it.
func swarm(prey: Variant) -> void:
	_give_about(prey, &"swarm")


## Keeps away from a node or a group.
func flee(threat: Variant) -> void:
	_give_about(threat, &"flee")


## Keeps between two distances from a node or a group.
func escort(leader: Variant, min_distance: float, distance: float) -> void:
	_give_about(leader, &"escort", [min_distance, distance])


## Keeps a slot in a formation, so far ahead of the leader and so far to its right.
func escort_at(leader: Node, ahead: float, right: float) -> void:
	_give_about(leader, &"escort_at", [ahead, right])


## Moves with its group, to a place if one is given.
func flock(to: Variant = null) -> void:
	if to == null:
		_give(func() -> void: crowd_agent.flock())
	else:
		_give(func() -> void: crowd_agent.flock_to(_goal(to).x, _goal(to).y, _tolerance()))


## Has no goal, and moves as its behaviours like.
func roam() -> void:
	_give(func() -> void: crowd_agent.roam())


## Brakes, and then stands and makes way.
func stop() -> void:
	_give(func() -> void: crowd_agent.stop())
	_was_finished = true


## Leaves any task to chase whom it sees of a group, and then goes back to it. A range of 0 turns this off.
func chase_on_sight(prey_group: String, sight_range: float, degrees := 360.0) -> void:
	_sight = [prey_group, sight_range, degrees]
	if crowd_agent:
		_give_about_group(&"chase_on_sight", _sight)


## Does nothing, as this node decides the velocity. A script for NavigationAgent2D or 3D may keep its call.
func set_velocity(_wanted: Variant) -> void:
	pass


func _go_to(at: Variant) -> void:
	_give(func() -> void: crowd_agent.go_to(_goal(at).x, _goal(at).y, _tolerance()))


func _follow(node: Node) -> void:
	if node:
		chase(node)
	else:
		stop()
	_followed = node


func _give_about(whom: Variant, task: StringName, more := []) -> void:
	if whom is Node:
		# By its id, because a lambda that has captured a freed node prints an error.
		var id: int = whom.get_instance_id()
		_give(func() -> void: _give_about_node(instance_from_id(id), task, more))
	else:
		_give(_give_about_group.bind(task + &"_group", [whom] + more))


func _give_about_group(task: StringName, arguments: Array) -> void:
	level_node._use_group(arguments[0])
	crowd_agent.callv(task, arguments)


func _give_about_node(node: Node, task: StringName, more: Array) -> void:
	if node:
		for child in node.get_children() + [node]:
			if "crowd_agent" in child:
				child._join()
		crowd_agent.callv(task, [level_node.add_mover(node)] + more)


## A task is kept, so that it can be given again when the runtime's agent is made anew.
func _give(task: Callable) -> void:
	_task = task
	_followed = null
	if crowd_agent:
		_sync()
		task.call()
	else:
		_join()
	_was_finished = _was_finished and crowd_agent != null and _is_finished()


func _join() -> bool:
	if crowd_agent or not is_inside_tree():
		return true
	if not is_instance_valid(level_node) or not level_node.is_inside_tree():
		level_node = _find_level()
	if level_node == null:
		return false
	if not level_node._searched:
		level_node.refresh()
	var circle := level_node._circle_of(get_parent())
	_offset = Vector2(circle.x, circle.y) - level_node._position_of(get_parent())
	_tuning = _tuning_for(circle.z)
	crowd_agent = level_node.crowd.add_to_group(_tuning, circle.x, circle.y, group)
	level_node._join(self)
	set_physics_process(false)
	if not _sight.is_empty():
		_give_about_group(&"chase_on_sight", _sight)
	if _task.is_valid():
		_task.call()
	return true


func _leave() -> void:
	if crowd_agent and is_instance_valid(level_node):
		level_node.crowd.remove(crowd_agent)
		level_node._agents.erase(self)
	crowd_agent = null
	set_physics_process(true)


func _rejoin() -> void:
	if crowd_agent:
		_leave()
		_join()


## The level node whose parent is the nearest ancestor, or else any of its kind.
func _find_level() -> LevelNode:
	var best: LevelNode = null
	var best_depth := -2
	for candidate: LevelNode in get_tree().get_nodes_in_group(LevelNode.GROUP):
		var above := candidate.get_parent()
		var depth := above.get_path().get_name_count() if above.is_ancestor_of(self) else -1
		if _suits(candidate) and depth > best_depth:
			best = candidate
			best_depth = depth
	return best


func _tuning_for(shape_radius: float) -> Runtime.SteerTuning:
	if parameters == null:
		parameters = load(get_script().resource_path.get_base_dir() + "/parameters/default.tres")
	if not parameters.changed.is_connected(_rejoin):
		parameters.changed.connect(_rejoin)
	var tuned := parameters.tuned_body()
	var speed: float = max_speed if max_speed > 0 else tuned.get("maxSpeed", _untuned_body().maxSpeed)
	var acceleration: float = max_acceleration if max_acceleration > 0 else tuned.get("maxAcceleration", speed / START_TIME)
	var size := radius
	if size <= 0:
		# Godot counts a body as colliding within its safe margin.
		var margin: float = get_parent().get("safe_margin") if "safe_margin" in get_parent() else 0.0
		size = snappedf(shape_radius + margin, 0.001) if shape_radius > 0 else tuned.get("radius", _untuned_body().radius)
	var body := {"radius": size, "maxSpeed": speed, "maxAcceleration": acceleration}
	for key: String in body:
		if tuned.has(key) and maxf(body[key] / tuned[key], tuned[key] / body[key]) > BODY_TOLERANCE:
			var values := [get_path(), key, body[key], tuned[key]]
			push_warning("%s: its %s is %s, and it was tuned for %s; import the level for this body, and tune again" % values)
	return parameters.for_body(size, speed, acceleration, decision_interval)


func _sync() -> void:
	var at := level_node._position_of(get_parent()) + _offset
	var moving := _parent_velocity()
	# Further than it can go in a few frames.
	if at.distance_to(Vector2(crowd_agent.x, crowd_agent.y)) > _tuning.body.radius + 0.1 * _tuning.body.max_speed:
		crowd_agent.teleport(at.x, at.y)
	crowd_agent.sync(at.x, at.y, moving.x, moving.y)


func _before_update(_delta: float) -> void:
	_sync()
	if _followed != null:
		if _is_beside_followed():
			crowd_agent.stop()
		else:
			_task.call()


func _after_update() -> void:
	if not can_process():
		return
	_apply(Vector2(crowd_agent.vx, crowd_agent.vy))
	if crowd_agent == null:
		return
	var lost_way := _was_reachable and not crowd_agent.reachable
	var has_finished := not _was_finished and _is_finished()
	var reached := has_finished and is_target_reached()
	_was_reachable = crowd_agent.reachable
	_was_finished = _is_finished()
	if lost_way:
		target_unreachable.emit()
	if reached:
		target_reached.emit()
	if has_finished:
		navigation_finished.emit()


func _is_finished() -> bool:
	if _followed != null:
		return _is_beside_followed() or crowd_agent.state == Runtime.SteerTaskState.UNREACHABLE and crowd_agent.finished
	return crowd_agent.finished


## Near enough, or so near that it must brake now in order not to run into it.
func _is_beside_followed() -> bool:
	var other := level_node.add_mover(_followed)
	var touching := crowd_agent.radius + other.radius
	var distance := Vector2(other.x - crowd_agent.x, other.y - crowd_agent.y).length()
	return distance <= maxf(_tolerance(), touching + _tuning.body.reach)


func _goal(at: Variant) -> Vector2:
	return _flat(at) + _offset


func _pairs(points: Variant) -> Array[PackedFloat64Array]:
	return LevelNode.to_pairs(Array(points).map(_goal))


## The path ahead of it, for the parent's origin.
func _path() -> PackedVector2Array:
	var path := PackedVector2Array()
	if crowd_agent:
		path.append(Vector2(crowd_agent.x, crowd_agent.y) - _offset)
		for i in crowd_agent.path_count:
			path.append(Vector2(crowd_agent.path_x(i), crowd_agent.path_y(i)) - _offset)
	return path


## Each line of the debug view as [from, to, colour].
func _debug_lines() -> Array:
	var lines := []
	var path := _path()
	for i in path.size() - 1:
		lines.append([path[i] + _offset, path[i + 1] + _offset, Color.DEEP_SKY_BLUE])
	if crowd_agent:
		var at := Vector2(crowd_agent.x, crowd_agent.y)
		var body := _tuning.body
		for i in 16:
			var ends := [i, i + 1].map(func(k: int) -> Vector2: return at + Vector2.from_angle(TAU * k / 16) * body.radius)
			lines.append(ends + [Color.WHITE])
		if crowd_agent.has_target:
			lines.append([at, Vector2(crowd_agent.target_x, crowd_agent.target_y), Color.GOLD])
		lines.append([at, at + Vector2(crowd_agent.vx, crowd_agent.vy) * 3 * body.radius / body.max_speed, Color.GREEN])
		lines.append([at, at + Vector2(crowd_agent.ax, crowd_agent.ay) * 3 * body.radius / body.max_acceleration, Color.RED])
	return lines


# The rest is what the 2D and the 3D node each supply.


func _new_level() -> LevelNode:
	return null


func _suits(_level: LevelNode) -> bool:
	return false


## Its radius and maxSpeed where nothing else gives them.
func _untuned_body() -> Dictionary:
	return {}


func _tolerance() -> float:
	return 0.0


func _flat(_position: Variant) -> Vector2:
	return Vector2.ZERO


func _parent_velocity() -> Vector2:
	return Vector2.ZERO


func _apply(_velocity: Vector2) -> void:
	pass
