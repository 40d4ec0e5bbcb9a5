## What the 2D and 3D level nodes share: the runtime's level and crowd, kept in step with the scene.
extends Node

## Emitted when an agent has touched a pick-up of [method add_pickup].
signal pickup_taken(pickup: Node)

const Runtime := preload("runtime.gd")
const ColliderSet := preload("collider_set.gd")
const LevelShapes := preload("level_shapes.gd")
const GROUP := &"steertune_levels"

## Whether agents keep clear of the player and of other bodies that can move. Until one moves, it is part of the level.
@export var avoid_moving_bodies := true
## Whether the level follows colliders that move, change, appear and disappear. If not, call [method refresh].
@export var auto_refresh := true
## About how many corners path finding may visit in one frame, for all agents together. 0 means no limit.
@export_range(0, 10000, 1, "or_greater") var planning_budget := 0:
	set(corners):
		planning_budget = corners
		crowd.set_planning_budget(corners)
## Whether [method save] includes bodies that could move and have no script that runs in each frame, such as crates.
@export var save_standing_bodies := true
## If this is set, the level is saved there when the scene starts, for [code]steertune import[/code].
@export_global_file("*.json") var save_path := ""

## The runtime's level, which has the static collision.
var level := Runtime.SteerLevel.new()
## The runtime's crowd, which has the agents.
var crowd := Runtime.SteerCrowd.new(level)

var _colliders := ColliderSet.new(self)
var _agents: Array[Node] = []
## For each node, its mover or pick-up in the crowd, and the offset of that from the node.
var _movers := {}
var _pickups := {}
## The Godot groups that a task has named.
var _named_groups := {}
var _searched := false


func _init() -> void:
	add_to_group(GROUP)
	# Before the game's scripts, so that they read this frame's velocities.
	process_physics_priority = -1


func _enter_tree() -> void:
	get_tree().node_added.connect(_on_node_added)


func _exit_tree() -> void:
	get_tree().node_added.disconnect(_on_node_added)
	# An agent that outlives its level, as when the game changes levels, then looks for another.
	for agent: Node in _agents.duplicate():
		agent._leave()


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE:
		crowd.clear()


func _ready() -> void:
	if save_path != "":
		# By then the agents have joined, and the command that is printed can name their body.
		get_tree().physics_frame.connect(_save_to_file, CONNECT_ONE_SHOT)


func _physics_process(delta: float) -> void:
	if not _searched:
		refresh()
	elif auto_refresh:
		_colliders.check_some()
	_sync_nodes(_movers, delta)
	_sync_nodes(_pickups, delta)
	for agent in _agents:
		agent._before_update()
	crowd.update(delta)
	# A signal's handler may free an agent.
	for agent: Variant in _agents.duplicate():
		if is_instance_valid(agent):
			agent._after_update()


## Reads the collision under this node's parent again, now.
func refresh() -> void:
	if is_inside_tree():
		_searched = true
		_colliders.refresh()


## The static collision and the hints of where agents can be, as the text that [code]steertune import[/code] reads.
func save() -> String:
	if not is_inside_tree():
		push_error("the level node is not in the scene tree; add its scene to the tree before you call save()")
		return ""
	refresh()
	var floors := _floor()
	var markers := _markers()
	var places := PackedVector2Array(markers.map(_position_of))
	var saved := _colliders.copy_of_level(save_standing_bodies, floors + [places])
	saved.hints.set_y_down(true)
	for i in markers.size():
		saved.hints.add_marker(markers[i].name, places[i].x, places[i].y)
	for polygon: PackedVector2Array in floors:
		saved.hints.add_walkable(LevelShapes.to_pairs(polygon))
	return saved.save()


## Lets agents avoid, chase, flee or escort a node that the game moves. A radius below 0 means that of its shapes.
func add_mover(node: Node, radius := -1.0, group := "movers") -> Runtime.SteerMover:
	var agent := _agent_of(node)
	if agent and agent._join() and agent.crowd_agent and agent.level_node == self:
		return agent.crowd_agent
	if not _movers.has(node):
		_colliders.forget_body(node)
		var circle := _circle_of(node)
		var mover := crowd.add_mover(circle.x, circle.y, circle.z if radius < 0 else radius, group)
		_movers[node] = [mover, Vector2(circle.x, circle.y) - _position_of(node)]
	return _movers[node][0]


