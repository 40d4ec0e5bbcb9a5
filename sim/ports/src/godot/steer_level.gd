## What the 2D and 3D level nodes share: the runtime's level and crowd, kept in step with the scene.
extends Node

## Emitted when an agent has touched a pick-up of [method add_pickup].
signal pickup_taken(pickup: Node)

const Runtime := preload("runtime.gd")
const GROUP := &"steertune_levels"
## Every collider is checked for changes once in this many physics frames.
const FRAMES_PER_CHECK := 15

## Whether agents keep clear of the player and of other bodies that can move. Until one moves, it is part of the level.
@export var avoid_moving_bodies := true
## Whether the level follows colliders that move, change, appear and disappear. If not, call [method refresh].
@export var auto_refresh := true
## About how many corners path finding may visit in one frame, for all agents together. 0 means no limit.
@export_range(0, 10000, 1, "or_greater") var planning_budget := 0:
	set(corners):
		planning_budget = corners
		crowd.set_planning_budget(corners)
## Whether [method save] includes bodies that can move and have not yet, such as crates.
@export var save_standing_bodies := false
## If this is set, the level is saved there when the scene starts, for [code]steertune import[/code].
@export_global_file("*.json") var save_path := ""

## The runtime's level, which has the static collision.
var level := Runtime.SteerLevel.new()
## The runtime's crowd, which has the agents.
var crowd := Runtime.SteerCrowd.new(level)

var _agents: Array[Node] = []
var _colliders: Array[Collider] = []
var _movers := {}
var _pickups := {}
## The Godot groups that a task has named.
var _named_groups := {}
var _searched := false


## A node with static collision, and what the level has of it.
class Collider:
	var node: Node
	var can_move: bool
	var state: Variant
	## Where it was when its shapes were read, and where they are now.
	var read_at: Variant
	var placed_at: Variant
	## The level's handle for each shape.
	var handles := {}


func _init() -> void:
	add_to_group(GROUP)
	# Before the game's scripts, so that they read this frame's velocities.
	process_physics_priority = -1


func _enter_tree() -> void:
	get_tree().node_added.connect(_on_node_added)


func _exit_tree() -> void:
	get_tree().node_added.disconnect(_on_node_added)


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE:
		crowd.clear()


func _ready() -> void:
	if save_path != "":
		_save_to_file.call_deferred()


func _physics_process(delta: float) -> void:
	if not _searched:
		refresh()
	elif auto_refresh:
		_check_some_colliders()
	_sync_nodes(_movers, delta)
	_sync_nodes(_pickups, delta)
	for agent in _agents:
		agent._before_update(delta)
	crowd.update(delta)
	# A signal's handler may remove an agent.
	for agent: Node in _agents.duplicate():
		if is_instance_valid(agent) and agent.crowd_agent:
			agent._after_update()


## Reads the collision under this node's parent again, now.
func refresh() -> void:
	_searched = true
	if get_parent():
		_search(get_parent())
	for collider: Collider in _colliders.duplicate():
		_check(collider)


## The static collision and the hints of where agents can be, as the text that [code]steertune import[/code] reads.
func save() -> String:
	refresh()
	var standing := _colliders.filter(func(known: Collider) -> bool: return known.can_move and not save_standing_bodies)
	for collider: Collider in standing:
		_forget(collider.node)
	var copy := Runtime.SteerLevel.load(level.save())
	for collider: Collider in standing:
		_search(collider.node)
	_add_hints(copy.hints)
	return copy.save()


## Lets agents avoid, chase, flee or escort a node that the game moves. A radius below 0 means that of its shapes.
func add_mover(node: Node, radius := -1.0, group := "movers") -> Runtime.SteerMover:
	for agent in _agents:
		if agent == node or agent.get_parent() == node:
			return agent.crowd_agent
	if not _movers.has(node):
		_forget(node)
		var circle := _circle_of(node)
		var mover := crowd.add_mover(circle.x, circle.y, circle.z if radius < 0 else radius, group)
		_movers[node] = [mover, Vector2(circle.x, circle.y) - _position_of(node)]
	return _movers[node][0]


## Adds something for agents to collect. The game decides what happens on [signal pickup_taken].
func add_pickup(node: Node, radius: float) -> void:
	var at := _position_of(node)
	_pickups[node] = [crowd.add_pickup(at.x, at.y, radius), Vector2.ZERO]


## Points in the form that the runtime takes.
static func to_pairs(points: PackedVector2Array) -> Array[PackedFloat64Array]:
	var pairs: Array[PackedFloat64Array] = []
	for point in points:
		pairs.append(PackedFloat64Array([point.x, point.y]))
	return pairs


## Makes movers of a Godot group's bodies, even of those that stand still, so that a task can find them.
func _use_group(group: String) -> void:
	if not _named_groups.has(group):
		_named_groups[group] = true
		for collider: Collider in _colliders.duplicate():
			if collider.can_move and is_instance_valid(collider.node) and collider.node.is_in_group(group):
				add_mover(collider.node, -1.0, group)


func _join(agent: Node) -> void:
	_forget(agent.get_parent())
	if _movers.has(agent.get_parent()):
		crowd.remove(_movers[agent.get_parent()][0])
		_movers.erase(agent.get_parent())
	_agents.append(agent)


