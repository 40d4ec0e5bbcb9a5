## Steers its parent, usually a CharacterBody3D. It has the names of NavigationAgent3D where they fit.
## It moves on the ground plane, and leaves the vertical speed to the game.
class_name SteerAgent3D
extends "steer_agent.gd"

## Emitted in every physics frame with the velocity that it has decided on.
signal velocity_computed(safe_velocity: Vector3)

const Level3D := preload("steer_level_3d.gd")

## How near to the target it must come.
@export var target_desired_distance := 1.0:
	set(distance):
		target_desired_distance = distance
		_give_again()
## A node to go to, wherever it moves.
@export var target_node: Node3D:
	set(node):
		target_node = node
		_follow(node)

## Setting this sends it there. It may be set in every frame, but [member target_node] is cheaper for what moves.
var target_position := Vector3.ZERO:
	set(position):
		target_position = position
		_give(_go_to.bind(position))
## The velocity that it has decided on for this frame. Setting it does nothing.
var velocity: Vector3:
	get:
		return Vector3(_decided.x, 0, _decided.y)
	set(_wanted):
		pass


## A point straight along [member velocity], for a script that moves towards the next point of the path.
func get_next_path_position() -> Vector3:
	return get_parent().global_position + velocity * get_physics_process_delta_time()


## The path from where it is to where it can get.
func get_current_navigation_path() -> PackedVector3Array:
	return _path()


func get_final_position() -> Vector3:
	return _path()[-1]


func _emit_velocity() -> void:
	velocity_computed.emit(Vector3(_decided.x, 0, _decided.y))


func _new_level() -> LevelNode:
	return Level3D.new()


func _suits_level(level: LevelNode) -> bool:
	return level is Level3D and level._shares_world_with(get_viewport())


func _suits_parent() -> bool:
	return get_parent() is Node3D


func _untuned_body() -> Dictionary:
	return {"radius": 0.5, "maxSpeed": 4.0}


func _flat(vector: Variant) -> Vector2:
	return Vector2(vector.x, vector.z)


func _with_flat(vector: Variant, part: Vector2) -> Variant:
	return Vector3(part.x, vector.y, part.y)
