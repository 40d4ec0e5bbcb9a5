## A round body that walks to a goal with move_and_slide, and counts its contacts. A subclass steers it.
extends CharacterBody2D

var goal := Vector2.ZERO
var tolerance := 10.0
var radius := 10.0
var max_speed := 100.0
## How often it has begun to touch a wall or another body.
var contacts := 0
## The microseconds that it has spent in move_and_slide.
var moving_time := 0

var _touching := false


func _enter_tree() -> void:
	motion_mode = MOTION_MODE_FLOATING
	collision_mask = 0xFFFFFFFF
	var shape := CollisionShape2D.new()
	shape.shape = CircleShape2D.new()
	shape.shape.radius = radius
	add_child(shape)


func has_arrived() -> bool:
	return global_position.distance_to(goal) <= tolerance + 0.001


func move(new_velocity: Vector2) -> void:
	var began := Time.get_ticks_usec()
	velocity = new_velocity
	var touches := move_and_slide()
	contacts += int(touches and not _touching)
	_touching = touches
	moving_time += Time.get_ticks_usec() - began
