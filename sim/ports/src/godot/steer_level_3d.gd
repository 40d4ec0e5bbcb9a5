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


func _is_static(node: Node) -> bool:
	return node is StaticBody3D or node is GridMap or (node is RigidBody3D and node.freeze)


func _is_moving(node: Node) -> bool:
	return node is PhysicsBody3D and node.collision_layer & collision_mask != 0


func _state_of(node: Node) -> Variant:
	var solids := _solids_of(node)
	for solid: Array in solids:
		solid.append(PhysicsServer3D.shape_get_data(solid[0].get_rid()))
	return [node.collision_layer & collision_mask, min_height, max_height, solids]


func _transform_of(node: Node) -> Variant:
	return node.global_transform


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
	return _circle_round(_plan_of(node, -INF, INF) if node is CollisionObject3D else [], _position_of(node))


func _add_hints(hints: Runtime.SteerLevelHints) -> void:
	hints.set_y_down(true)
	for marker: Marker3D in get_parent().find_children("*", "Marker3D", true, false):
		hints.add_marker(marker.name, marker.global_position.x, marker.global_position.z)
	var floors := []
	for region: NavigationRegion3D in get_parent().find_children("*", "NavigationRegion3D", true, false):
		if region.enabled and region.navigation_mesh:
			var vertices := region.global_transform * region.navigation_mesh.get_vertices()
			for i in region.navigation_mesh.get_polygon_count():
				var indexes := Array(region.navigation_mesh.get_polygon(i))
				floors.append(PackedVector2Array(indexes.map(func(at: int) -> Vector2: return Shapes.flat(vertices[at]))))
	if floors.is_empty():
		# What lies just under the agents' feet.
		for collider in _colliders:
			floors.append_array(_plan_of(collider.node, min_height - (max_height - min_height) / 4, min_height))
	for polygon: Variant in floors:
		if polygon is PackedVector2Array and polygon.size() >= 3:
			hints.add_walkable(to_pairs(polygon))


static func _plan_of(node: Node, low: float, high: float) -> Array:
	var shapes := []
	for solid: Array in _solids_of(node):
		shapes.append_array(Shapes.between(solid[0], node.global_transform * solid[1], low, high))
	return shapes


## Each enabled Shape3D of a node, with its transform in that node.
static func _solids_of(node: Node) -> Array:
	var solids := []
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
