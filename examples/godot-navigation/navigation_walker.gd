## Steers with a NavigationAgent2D and its avoidance, in the way of Godot's manual.
extends "walker.gd"

## Godot's defaults. A finished game puts the values of params.json here.
const DEFAULTS := {
	"radius_margin": 0.0,
	"path_desired_distance": 20.0,
	"path_max_distance": 100.0,
	"neighbor_distance": 500.0,
	"max_neighbors": 10,
	"time_horizon_agents": 1.0,
	"mesh_margin": 0.0,
}

var values := DEFAULTS

var _agent := NavigationAgent2D.new()


## Bakes a navigation mesh of an area less some polygons, and waits until the navigation server has it.
static func add_mesh(scene: Node, area: Rect2, obstacles: Array, body_radius: float, tuned: Dictionary) -> void:
	var source := NavigationMeshSourceGeometryData2D.new()
	source.add_traversable_outline(corners(area))
	for outline: PackedVector2Array in obstacles:
		source.add_obstruction_outline(outline)
	var mesh := NavigationPolygon.new()
	mesh.agent_radius = body_radius + tuned.mesh_margin
	NavigationServer2D.bake_from_source_geometry_data(mesh, source)
	var region := NavigationRegion2D.new()
	region.navigation_polygon = mesh
	scene.add_child(region)
	for frame in 10:
		await scene.get_tree().physics_frame


static func corners(box: Rect2) -> PackedVector2Array:
	return [box.position, Vector2(box.end.x, box.position.y), box.end, Vector2(box.position.x, box.end.y)]


func _ready() -> void:
	_agent.avoidance_enabled = true
	_agent.max_speed = max_speed
	_agent.radius = radius + values.radius_margin
	for property: String in values:
		if property in _agent:
			_agent.set(property, values[property])
	_agent.target_desired_distance = tolerance
	_agent.velocity_computed.connect(move)
	add_child(_agent)
	_agent.target_position = goal


func _physics_process(_delta: float) -> void:
	# A goal beside a wall may lie off the mesh, so the last step is straight.
	var next := goal if _agent.is_navigation_finished() else _agent.get_next_path_position()
	_agent.velocity = global_position.direction_to(next) * max_speed
