## Prints the saved level of each scene that is named, a line each.
extends Node


func _ready() -> void:
	for path in OS.get_cmdline_user_args():
		var scene: Node = load(path).instantiate()
		# The rocks of the bomber game fill its corridors until players blow them up.
		if scene.has_node("Rocks"):
			scene.get_node("Rocks").free()
		add_child(scene)
		var level: Node = load("res://addons/steertune/steer_level_2d.gd").new()
		level.save_standing_bodies = true
		scene.add_child(level)
		print(level.save().replace("\n", " "))
		scene.free()
	get_tree().quit()
