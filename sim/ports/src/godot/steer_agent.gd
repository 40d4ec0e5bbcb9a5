## What the 2D and 3D agent nodes share: their tasks, and the signals of how those go.
extends "crowd_member.gd"

## Emitted when its task is done, such as when it comes within [code]target_desired_distance[/code] of the target.
signal target_reached
## Emitted when it finds that there is no way to the target. It then goes to the nearest point.
signal target_unreachable
## Emitted when it has nowhere left to go, whether it reached the target or not.
signal navigation_finished

const DebugView := preload("debug_view.gd")

## Draws its path, its target, its velocity and its acceleration.
@export var debug_enabled := false:
	set(enabled):
		if enabled and not debug_enabled:
			_debug_view = DebugView.new()
			add_child(_debug_view, false, INTERNAL_MODE_BACK)
		elif debug_enabled and not enabled:
			_debug_view.queue_free()
		debug_enabled = enabled

## The task is kept, so that it can be given again when the runtime's agent is made anew.
var _task := Callable()
var _sight := []
var _followed: Node
var _followed_mover: Runtime.SteerMover
var _was_finished := true
var _was_reachable := true
var _debug_view: Node


## Whether it has nowhere left to go: it has arrived, has no task, or is as near to the target as it can get.
func is_navigation_finished() -> bool:
	if crowd_agent == null:
		return _task.is_null()
	if _followed != null:
		return _is_beside_followed() or (not crowd_agent.reachable and crowd_agent.finished)
	return crowd_agent.finished


func is_target_reached() -> bool:
	return crowd_agent != null and (_is_beside_followed() if _followed != null else crowd_agent.arrived)


func is_target_reachable() -> bool:
	return crowd_agent == null or crowd_agent.reachable


## The straight distance to the target.
func distance_to_target() -> float:
	var target: Variant = _followed.global_position if _followed != null else get(&"target_position")
	return target.distance_to(get_parent().global_position)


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
	var goal := _goal(at)
	var distance := goal.distance_to(Vector2(crowd_agent.x, crowd_agent.y))
	# The runtime ignores an order that it has carried out, even if the body has been moved away since.
	if crowd_agent.arrived and distance > _tolerance() + _tuning.body.reach:
		crowd_agent.stop()
	crowd_agent.go_to(goal.x, goal.y, _tolerance())


func _follow(node: Node) -> void:
	if node:
		chase(node)
	else:
		stop()
	_followed = node


func _give_about(whom: Variant, task: StringName, more := []) -> void:
	if whom is Node:
		# By its id, because a callable that holds a freed node prints an error.
		_give(_give_about_node.bind(whom.get_instance_id(), task, more))
	else:
		_give(_give_about_group.bind(task + &"_group", [whom] + more))


func _give_about_group(task: StringName, arguments: Array) -> void:
	level_node._use_group(arguments[0])
	crowd_agent.callv(task, arguments)


func _give_about_node(id: int, task: StringName, more: Array) -> void:
	if is_instance_id_valid(id):
		crowd_agent.callv(task, [level_node.add_mover(instance_from_id(id))] + more)


func _give(task: Callable) -> void:
	_task = task
	_followed = null
	_followed_mover = null
	if crowd_agent:
		_read_body()
		task.call()
	else:
		_join()
	_was_finished = _was_finished and crowd_agent != null and crowd_agent.finished


func _give_again() -> void:
	if crowd_agent and _task.is_valid():
		_task.call()


func _on_joined() -> void:
	_followed_mover = null
	if not _sight.is_empty():
		_give_about_group(&"chase_on_sight", _sight)
	_give_again()


func _before_update() -> void:
	_read_body()
	if _followed != null:
		if _is_beside_followed():
			crowd_agent.stop()
		else:
			crowd_agent.chase(_followed_mover)


func _after_update() -> void:
	if crowd_agent == null or not can_process():
		return
	_decided = Vector2(crowd_agent.vx, crowd_agent.vy)
	if move_parent:
		_move_body()
	_emit_velocity()
	# A handler may have removed it. Otherwise there is nothing to tell in most frames.
	if crowd_agent and (
		crowd_agent.state != Runtime.SteerTaskState.MOVING or _was_finished or not _was_reachable or _followed != null
	):
		_emit_progress()


func _emit_progress() -> void:
	var finished := is_navigation_finished()
	var reachable := crowd_agent.reachable
	var lost_way := _was_reachable and not reachable
	var has_finished := finished and not _was_finished
	var reached := has_finished and is_target_reached()
	_was_reachable = reachable
	_was_finished = finished
	if lost_way:
		target_unreachable.emit()
	if reached:
		target_reached.emit()
	if has_finished:
		navigation_finished.emit()


## Near enough, or so near that it must brake now in order not to run into it.
func _is_beside_followed() -> bool:
	if _followed_mover == null or not _followed_mover.present:
		_followed_mover = level_node.add_mover(_followed)
	var touching := crowd_agent.radius + _followed_mover.radius
	var distance := Vector2(_followed_mover.x - crowd_agent.x, _followed_mover.y - crowd_agent.y).length()
	return distance <= maxf(_tolerance(), touching + _tuning.body.reach)


func _tolerance() -> float:
	return get(&"target_desired_distance")


func _goal(at: Variant) -> Vector2:
	return _flat(at) + _offset


func _pairs(points: Variant) -> Array[PackedFloat64Array]:
	return LevelNode.LevelShapes.to_pairs(Array(points).map(_goal))


## The parent's position, and then the points that it will go through.
func _path() -> Array:
	var path := [get_parent().global_position]
	for i in crowd_agent.path_count if crowd_agent else 0:
		path.append(_with_flat(path[0], Vector2(crowd_agent.path_x(i), crowd_agent.path_y(i)) - _offset))
	return path


## A subclass supplies this, as the signal has the type of its vectors.
func _emit_velocity() -> void:
	pass