func _on_node_added(node: Node) -> void:
	if auto_refresh and _searched and (_is_static(node) or _is_moving(node)) and get_parent().is_ancestor_of(node):
		# Its shapes and its place are not set yet.
		(func(id: int) -> void: if is_instance_id_valid(id): _search(instance_from_id(id))).call_deferred(node.get_instance_id())


func _search(node: Node) -> void:
	var can_move := avoid_moving_bodies and not _is_static(node) and _is_moving(node) and not _has_agent(node)
	if can_move and _named_groups.has(_group_of(node)):
		add_mover(node, -1.0, _group_of(node))
	if (can_move or _is_static(node)) and not _movers.has(node):
		if not _colliders.any(func(known: Collider) -> bool: return known.node == node):
			var collider := Collider.new()
			collider.node = node
			collider.can_move = can_move
			_colliders.append(collider)
			_check(collider)
	# A TileMap's layers are internal children.
	for child in node.get_children(true):
		_search(child)


func _forget(node: Node) -> void:
	for collider: Collider in _colliders.duplicate():
		if collider.can_move and collider.node == node:
			_replace_shapes(collider, [])
			_colliders.erase(collider)


static func _group_of(node: Node) -> String:
	var groups := node.get_groups().filter(func(name: StringName) -> bool: return not name.begins_with("_"))
	return "movers" if groups.is_empty() else String(groups[0])


static func _has_agent(body: Node) -> bool:
	return body.get_children().any(func(child: Node) -> bool: return "crowd_agent" in child)


func _check_some_colliders() -> void:
	var frame := Engine.get_physics_frames()
	for i in range(_colliders.size() - 1, -1, -1):
		var collider := _colliders[i]
		# One that has moved is likely to move again.
		var due: bool = (i + frame) % FRAMES_PER_CHECK == 0 or collider.placed_at != collider.read_at
		if due or (collider.can_move and is_instance_valid(collider.node) and _has_left_its_place(collider)):
			_check(collider)


func _check(collider: Collider) -> void:
	if not is_instance_valid(collider.node) or not get_parent().is_ancestor_of(collider.node):
		_replace_shapes(collider, [])
		_colliders.erase(collider)
		return
	if collider.can_move and _has_left_its_place(collider):
		add_mover(collider.node, -1.0, _group_of(collider.node))
		return
	var state: Variant = _state_of(collider.node)
	var place: Variant = _transform_of(collider.node)
	if state == collider.state and (place == collider.placed_at or _move(collider, place)):
		return
	if collider.placed_at != collider.read_at:
		_replace_shapes(collider, [])
	collider.state = state
	collider.read_at = place
	collider.placed_at = place
	_replace_shapes(collider, _shapes_of(collider.node))


func _has_left_its_place(collider: Collider) -> bool:
	return collider.read_at != null and _transform_of(collider.node) != collider.read_at


func _move(collider: Collider, place: Variant) -> bool:
	var motion: Variant = _planar_motion(collider.read_at, place)
	if motion == null:
		return false
	for handle: int in collider.handles.values():
		level.move(handle, motion.origin.x, motion.origin.y, rad_to_deg(motion.get_rotation()))
	collider.placed_at = place
	return true


## Keeps the shapes that are still there, so that a change of one tile costs little.
func _replace_shapes(collider: Collider, shapes: Array) -> void:
	var kept := {}
	for shape: Variant in shapes:
		if not kept.has(shape):
			kept[shape] = collider.handles[shape] if collider.handles.has(shape) else _add_shape(shape)
	for shape: Variant in collider.handles:
		if not kept.has(shape):
			level.remove(collider.handles[shape])
	collider.handles = kept


## A shape is a circle as (x, y, radius), or the points of a wall or a polygon.
func _add_shape(shape: Variant) -> int:
	if shape is Vector3:
		return level.add_circle(shape.x, shape.y, shape.z)
	if shape.size() == 2:
		return level.add_wall(shape[0].x, shape[0].y, shape[1].x, shape[1].y)
	return level.add_polygon(to_pairs(shape))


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


## The smallest circle round some shapes, about their middle, as (x, y, radius).
static func _circle_round(shapes: Array, otherwise: Vector2) -> Vector3:
	var circles: Array[Vector3] = []
	for shape: Variant in shapes:
		if shape is Vector3:
			circles.append(shape)
		else:
			for point: Vector2 in shape:
				circles.append(Vector3(point.x, point.y, 0))
	var bounds := Rect2(otherwise, Vector2.ZERO)
	for i in circles.size():
		var own := Rect2(circles[i].x, circles[i].y, 0, 0).grow(circles[i].z)
		bounds = own if i == 0 else bounds.merge(own)
	var centre := bounds.get_center()
	var radius := 0.0
	for circle in circles:
		radius = maxf(radius, centre.distance_to(Vector2(circle.x, circle.y)) + circle.z)
	return Vector3(centre.x, centre.y, radius)


# The rest is what the 2D and the 3D node each supply.


func _is_static(_node: Node) -> bool:
	return false


func _is_moving(_node: Node) -> bool:
	return false


## A value that changes when the node's shapes do, apart from its place.
func _state_of(_node: Node) -> Variant:
	return null


func _transform_of(_node: Node) -> Variant:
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


func _add_hints(_hints: Runtime.SteerLevelHints) -> void:
	pass
