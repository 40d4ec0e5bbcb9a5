## Draws the path and the last decision of the agent node that is its parent.
extends Node

const Runtime := preload("runtime.gd")
const CIRCLE_SIDES := 16
## The length, in radii, of the line for the top speed and of that for the top acceleration.
const ARROW_LENGTH := 3.0

var _canvas: Node2D
var _mesh: ImmediateMesh


func _process(_delta: float) -> void:
	var body := get_parent().get_parent()
	if body is Node3D:
		_draw_3d(body.global_position.y)
		return
	if _canvas == null:
		_canvas = Node2D.new()
		_canvas.z_index = RenderingServer.CANVAS_ITEM_Z_MAX
		_canvas.draw.connect(_draw_2d)
		add_child(_canvas)
	_canvas.queue_redraw()


func _draw_2d() -> void:
	for line: Array in _lines():
		_canvas.draw_line(line[0], line[1], line[2])


func _draw_3d(height: float) -> void:
	if _mesh == null:
		_add_mesh()
	_mesh.clear_surfaces()
	var lines := _lines()
	if lines.is_empty():
		return
	_mesh.surface_begin(Mesh.PRIMITIVE_LINES)
	for line: Array in lines:
		_mesh.surface_set_color(line[2])
		_mesh.surface_add_vertex(Vector3(line[0].x, height, line[0].y))
		_mesh.surface_add_vertex(Vector3(line[1].x, height, line[1].y))
	_mesh.surface_end()


func _add_mesh() -> void:
	var material := StandardMaterial3D.new()
	material.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
	material.vertex_color_use_as_albedo = true
	material.no_depth_test = true
	_mesh = ImmediateMesh.new()
	var view := MeshInstance3D.new()
	view.mesh = _mesh
	view.material_override = material
	add_child(view)


## Each line as [from, to, colour].
func _lines() -> Array:
	var agent: Runtime.SteerCrowdAgent = get_parent().crowd_agent
	if agent == null:
		return []
	var body: Runtime.SteerBody = get_parent()._tuning.body
	var at := Vector2(agent.x, agent.y)
	var lines := []
	var from := at
	for i in agent.path_count:
		lines.append([from, Vector2(agent.path_x(i), agent.path_y(i)), Color.DEEP_SKY_BLUE])
		from = lines[-1][1]
	for i in CIRCLE_SIDES:
		var spoke := Vector2.from_angle(TAU * i / CIRCLE_SIDES) * body.radius
		lines.append([at + spoke, at + spoke.rotated(TAU / CIRCLE_SIDES), Color.WHITE])
	if agent.has_target:
		lines.append([at, Vector2(agent.target_x, agent.target_y), Color.GOLD])
	var length := ARROW_LENGTH * body.radius
	lines.append([at, at + Vector2(agent.vx, agent.vy) * length / body.max_speed, Color.GREEN])
	lines.append([at, at + Vector2(agent.ax, agent.ay) * length / body.max_acceleration, Color.RED])
	return lines