## Adds something for agents to collect. The game decides what happens on [signal pickup_taken].
func add_pickup(node: Node, radius: float) -> void:
	var at := _position_of(node)
	_pickups[node] = [crowd.add_pickup(at.x, at.y, radius), Vector2.ZERO]


func _add_agent(agent: Node, at: Vector2) -> Runtime.SteerCrowdAgent:
	if not _searched:
		refresh()
	var body := agent.get_parent()
	_colliders.forget_body(body)
	if _movers.has(body):
		crowd.remove(_movers[body][0])
		_movers.erase(body)
	_agents.append(agent)
	return crowd.add_to_group(agent._tuning, at.x, at.y, agent.group)


func _remove_agent(agent: Node) -> void:
	crowd.remove(agent.crowd_agent)
	_agents.erase(agent)


func _add_moving_body(body: Node) -> void:
	_colliders.forget_body(body)
	var named := _named_groups.keys().filter(body.is_in_group)
	var own := body.get_groups().filter(func(group: StringName) -> bool: return not group.begins_with("_"))
	add_mover(body, -1.0, (named + own + ["movers"])[0])


## Makes movers of a Godot group's bodies, even of those that stand still, so that a task can find them.
func _use_group(group: String) -> void:
	if not _named_groups.has(group):
		_named_groups[group] = true
		refresh()


func _is_in_named_group(node: Node) -> bool:
	return _named_groups.keys().any(node.is_in_group)


func _is_standing_body(node: Node) -> bool:
	return avoid_moving_bodies and _is_moving(node) and not _movers.has(node) and _agent_of(node) == null


func _covers(node: Node) -> bool:
	return node == get_parent() or get_parent().is_ancestor_of(node)


func _on_node_added(node: Node) -> void:
	# Its shapes and its place are not set yet.
	if auto_refresh and _searched and (_is_static(node) or _is_moving(node)):
		_search_added.call_deferred(node.get_instance_id())


func _search_added(id: int) -> void:
	if is_inside_tree() and is_instance_id_valid(id) and _covers(instance_from_id(id)):
		_colliders.search(instance_from_id(id))


func _sync_nodes(tracked: Dictionary, delta: float) -> void:
	for node: Variant in tracked.keys():
		var mover: Runtime.SteerMover = tracked[node][0]
		if is_instance_valid(node) and node.is_inside_tree() and mover.present:
			var at: Vector2 = _position_of(node) + tracked[node][1]
			var velocity := (at - Vector2(mover.x, mover.y)) / delta
			mover.sync(at.x, at.y, velocity.x, velocity.y)
			continue
		tracked.erase(node)
		if mover.present:
			crowd.remove(mover)
		elif is_instance_valid(node):
			pickup_taken.emit(node)


func _save_to_file() -> void:
	var file := FileAccess.open(save_path, FileAccess.WRITE)
	if file == null:
		push_error("%s: %s; set another save_path" % [save_path, error_string(FileAccess.get_open_error())])
		return
	file.store_string(save())
	var command := "steertune import \"%s\" --out steering" % file.get_path_absolute()
	if not _agents.is_empty():
		var body: Runtime.SteerBody = _agents[0]._tuning.body
		var values := [snappedf(body.radius, 0.001), body.max_speed, body.max_acceleration]
		command += " --radius %s --max-speed %s --max-acceleration %s" % values
	print("Saved the level. Next: ", command)


## The node itself if it is an agent node, or else such a child.
static func _agent_of(node: Node) -> Node:
	for one: Node in [node] + node.get_children():
		if "crowd_agent" in one:
			return one
	return null


# The rest is what the 2D and the 3D node each supply.


func _shares_world_with(_viewport: Viewport) -> bool:
	return false


func _is_static(_node: Node) -> bool:
	return false


func _is_moving(_node: Node) -> bool:
	return false


## A value that changes when the node's shapes do, apart from its place.
func _state_of(_node: Node) -> Variant:
	return null


## The Transform2D from one place to another if that only turns and shifts in the plane, or else null.
func _planar_motion(_from: Variant, _to: Variant) -> Variant:
	return null


func _shapes_of(_node: Node) -> Array:
	return []


func _position_of(_node: Node) -> Vector2:
	return Vector2.ZERO


## The circle round a moving body, as (x, y, radius).
func _circle_of(_node: Node) -> Vector3:
	return Vector3.ZERO


func _markers() -> Array[Node]:
	return []


## The polygons in which agents can be, if the scene shows that.
func _floor() -> Array:
	return []
