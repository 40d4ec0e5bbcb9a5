## Plays the start of each track of a recording (see PerceptionRecording.java), and prints its answers as a line of
## doubles in Base64. The parameters of group N are in N.json.
extends Node

const Runtime := preload("runtime.gd")

var _numbers := FileAccess.get_file_as_bytes("res://recording").to_float64_array()
var _at := 0


class SumWatcher extends Runtime.SteerWatcher:
	var sum := 0.0

	func force(behaviour: String, x: float, y: float) -> void:
		sum += behaviour.length() * x + y

	func maps(danger: PackedFloat64Array, interest: PackedFloat64Array, receptors: int) -> void:
		for i in receptors:
			sum += (i + 1) * (danger[i] + 2 * interest[i])

	func chosen(index: int, combiner: String) -> void:
		sum += 100 * index + combiner.length()


func _ready() -> void:
	var most_decisions := OS.get_cmdline_user_args()[0].to_int()
	var tunings := {}
	var lines := PackedStringArray()
	while _at < _numbers.size():
		var head := _next(4)
		var group := int(head[0])
		if not tunings.has(group):
			var text := FileAccess.get_file_as_string("res://%d.json" % group)
			tunings[group] = Runtime.SteerTuning.load(text, JSON.parse_string(text).controllers.keys()[0])
		var answers := _play(tunings[group].create(int(head[1]), head[2]), int(head[3]), most_decisions)
		lines.append(Marshalls.raw_to_base64(answers.to_byte_array()))
	print("\n".join(lines))
	get_tree().quit()


func _play(controller: Runtime.SteerController, decisions: int, most_decisions: int) -> PackedFloat64Array:
	var answers := PackedFloat64Array(Runtime.SteerSense.values().map(controller.range))
	var watcher := SumWatcher.new()
	var seen := Runtime.SteerPerception.new()
	var acceleration := Runtime.SteerVector2.new()
	controller.watch(watcher)
	for step in decisions:
		_read_perception(seen, step < most_decisions)
		if step >= most_decisions:
			continue
		match step:
			50: controller.reset()
			70: controller.set_weight("seek", 0.75)
			90: controller.set_priority("seek", 0)
		watcher.sum = 0
		controller.steer(seen, acceleration)
		answers.append_array([acceleration.x, acceleration.y])
		answers.append(watcher.sum + controller.next_range(Runtime.SteerSense.MOVERS))
	return answers


func _read_perception(seen: Runtime.SteerPerception, wanted: bool) -> void:
	seen.clear()
	seen.velocity.set_.callv(_next(2))
	seen.heading.set_.callv(_next(2))
	for subject: Runtime.SteerSubject in [seen.target, seen.threat, seen.leader]:
		if _next(1)[0]:
			subject.set_.callv(_next(4))
			subject.facing.callv(_next(2))
	var discs := [[seen.obstacles, 5], [seen.neighbours, 5], [seen.strangers, 5], [seen.pickups, 5]]
	for list: Array in [[seen.path, 2], [seen.walls, 4]] + discs:
		var count := int(_next(1)[0])
		if wanted:
			for i in count:
				list[0].add.callv(_next(list[1]))
		else:
			_at += count * list[1]


func _next(count: int) -> Array:
	_at += count
	return Array(_numbers.slice(_at - count, _at))
