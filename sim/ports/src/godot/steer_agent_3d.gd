## Steers its parent, usually a CharacterBody3D,
## on the ground plane, and leaves its vertical speed to the game. It has the names of NavigationAgent3D where they fit.
class_name SteerAgent3D
extends "steer_agent.gd"

## Emitted in every physics frame with the velocity that it has decided on.
signal velocity_computed(safe_velocity: Vector3)

const Level3D := preload("steer_level_3d.gd")

## How near to the target it must come.
@export var target_desired_distance := 1.0:
	set(distance):
		target_desired_distance = distance
		if crowd_agent and _task.is_valid():
			_task.call()
## A node to go to, wherever it moves.
@export var target_node: Node3D:
	set(node):
		target_node = node
		_follow(node)

## Setting this sends it there. It may be set in every frame, but [member target_node] is cheaper for what moves.
var target_position := Vector3.ZERO:
	set(position):
		target_position = position
		_go_to(position)
## The velocity that it has decided on for this frame.
var velocity := Vector3.ZERO

var _debug_view: MeshInstance3D


## A point straight along [member velocity], for a script that moves towards the next point of the path.
func get_next_path_position() -> Vector3:
	return get_parent().global_position + velocity * get_physics_process_delta_time()


## The path from where it is to where it can get.
func get_current_navigation_path() -> PackedVector3Array:
	return Array(_path()).map(_raised)


func get_final_position() -> Vector3:
	var path := get_current_navigation_path()
	return get_parent().global_position if path.is_empty() else path[-1]


## The straight distance to the target.
func distance_to_target() -> float:
	var target: Vector3 = _followed.global_position if _followed != null else target_position
	return target.distance_to(get_parent().global_position)


func _new_level() -> LevelNode:
	return Level3D.new()


func _suits(level: LevelNode) -> bool:
	return level is Level3D and level.get_viewport().find_world_3d() == get_viewport().find_world_3d()


func _untuned_body() -> Dictionary:
	return {"radius": 0.5, "maxSpeed": 4.0}


func _tolerance() -> float:
	return target_desired_distance


func _flat(position: Variant) -> Vector2:
	return Vector2(position.x, position.z)


func _parent_velocity() -> Vector2:
	var parent := get_parent()
	if parent is CharacterBody3D:
		return _flat(parent.velocity)
	return _flat(parent.linear_velocity if parent is RigidBody3D else velocity)


func _apply(decided: Vector2) -> void:
	var parent := get_parent()
	velocity = Vector3(decided.x, 0, decided.y)
	if move_parent:
		if parent is CharacterBody3D:
			parent.velocity = velocity + Vector3.UP * parent.velocity.y
			parent.move_and_slide()
		elif parent is RigidBody3D:
			parent.linear_velocity = velocity + Vector3.UP * parent.linear_velocity.y
		else:
			parent.global_position += velocity * get_physics_process_delta_time()
	if debug_enabled or _debug_view:
		_update_debug_view()
	velocity_computed.emit(velocity)


func _update_debug_view() -> void:
	if _debug_view == null:
		var material := StandardMaterial3D.new()
		material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
		material.vertex_color_use_as_albedo = true
		material.no_depth_test = true
		_debug_view = MeshInstance3D.new()
		_debug_view.mesh = ImmediateMesh.new()
		_debug_view.material_override = material
		add_child(_debug_view, false, INTERNAL_MODE_BACK)
	var mesh: ImmediateMesh = _debug_view.mesh
	mesh.clear_surfaces()
	if debug_enabled:
		mesh.surface_begin(Mesh.PRIMITIVE_LINES)
		for line: Array in _debug_lines():
			mesh.surface_set_color(line[2])
			mesh.surface_add_vertex(_raised(line[0]))
			mesh.surface_add_vertex(_raised(line[1]))
		mesh.surface_end()


## A point of the plan, at the parent's height.
func _raised(point: Vector2) -> Vector3:
	return Vector3(point.x, get_parent().global_position.y, point.y)
