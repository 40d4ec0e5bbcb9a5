## Runs each of a test's methods that starts with "check_" in a new scene, and prints what it found.
extends Node

const ADD_ON := "res://addons/steertune/"

var scene: Node


func _ready() -> void:
	for method in get_method_list():
		if method.name.begins_with("check_"):
			scene = Node.new()
			add_child(scene)
			print(method.name.trim_prefix("check_"), ": ", JSON.stringify(await call(method.name)))
			scene.free()
	get_tree().quit()


func add(node: Node, values := {}, parent: Node = scene) -> Node:
	parent.add_child(with(node, values))
	return node


func add_script(file: String, values := {}, parent: Node = scene) -> Node:
	return add(load(ADD_ON + file + ".gd").new(), values, parent)


func with(object: Object, values: Dictionary) -> Object:
	for key: String in values:
		object.set(key, values[key])
	return object


func frames(count: int) -> void:
	for i in count:
		await get_tree().physics_frame


## Waits until all agents have finished, and gives the seconds that it took and their slide collisions with walls.
func finish(agents: Array, limit := 20.0) -> Dictionary:
	var result := {"time": 0.0, "collisions": 0}
	while result.time < limit and not agents.all(func(agent: Node) -> bool: return agent.is_navigation_finished()):
		await get_tree().physics_frame
		result.time += get_physics_process_delta_time()
		for agent: Node in agents:
			result.collisions += agent.get_parent().get_slide_collision_count()
	return result
