## Gathers the static 3D collision under its parent as a plan of one floor, and steers the [SteerAgent3D] nodes on it.
## The plan's y is the world's z.
class_name SteerLevel3D
extends "steer_level.gd"

const Shapes := preload("shapes_3d.gd")

## The physics layers that agents must keep clear of.
@export_flags_3d_physics var collision_mask := 0xFFFFFFFF
## Only what reaches above this height is an obstacle. Set it a little above the floor.
@export var min_height := 0.1
## Only what reaches below this height is an obstacle. Set it to the top of the tallest agent.
@export var max_height := 2.0


func _shares_world_with(viewport: Viewport) -> bool:
	return viewport.find_world_3d() == get_viewport().find_world_3d()


func _is_static(node: Node) -> bool:
	if node is CSGShape3D:
		return node.use_collision and node.is_root_shape()
	return node is StaticBody3D or node is GridMap or (node is RigidBody3D and node.freeze)


func _is_moving(node: Node) -> bool:
	return node is PhysicsBody3D and node.collision_layer & collision_mask != 0


func _state_of(node: Node) -> Variant:
	var state := [node.collision_layer & collision_mask, min_height, max_height]
	if node is GridMap:
		return state + [node.mesh_library, node.map_to_local(Vector3i.ONE), node.cell_scale, hash(node.get(&"data"))]
	if node is CSGShape3D:
		return state + node.get_meshes()
	for solid: Array in _solids_of(node):
		state.append_array(solid + [PhysicsServer3D.shape_get_data(solid[0].get_rid())])
	return state


func _planar_motion(from: Variant, to: Variant) -> Variant:
	var motion: Transform3D = to * from.affine_inverse()
	var basis := motion.basis
	if not (basis.y.is_equal_approx(Vector3.UP) and basis.is_conformal() and is_zero_approx(motion.origin.y)):
		return null
	return Transform2D(Shapes.flat(basis.x), Shapes.flat(basis.z), Shapes.flat(motion.origin))


func _shapes_of(node: Node) -> Array:
	return _plan_of(node, min_height, max_height) if node.collision_layer & collision_mask else []


func _position_of(node: Node) -> Vector2:
	return Shapes.flat(node.global_position)


func _circle_of(node: Node) -> Vector3:
	return LevelShapes.circle_round(_plan_of(node, -INF, INF) if node is CollisionObject3D else [], _position_of(node))


func _markers() -> Array[Node]:
	return get_parent().find_children("*", "Marker3D", true, false)


func _floor() -> Array:
	var floors := []
	for region: NavigationRegion3D in get_parent().find_children("*", "NavigationRegion3D", true, false):
		if region.enabled and region.navigation_mesh:
			var vertices := region.global_transform * region.navigation_mesh.get_vertices()
			for i in region.navigation_mesh.get_polygon_count():
				var indexes := Array(region.navigation_mesh.get_polygon(i))
				var corners := indexes.map(func(at: int) -> Vector2: return Shapes.flat(vertices[at]))
				floors.append(PackedVector2Array(corners))
	if floors.is_empty():
		# What lies just under the agents' feet.
		for collider in _colliders.all:
			floors.append_array(_plan_of(collider.node, min_height - (max_height - min_height) / 4, min_height))
	return floors.filter(func(shape: Variant) -> bool: return shape is PackedVector2Array and shape.size() >= 3)


static func _plan_of(node: Node, low: float, high: float) -> Array:
	var shapes := []
	for solid: Array in _solids_of(node):
		shapes.append_array(Shapes.between(solid[0], node.global_transform * solid[1], low, high))
	return shapes


## Each enabled Shape3D of a node, with its transform in that node.
static func _solids_of(node: Node) -> Array:
	var solids := []
	if node is CSGShape3D:
		var meshes: Array = node.get_meshes()
		return [] if meshes.is_empty() else [[meshes[1].create_trimesh_shape(), Transform3D.IDENTITY]]
	if node is GridMap:
		for cell: Vector3i in node.get_used_cells() if node.mesh_library else []:
			var basis: Basis = node.get_cell_item_basis(cell).scaled(Vector3.ONE * node.cell_scale)
			var own: Array = node.mesh_library.get_item_shapes(node.get_cell_item(cell))
			for i in range(0, own.size(), 2):
				solids.append([own[i], Transform3D(basis, node.map_to_local(cell)) * own[i + 1]])
		return solids
	for id: int in node.get_shape_owners():
		for i: int in 0 if node.is_shape_owner_disabled(id) else node.shape_owner_get_shape_count(id):
			solids.append([node.shape_owner_get_shape(id, i), node.shape_owner_get_transform(id)])
	return solids
