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
		_give_again()
## A node to go to, wherever it moves.
@export var target_node: Node2D:
	set(node):
		target_node = node
		_follow(node)

## Setting this sends it there. It may be set in every frame, but [member target_node] is cheaper for what moves.
var target_position := Vector2.ZERO:
	set(position):
		target_position = position
		_give(_go_to.bind(position))
## The velocity that it has decided on for this frame. Setting it does nothing.
var velocity: Vector2:
	get:
		return _decided
	set(_wanted):
		pass

## The parent, if it is a CharacterBody2D whose shapes are centred on it. That usual case is read and moved through
## typed calls, which are much cheaper than properties.
var _character: CharacterBody2D


## A point straight along [member velocity], for a script that moves towards the next point of the path.
func get_next_path_position() -> Vector2:
	return get_parent().global_position + velocity * get_physics_process_delta_time()


## The path from where it is to where it can get.
func get_current_navigation_path() -> PackedVector2Array:
	return _path()


func get_final_position() -> Vector2:
	return _path()[-1]


func _on_joined() -> void:
	_character = _body as CharacterBody2D if _centre == null else null
	super()


func _read_body() -> void:
	if _character == null:
		super()
	else:
		_sync(_character.get_global_position(), _character.get_velocity())


func _move_body() -> void:
	if _character == null:
		super()
	else:
		_character.set_velocity(_decided)
		_character.move_and_slide()


func _emit_velocity() -> void:
	velocity_computed.emit(_decided)


func _new_level() -> LevelNode:
	return Level2D.new()


func _suits_level(level: LevelNode) -> bool:
	return level is Level2D and level._shares_world_with(get_viewport())


func _suits_parent() -> bool:
	return get_parent() is Node2D


func _untuned_body() -> Dictionary:
	return {"radius": 10.0, "maxSpeed": 100.0}


func _flat(vector: Variant) -> Vector2:
	return vector


func _with_flat(_vector: Variant, part: Vector2) -> Variant:
	return part
