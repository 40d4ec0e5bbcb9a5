## Walks the routes of routes.json in a scene with move_and_slide, and prints how each went.
extends Node


func _ready() -> void:
	var scene: Node = load(OS.get_cmdline_user_args()[0]).instantiate()
	add_child(scene)
	scene.add_child(load("res://addons/steertune/steer_level_2d.gd").new())
	for scenario: Dictionary in JSON.parse_string(FileAccess.get_file_as_string("res://routes.json")):
		print(JSON.stringify(await _walk(scene, scenario.agents[0], scenario.timeLimit)))
	get_tree().quit()


func _walk(scene: Node, spec: Dictionary, time_limit: float) -> Dictionary:
	var body := CharacterBody2D.new()
	body.collision_mask = 0xFFFFFFFF
	body.position = Vector2(spec.start[0], spec.start[1])
	var shape := CollisionShape2D.new()
	shape.shape = CircleShape2D.new()
	shape.shape.radius = spec.body.radius
	body.add_child(shape)
	var agent: Node = load("res://addons/steertune/steer_agent_2d.gd").new()
	body.add_child(agent)
	scene.add_child(body)
	var goal := Vector2(spec.route.waypoints[-1][0], spec.route.waypoints[-1][1])
	agent.target_desired_distance = spec.route.tolerance
	agent.target_position = goal
	var result := {"time": 0.0, "collisions": 0, "start": spec.start}
	while not agent.is_navigation_finished() and result.time < time_limit:
		await get_tree().physics_frame
		result.time += get_physics_process_delta_time()
		result.collisions += body.get_slide_collision_count()
		if body.get_slide_collision_count() > 0:
			result.hit = "%s at %s" % [body.get_slide_collision(0).get_collider(), body.position]
	result.arrived = body.position.distance_to(goal) <= spec.route.tolerance + 0.001
	body.free()
	return result
