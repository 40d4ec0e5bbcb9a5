## Plays the demo for 15 s with no input, and prints how near its agents came to the player.
extends Node


func _ready() -> void:
	var scene: Node = load(OS.get_cmdline_user_args()[0]).instantiate()
	add_child(scene)
	var bodies := scene.get_node("Followers").get_children()
	var result := {"agents": bodies.size(), "wallCollisions": 0, "furthest": 0.0}
	for frame in 900:
		await get_tree().physics_frame
		for body: CharacterBody2D in bodies:
			for i in body.get_slide_collision_count():
				result.wallCollisions += int(body.get_slide_collision(i).get_collider() is StaticBody2D)
	for body: CharacterBody2D in bodies:
		result.furthest = maxf(result.furthest, body.position.distance_to(scene.get_node("Player").position))
	print(JSON.stringify(result))
	get_tree().quit()
