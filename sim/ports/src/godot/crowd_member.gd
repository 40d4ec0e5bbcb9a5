## The part of an agent node that keeps its parent in a level's crowd: the body, its values, and its place and velocity.
## A position is a Vector2 or a Vector3, as the parent has it.
extends Node

const Runtime := preload("runtime.gd")
const LevelNode := preload("steer_level.gd")
const Parameters := preload("steer_parameters.gd")
## Untuned, it reaches full speed in this many seconds.
const START_TIME := 0.25
## A body that is further from where it was expected than its radius and so many seconds of travel was put there.
const JUMP_TIME := 0.1
## One that is within this share of its radius went as it was told to, but for rounding.
const DRIFT := 0.002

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
	set(value):
		group = value
		_rejoin()
## The body's radius. At 0, it is that of the circle round the parent's collision shapes.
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

## The runtime's agent, for what this node does not offer. It is null until the node has found its level.
var crowd_agent: Runtime.SteerCrowdAgent
## The level node. It is found by itself, or added to the scene if there is none.
var level_node: LevelNode

var _tuning: Runtime.SteerTuning
var _body: Node
var _is_character := false
var _is_rigid := false
var _drift := 0.0
var _time_step := 0.0
## The middle of the parent's shapes in its own coordinates, or null if that is its origin.
var _centre: Variant
## From the parent's origin to that middle, as the parent is turned now.
var _offset := Vector2.ZERO
## The velocity for this frame.
var _decided := Vector2.ZERO


func _ready() -> void:
	_join.call_deferred()


## Runs only until the node has joined a level.
func _physics_process(_delta: float) -> void:
	if not _join():
		var added := _new_level()
		if "collision_mask" in get_parent():
			added.collision_mask = get_parent().collision_mask
		(get_tree().current_scene if get_tree().current_scene else get_tree().root).add_child(added)


func _exit_tree() -> void:
	_leave()


## False if it needs a level node.
func _join() -> bool:
	if crowd_agent or not is_inside_tree():
		return true
	if not _suits_parent():
		push_error("%s cannot move its parent; make it a child of a body, such as a CharacterBody2D or 3D" % get_path())
		set_physics_process(false)
		return true
	if not is_instance_valid(level_node) or not level_node.is_inside_tree():
		level_node = _find_level()
	if level_node == null:
		return false
	_body = get_parent()
	_is_character = _body.has_method(&"move_and_slide")
	_is_rigid = "linear_velocity" in _body
	var circle := level_node._circle_of(_body)
	var middle := Vector2(circle.x, circle.y)
	_offset = middle - _flat(_body.global_position)
	_centre = _body.to_local(_with_flat(_body.global_position, middle)) if _offset.length() > 0.001 * circle.z else null
	_tuning = _tuning_for(circle.z)
	# A rigid body is always read, so that the runtime can measure its damping.
	_drift = 0.0 if _is_rigid else DRIFT * _tuning.body.radius
	_time_step = _tuning.time_step
	crowd_agent = level_node._add_agent(self, middle)
	crowd_agent.leave_moving_to_game()
	set_physics_process(false)
	_on_joined()
	return true


func _leave() -> void:
	if crowd_agent and is_instance_valid(level_node):
		level_node._remove_agent(self)
	crowd_agent = null
	_decided = Vector2.ZERO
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
		if _suits_level(candidate) and depth > best_depth:
			best = candidate
			best_depth = depth
	return best


func _tuning_for(shape_radius: float) -> Runtime.SteerTuning:
	if parameters == null:
		parameters = load((Parameters as Script).resource_path.get_base_dir() + "/parameters/default.tres")
	if not parameters.changed.is_connected(_rejoin):
		parameters.changed.connect(_rejoin)
	var body := parameters.tuned_body().merged(_untuned_body())
	if radius > 0:
		body.radius = radius
	elif shape_radius > 0:
		# Godot counts a body as colliding within its safe margin.
		body.radius = snappedf(shape_radius + (_body.safe_margin if _is_character else 0.0), 0.001)
	if max_speed > 0:
		body.maxSpeed = max_speed
	if max_acceleration > 0:
		body.maxAcceleration = max_acceleration
	body.merge({"maxAcceleration": body.maxSpeed / START_TIME})
	return parameters.for_body(body, decision_interval, str(get_path()))


func _read_body() -> void:
	var at := _flat(_body.global_position)
	if _centre != null:
		_offset = _flat(_body.to_global(_centre)) - at
		at += _offset
	_sync(at, _flat(_body.velocity) if _is_character else _flat(_body.linear_velocity) if _is_rigid else _decided)


## Tells the runtime where the parent is, unless that is where the runtime has it.
func _sync(at: Vector2, moving: Vector2) -> void:
	var error := at.distance_to(Vector2(crowd_agent.x, crowd_agent.y))
	# The runtime splits a frame that is longer than its time step, and then needs to know where the frame began.
	if error < _drift and moving == _decided and get_physics_process_delta_time() <= _time_step:
		return
	if error > _tuning.body.radius + JUMP_TIME * _tuning.body.max_speed:
		crowd_agent.teleport(at.x, at.y)
		# Its old velocity could lead into a wall here.
		moving = Vector2.ZERO
		_set_body_velocity(moving)
	crowd_agent.sync(at.x, at.y, moving.x, moving.y)


func _move_body() -> void:
	_set_body_velocity(_decided)
	if _is_character:
		_body.move_and_slide()
	elif not _is_rigid:
		var place: Variant = _body.global_position
		_body.global_position = _with_flat(place, _flat(place) + _decided * get_physics_process_delta_time())


func _set_body_velocity(flat: Vector2) -> void:
	if _is_character:
		_body.velocity = _with_flat(_body.velocity, flat)
	elif _is_rigid:
		_body.linear_velocity = _with_flat(_body.linear_velocity, flat)


# The rest is what subclasses supply.


func _on_joined() -> void:
	pass


func _new_level() -> LevelNode:
	return null


func _suits_level(_level: LevelNode) -> bool:
	return false


func _suits_parent() -> bool:
	return false


## Its radius and maxSpeed where nothing else gives them.
func _untuned_body() -> Dictionary:
	return {}


## A vector on the plane that agents move in.
func _flat(_vector: Variant) -> Vector2:
	return Vector2.ZERO


## A vector with its part in that plane replaced.
func _with_flat(_vector: Variant, _part: Vector2) -> Variant:
	return null
