## Finds the colliders under a level node's parent, and follows their changes.
extends RefCounted

const Runtime := preload("runtime.gd")
const LevelShapes := preload("level_shapes.gd")
const Collider := preload("collider.gd")
## Every collider is checked for changes once in this many physics frames.
const FRAMES_PER_CHECK := 15

var all: Array[Collider] = []

var _level_node: Node
var _by_id := {}
## Those that are looked at in every frame: bodies that can move, and whatever has moved.
var _watched := {}


func _init(level_node: Node) -> void:
	_level_node = level_node


func refresh() -> void:
	search(_level_node.get_parent())
	for collider: Collider in all.duplicate():
		_check(collider)


## Adds the colliders in and under a node.
func search(node: Node) -> void:
	if not _level_node._shares_world_with(node.get_viewport()):
		return
	var is_static: bool = _level_node._is_static(node)
	if (is_static or _level_node._is_standing_body(node)) and not _by_id.has(node.get_instance_id()):
		var collider := Collider.new(_level_node, node, not is_static)
		all.append(collider)
		_by_id[collider.id] = collider
		_check(collider)
	# A TileMap's layers are internal children.
	for child in node.get_children(true):
		search(child)


## Takes out a body that is a mover or an agent from now on.
func forget_body(node: Node) -> void:
	var collider: Collider = _by_id.get(node.get_instance_id())
	if collider and collider.can_move:
		_remove(collider)


## Does one frame's share of looking for changes.
func check_some() -> void:
	var due: Array[Collider] = []
	for i in range(Engine.get_physics_frames() % FRAMES_PER_CHECK, all.size(), FRAMES_PER_CHECK):
		due.append(all[i])
	for collider: Collider in _watched:
		if is_instance_valid(collider.node) and collider.node.is_inside_tree() and collider.has_moved():
			due.append(collider)
	for collider in due:
		_check(collider)


## The level as an import needs it: with no characters, and with its boundaries cut short beyond the hints.
func copy_of_level(with_standing_bodies: bool, hints: Array) -> Runtime.SteerLevel:
	var shapes := hints.duplicate()
	for collider in all:
		if collider.can_move and (_is_character(collider.node) or not with_standing_bodies):
			collider.remove()
		else:
			shapes.append_array(_level_node._shapes_of(collider.node))
			collider.remove_boundaries()
	var copy := Runtime.SteerLevel.load(_level_node.level.save())
	for polygon: PackedVector2Array in LevelShapes.short_boundaries(shapes):
		LevelShapes.add(copy, polygon)
	refresh()
	return copy


## A body whose script runs in every frame is the player or the like, and will not stay where it is.
static func _is_character(body: Node) -> bool:
	return body.has_method(&"_physics_process") or body.has_method(&"_process")


func _check(collider: Collider) -> void:
	if not is_instance_valid(collider.node) or not _level_node._covers(collider.node):
		_remove(collider)
	elif collider.can_move and (collider.has_moved() or _level_node._is_in_named_group(collider.node)):
		_level_node._add_moving_body(collider.node)
	else:
		collider.update()
		if collider.can_move or collider.has_moved():
			_watched[collider] = true


func _remove(collider: Collider) -> void:
	collider.remove()
	all.erase(collider)
	_watched.erase(collider)
	_by_id.erase(collider.id)
