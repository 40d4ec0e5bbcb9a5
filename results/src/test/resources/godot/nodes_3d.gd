extends "checks.gd"


## Compares the plan with Godot's own physics, by an upright rod between the level's two heights.
func check_shapes() -> Dictionary:
	build()
	var level := add_script("steer_level_3d")
	var saved: Object = level.Runtime.SteerLevel.load(level.save())
	await frames(3)
	var query := PhysicsShapeQueryParameters3D.new()
	query.shape = with(BoxShape3D.new(), {"size": Vector3(0.02, 1.9, 0.02)})
	var random := with(RandomNumberGenerator.new(), {"seed": 1})
	var result := {"solid": 0, "wrong": []}
	for i in 3000:
		var at := Vector2(random.randf_range(1, 23), random.randf_range(-3, 3))
		query.transform = Transform3D(Basis.IDENTITY, Vector3(at.x, 1.05, at.y))
		var solid := not get_viewport().world_3d.direct_space_state.intersect_shape(query, 1).is_empty()
		result.solid += int(solid)
		# A leaning round shape is a little larger in the plan.
		if saved.is_free(at.x, at.y, 0.03) if solid else deep_inside(saved, at):
			result.wrong.append(at)
	return result


func check_route() -> Dictionary:
	build()
	var body := add(CharacterBody3D.new(), {"position": Vector3(0, 0.95, 0)})
	add(CollisionShape3D.new(), {"shape": with(CapsuleShape3D.new(), {"radius": 0.4, "height": 1.8})}, body)
	var agent := add_script("steer_agent_3d", {"target_desired_distance": 0.3, "debug_enabled": true}, body)
	agent.target_position = Vector3(24, 0.95, 0)
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


## Two cells of a GridMap, one of them turned, and a CSG box with a hole, against Godot's own physics.
func check_built() -> Dictionary:
	var library := MeshLibrary.new()
	library.create_item(0)
	var wall := with(BoxShape3D.new(), {"size": Vector3(2, 2, 0.5)})
	library.set_item_shapes(0, [wall, Transform3D(Basis.IDENTITY, Vector3(0, 0, 0.6))])
	var grid := add(GridMap.new(), {"mesh_library": library, "position": Vector3(1, 0, -1), "rotation": Vector3.UP / 5})
	grid.set_cell_item(Vector3i.ZERO, 0)
	var block := add(CSGBox3D.new(), {"size": Vector3(3, 3, 3), "position": Vector3(9, 1, 0), "use_collision": true})
	add(CSGBox3D.new(), {"size": Vector3(1, 4, 4), "operation": CSGShape3D.OPERATION_SUBTRACTION}, block)
	var level := add_script("steer_level_3d")
	await frames(3)
	grid.set_cell_item(Vector3i(1, 0, 0), 0, grid.get_orthogonal_index_from_basis(Basis(Vector3.UP, PI / 2)))
	await frames(20)
	var query := PhysicsShapeQueryParameters3D.new()
	query.shape = with(SphereShape3D.new(), {"radius": 0.3})
	var random := with(RandomNumberGenerator.new(), {"seed": 1})
	var result := {"solid": 0, "wrong": []}
	for i in 3000:
		var at := Vector2(random.randf_range(0, 12), random.randf_range(-2, 2))
		# The faces of a CSG shape do not collide from inside it.
		if absf(absf(at.x - 9) - 1) < 0.5 and absf(at.y) < 1.5:
			continue
		query.transform = Transform3D(Basis.IDENTITY, Vector3(at.x, 1, at.y))
		var solid := not get_viewport().world_3d.direct_space_state.intersect_shape(query, 1).is_empty()
		result.solid += int(solid)
		if level.level.is_free(at.x, at.y, 0.32) if solid else not level.level.is_free(at.x, at.y, 0.28):
			result.wrong.append(at)
	return result


func deep_inside(level: Object, at: Vector2) -> bool:
	for i in 8:
		var near := at + Vector2.from_angle(TAU * i / 8) * 0.08
		if level.is_free(near.x, near.y, 0.001):
			return false
	return true


## A floor, a roof, and a row of shapes between them.
func build() -> void:
	var wedge := [Vector3(-1, -1, -1), Vector3(1, -1, -1), Vector3(0, -1, 1.5), Vector3(0, 3, 0)]
	var cylinder := with(CylinderShape3D.new(), {"radius": 0.8, "height": 3})
	var capsule := with(CapsuleShape3D.new(), {"radius": 0.6, "height": 3})
	var slab := with(BoxShape3D.new(), {"size": Vector3(60, 1, 20)})
	for solid: Array in [
		[slab, Vector3(10, -0.5, 0), Vector3.ZERO],
		[slab, Vector3(10, 3.5, 0), Vector3.ZERO],
		[with(BoxShape3D.new(), {"size": Vector3(1, 2, 3)}), Vector3(3, 1, 0), Vector3(0.3, 0.5, 0)],
		[cylinder, Vector3(6, 1, 0.2), Vector3.ZERO],
		[cylinder, Vector3(9, 1, 0), Vector3(1.2, 0.4, 0)],
		[capsule, Vector3(12, 1, -0.2), Vector3.ZERO],
		[capsule, Vector3(15, 1, 0), Vector3(1.5, 0.4, 0)],
		[with(ConvexPolygonShape3D.new(), {"points": wedge}), Vector3(18, 0.5, 0), Vector3(0, 1, 0)],
		[with(SphereShape3D.new(), {"radius": 1.2}), Vector3(21, -0.5, 0), Vector3.ZERO],
	]:
		var body := add(StaticBody3D.new(), {"position": solid[1], "rotation": solid[2]})
		add(CollisionShape3D.new(), {"shape": solid[0]}, body)
