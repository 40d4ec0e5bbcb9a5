## Plays CrowdEpisode with each line of episodes.jsonl, and prints its samples as doubles in Base64. Godot itself
## reports an object that is left at the end.
extends Node

const Runtime := preload("runtime.gd")


func _ready() -> void:
	for parameters in FileAccess.get_file_as_string("res://episodes.jsonl").split("\n", false):
		var episode := Runtime.SteerCrowdEpisode.new(parameters)
		print(Marshalls.raw_to_base64(episode.play().to_byte_array()))
		episode.crowd.clear()
	get_tree().quit()
