## steertune starts this, writes one line of JSON for each episode, and reads one line back.
extends Node

const Doorway := preload("doorway.gd")
const Episode := preload("episode.gd")
const NavigationWalker := preload("navigation_walker.gd")


func _ready() -> void:
	var line := OS.read_string_from_stdin(65536)
	while not line.is_empty():
		var request: Dictionary = JSON.parse_string(line)
		print(JSON.stringify(await _play(request.parameters, request.scenario)))
		line = OS.read_string_from_stdin(65536)
	get_tree().quit()


func _play(values: Dictionary, scenario: Dictionary) -> Dictionary:
	var scene := Doorway.new()
	add_child(scene)
	await NavigationWalker.add_mesh(scene, Doorway.AREA, Doorway.outlines(), 10, values)
	var walkers := Doorway.routes(int(scenario.agents), int(scenario.variant)).map(
		func(route: Array) -> Node:
			var walker := NavigationWalker.new()
			walker.values = values
			walker.position = route[0]
			walker.goal = route[1]
			return walker
	)
	var episode := Episode.new()
	await episode.play(scene, walkers, Doorway.TIME_LIMIT)
	scene.free()
	var agents := float(episode.agents)
	return {
		"completed": episode.arrivals / agents,
		"success": episode.clean_arrivals / agents,
		"contacts": episode.contacts / agents,
		"time": episode.seconds / agents,
	}
