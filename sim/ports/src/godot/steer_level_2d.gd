## Gathers the static 2D collision under its parent, and steers the [SteerAgent2D] nodes among it.
class_name SteerLevel2D
extends "steer_level.gd"

## Where [method save] says that agents can be.
enum FloorHint {
	AUTOMATIC, ## Navigation polygons if there are any, or else drawn tiles if they look like a floor, or else none.
	NAVIGATION, ## The polygons of navigation regions and of tiles.
	DRAWN_TILES, ## The cells that have a tile and no collision.
	NONE, ## The area that the walls enclose.
}

const Shapes := preload("shapes_2d.gd")
const Tiles := preload("tiles_2d.gd")

## The physics layers that agents must keep clear of.
@export_flags_2d_physics var collision_mask := 0xFFFFFFFF:
	set(mask):
		collision_mask = mask
		if _searched:
			refresh()
## Where the routes of a saved level may lie. Marker2D nodes are saved as hints too.
@export var floor_hint := FloorHint.AUTOMATIC


func _shares_world_with(viewport: Viewport) -> bool:
	return viewport.find_world_2d() == get_viewport().find_world_2d()


func _is_static(node: Node) -> bool:
	return node is TileMapLayer or node is StaticBody2D or (node is RigidBody2D and node.freeze)


func _is_moving(node: Node) -> bool:
	return node is PhysicsBody2D and _collides(node)


func _collides(body: PhysicsBody2D) -> bool:
	var in_space := not body.is_inside_tree() or PhysicsServer2D.body_get_space(body.get_rid()).is_valid()
	return body.collision_layer & collision_mask != 0 and in_space


func _state_of(node: Node) -> Variant:
	if node is TileMapLayer:
		var layers := Tiles.physics_layers(node, collision_mask)
		return [layers, node.tile_set, 0 if layers.is_empty() else hash(node.tile_map_data)]
	var state := [_collides(node)]
	for solid: Array in Shapes.solids_of(node):
		state.append_array(solid + [PhysicsServer2D.shape_get_data(solid[0].get_rid())])
	return state


func _planar_motion(from: Variant, to: Variant) -> Variant:
	var motion: Transform2D = to * from.affine_inverse()
	return motion if motion.is_conformal() and is_equal_approx(motion.determinant(), 1) else null


func _shapes_of(node: Node) -> Array:
	if node is TileMapLayer:
		# Scene tiles become children only now.
		node.update_internals()
		return Tiles.collision(node, collision_mask)
	return Shapes.of_body(node) if _collides(node) else []


func _position_of(node: Node) -> Vector2:
	return node.global_position


func _circle_of(node: Node) -> Vector3:
	var shapes := Shapes.of_body(node) if node is CollisionObject2D else []
	return LevelShapes.circle_round(shapes, node.global_position)


func _markers() -> Array[Node]:
	return get_parent().find_children("*", "Marker2D", true, false)


func _floor() -> Array:
	var layers := _colliders.all.map(func(collider: ColliderSet.Collider) -> Node: return collider.node)
	layers = layers.filter(func(node: Node) -> bool: return node is TileMapLayer and node.enabled and node.tile_set)
	var polygons := []
	if floor_hint in [FloorHint.AUTOMATIC, FloorHint.NAVIGATION]:
		for region: NavigationRegion2D in get_parent().find_children("*", "NavigationRegion2D", true, false):
			if region.enabled:
				polygons.append_array(Shapes.of_navigation(region.navigation_polygon, region.global_transform))
		for layer: TileMapLayer in layers:
			polygons.append_array(Tiles.navigation(layer))
	if floor_hint == FloorHint.DRAWN_TILES or (floor_hint == FloorHint.AUTOMATIC and polygons.is_empty()):
		var free := 0
		var solid := 0
		for layer: TileMapLayer in layers:
			var cells := Tiles.free_cells(layer, collision_mask)
			free += cells.size()
			solid += layer.get_used_cells().size() - cells.size()
			polygons.append_array(Tiles.outlines(layer, cells))
		# A few tiles without collision are ornaments, and the floor is then something else.
		if floor_hint == FloorHint.AUTOMATIC and 2 * free < solid:
			polygons.clear()
	return polygons
