## Plays some walkers in a scene until each has arrived, and so left it, or the time is up.
extends RefCounted

const Walker := preload("walker.gd")

var agents := 0
var arrivals := 0
## Arrivals of those that touched nothing.
var clean_arrivals := 0
var contacts := 0
## The sum of every agent's seconds. One that does not arrive takes the whole time limit.
var seconds := 0.0
## For each frame, its microseconds outside move_and_slide, and how many agents it had.
var frame_times := PackedFloat64Array()
var frame_agents := PackedInt32Array()


## The results add to those of earlier calls.
func play(scene: Node, walkers: Array, time_limit: float) -> void:
	agents += walkers.size()
	for walker: Walker in walkers:
		scene.add_child(walker)
	var step := 1.0 / Engine.physics_ticks_per_second
	var frames := roundi(time_limit / step)
	while frames > 0 and not walkers.is_empty():
		var began := Time.get_ticks_usec()
		await scene.get_tree().physics_frame
		var spent := Time.get_ticks_usec() - began
		frames -= 1
		seconds += step * walkers.size()
		frame_agents.append(walkers.size())
		for walker: Walker in walkers.duplicate():
			spent -= walker.moving_time
			walker.moving_time = 0
			if walker.has_arrived() or frames == 0:
				walkers.erase(walker)
				_count(walker)
		frame_times.append(spent)


func _count(walker: Walker) -> void:
	arrivals += int(walker.has_arrived())
	clean_arrivals += int(walker.has_arrived() and walker.contacts == 0)
	contacts += walker.contacts
	walker.free()
