## Prints the saved level of each scene that is named, a line each.
extends Node


func _ready() -> void:
	for path in OS.get_cmdline_user_args():
		var scene: Node = load(path).instantiate()
		add_child(scene)
		var level: Node = load("res://addons/steertune/steer_level_2d.gd").new()
		scene.add_child(level)
		print(level.save().replace("\n", " "))
		scene.free()
	get_tree().quit()
