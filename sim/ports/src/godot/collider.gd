## One node with collision, and its shapes in the runtime's level.
extends RefCounted

const Runtime := preload("runtime.gd")
const LevelShapes := preload("level_shapes.gd")

var node: Node
## The node's id, which outlasts it.
var id: int
## Whether it is a body that can move, which is part of the level only until it does.
var can_move: bool

## The level node, which reads 2D or 3D nodes.
var _reader: Node
var _level: Runtime.SteerLevel
var _state: Variant
## Where it was when its shapes were read, and where they are now.
var _read_at: Variant
var _placed_at: Variant
## The level's handle for each shape.
var _handles := {}


func _init(reader: Node, collision: Node, is_body_that_can_move: bool) -> void:
	_reader = reader
	_level = reader.level
	node = collision
	id = node.get_instance_id()
	can_move = is_body_that_can_move


func has_moved() -> bool:
	return _read_at != null and node.global_transform != _read_at


## Brings the level up to date with the node.
func update() -> void:
	var state: Variant = _reader._state_of(node)
	var place: Variant = node.global_transform
	if state == _state and (place == _placed_at or _move(place)):
		return
	if _placed_at != _read_at:
		remove()
	_state = state
	_read_at = place
	_placed_at = place
	_replace_shapes(_reader._shapes_of(node))


## Takes its shapes out of the level, until the next update.
func remove() -> void:
	_state = null
	_replace_shapes([])


func remove_boundaries() -> void:
	_state = null
	_replace_shapes(_handles.keys().filter(func(shape: Variant) -> bool: return not shape is Vector4))


## False if the motion is more than a turn and a shift in the plane.
func _move(place: Variant) -> bool:
	var motion: Variant = _reader._planar_motion(_read_at, place)
	if motion == null:
		return false
	for handle: int in _handles.values():
		_level.move(handle, motion.origin.x, motion.origin.y, rad_to_deg(motion.get_rotation()))
	_placed_at = place
	return true


## Keeps the shapes that are still there, so that a change of one tile costs little.
func _replace_shapes(shapes: Array) -> void:
	var kept := {}
	for shape: Variant in shapes:
		if not kept.has(shape):
			kept[shape] = _handles[shape] if _handles.has(shape) else LevelShapes.add(_level, shape)
	for shape: Variant in _handles:
		if not kept.has(shape):
			_level.remove(_handles[shape])
	_handles = kept
