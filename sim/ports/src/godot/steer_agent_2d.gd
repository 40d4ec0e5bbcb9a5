## Steers its parent, usually a CharacterBody2D. It has the names of NavigationAgent2D where they fit.
class_name SteerAgent2D
extends "steer_agent.gd"

## Emitted in every physics frame with the velocity that it has decided on.
signal velocity_computed(safe_velocity: Vector2)

const Level2D := preload("steer_level_2d.gd")

## How near to the target it must come.
@export var target_desired_distance := 10.0:
	set(distance):
		target_desired_distance = distance
		if crowd_agent and _task.is_valid():
			_task.call()
## A node to go to, wherever it moves.
@export var target_node: Node2D:
	set(node):
		target_node = node
		_follow(node)

## Setting this sends it there. It may be set in every frame, but [member target_node] is cheaper for what moves.
var target_position := Vector2.ZERO:
	set(position):
		target_position = position
		_go_to(position)
## The velocity that it has decided on for this frame.
var velocity := Vector2.ZERO

var _debug_view: Node2D


## A point straight along [member velocity], for a script that moves towards the next point of the path.
func get_next_path_position() -> Vector2:
	return get_parent().global_position + velocity * get_physics_process_delta_time()


## The path from where it is to where it can get.
func get_current_navigation_path() -> PackedVector2Array:
	return _path()


func get_final_position() -> Vector2:
	var path := get_current_navigation_path()
	return get_parent().global_position if path.is_empty() else path[-1]


## The straight distance to the target.
func distance_to_target() -> float:
	var target: Vector2 = _followed.global_position if _followed != null else target_position
	return target.distance_to(get_parent().global_position)


func _new_level() -> LevelNode:
	return Level2D.new()


func _suits(level: LevelNode) -> bool:
	return level is Level2D and level.get_viewport().find_world_2d() == get_viewport().find_world_2d()


func _untuned_body() -> Dictionary:
	return {"radius": 10.0, "maxSpeed": 100.0}


func _tolerance() -> float:
	return target_desired_distance


func _flat(position: Variant) -> Vector2:
	return position


func _parent_velocity() -> Vector2:
	var parent := get_parent()
	if parent is CharacterBody2D:
		return _flat(parent.velocity)
	return _flat(parent.linear_velocity if parent is RigidBody2D else velocity)


func _apply(decided: Vector2) -> void:
	var parent := get_parent()
	velocity = decided
	if move_parent:
		if parent is CharacterBody2D:
			parent.velocity = velocity
			parent.move_and_slide()
		elif parent is RigidBody2D:
			parent.linear_velocity = velocity
		else:
			parent.global_position += velocity * get_physics_process_delta_time()
	if debug_enabled or _debug_view:
		_update_debug_view()
	velocity_computed.emit(velocity)


func _update_debug_view() -> void:
	if _debug_view == null:
		_debug_view = Node2D.new()
		_debug_view.z_index = RenderingServer.CANVAS_ITEM_Z_MAX
		_debug_view.draw.connect(_draw_debug_view)
		add_child(_debug_view, false, INTERNAL_MODE_BACK)
	_debug_view.visible = debug_enabled
	_debug_view.queue_redraw()


func _draw_debug_view() -> void:
	for line: Array in _debug_lines():
		_debug_view.draw_line(line[0], line[1], line[2])
