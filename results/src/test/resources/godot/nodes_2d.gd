extends "level_2d.gd"


## A wall from y = -100 to 100 is in the way.
func check_route() -> Dictionary:
	box(Rect2(90, -100, 20, 200))
	var agent := walker(Vector2.ZERO)
	var result := record_signals(agent)
	agent.target_position = Vector2(200, 0)
	result.finishedAtOnce = agent.is_navigation_finished()
	await frames(5)
	result.pathPoints = agent.get_current_navigation_path().size()
	result.merge(await finish([agent]))
	await frames(2)
	result.miss = agent.distance_to_target()
	return result


## The target is in a closed room, until a wall of it is removed.
func check_door() -> Dictionary:
	add_script("steer_level_2d")
	for side: Rect2 in [Rect2(100, -60, 10, 120), Rect2(100, -60, 120, 10), Rect2(100, 50, 120, 10)]:
		box(side)
	var door := box(Rect2(210, -60, 10, 120))
	var agent := walker(Vector2.ZERO)
	var result := record_signals(agent)
	agent.target_position = Vector2(150, 0)
	result.closed = await finish([agent])
	result.stoppedAt = agent.get_parent().position.x
	door.get_child(0).disabled = true
	await frames(60)
	result.open = await finish([agent])
	await frames(2)
	result.miss = agent.distance_to_target()
	return result


## The player stands in the way of one agent, and walks away from another.
func check_player() -> Dictionary:
	add_script("steer_level_2d")
	var player := add(CharacterBody2D.new(), {"position": Vector2(100, 0)})
	add(CollisionShape2D.new(), {"shape": with(CircleShape2D.new(), {"radius": 12})}, player)
	var agent := walker(Vector2.ZERO)
	agent.target_position = Vector2(200, 0)
	var result := {"past": await finish([agent])}
	agent.target_node = player
	for i in 90:
		player.position.y += 1
		await frames(1)
	result.following = await finish([agent])
	await frames(60)
	result.gap = agent.distance_to_target() - 20
	player.free()
	await frames(5)
	return result


## The usual script for a NavigationAgent2D, with a shape that is not at the body's origin.
func check_own_movement() -> Dictionary:
	box(Rect2(90, -100, 20, 200))
	var agent := walker(Vector2.ZERO, {"move_parent": false, "debug_enabled": true})
	var body: CharacterBody2D = agent.get_parent()
	body.get_child(0).position.y = 15
	agent.velocity_computed.connect(
		func(safe_velocity: Vector2) -> void:
			body.velocity = safe_velocity
			body.move_and_slide()
	)
	agent.target_position = Vector2(200, 0)
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


## A body that is put back at its start, at full speed towards a wall, is sent to the same target again.
func check_again() -> Dictionary:
	box(Rect2(-30, -50, 20, 100))
	var agent := walker(Vector2.ZERO)
	agent.target_position = Vector2(100, 0)
	await finish([agent])
	with(agent.get_parent(), {"position": Vector2.ZERO, "velocity": Vector2(-100, 0)})
	agent.target_position = Vector2(100, 0)
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


## The body is mirrored after it has joined, which puts its capsule on the side of the wall that it goes round.
func check_mirrored() -> Dictionary:
	box(Rect2(90, -300, 20, 330))
	var agent := walker(Vector2.ZERO)
	var body: CharacterBody2D = agent.get_parent()
	var capsule := with(CapsuleShape2D.new(), {"radius": 5, "height": 20})
	with(body.get_child(0), {"shape": capsule, "position": Vector2(0, 25), "rotation": PI / 2})
	await frames(2)
	body.scale.y = -1
	await frames(2)
	agent.target_position = Vector2(200, 0)
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


## The game frees the level that an agent is in, and loads another.
func check_next_level() -> Dictionary:
	var first := add(Node2D.new())
	add_script("steer_level_2d", {}, first)
	var agent := walker(Vector2.ZERO)
	agent.target_position = Vector2(200, 0)
	await frames(5)
	first.free()
	box(Rect2(90, -100, 20, 200))
	add_script("steer_level_2d")
	var result := await finish([agent])
	result.miss = agent.distance_to_target()
	return result


func check_tasks() -> Dictionary:
	var level := add_script("steer_level_2d")
	var taken := []
	level.pickup_taken.connect(func(pickup: Node) -> void: taken.append(pickup.name))
	level.add_pickup(add(Node2D.new(), {"position": Vector2(100, 1000), "name": "coin"}), 5)
	walker(Vector2(0, 1000)).collect()
	var leader := walker(Vector2.ZERO, {"group": "leaders"})
	leader.follow_route([Vector2(150, 0), Vector2(150, 150)])
	var guard := walker(Vector2(-60, 0))
	guard.escort("leaders", 30, 70)
	var wolf := walker(Vector2(0, 2000), {"max_speed": 50})
	var sheep := walker(Vector2(50, 2000))
	sheep.flee(wolf.get_parent())
	var sentry := walker(Vector2(0, 3000))
	sentry.hold(Vector2(50, 3000))
	var scout := walker(Vector2(0, 4000))
	scout.patrol([Vector2(100, 4000), Vector2(0, 4000)])
	await frames(420)
	var apart := func(one: Node, other: Node) -> float:
		return one.get_parent().position.distance_to(other.get_parent().position)
	return {
		"taken": taken,
		"route": leader.get_parent().position.distance_to(Vector2(150, 150)),
		"escort": apart.call(guard, leader),
		"fled": apart.call(sheep, wolf),
		"hold": sentry.get_parent().position.distance_to(Vector2(50, 3000)),
		"patrolled": scout.crowd_agent.waypoints_reached,
	}


## The exported values have a seek and a receptor count.
func check_parameters() -> Dictionary:
	var values: Resource = load("res://tuned.tres")
	var agent := walker(Vector2.ZERO, {"parameters": values})
	agent.target_position = Vector2(200, 0)
	values.set("seek/weight", 0.0)
	await frames(30)
	var result := {"withoutSeek": agent.get_parent().position.x, "receptors": values.get("combiner/receptors")}
	values.set("seek/weight", 1.0)
	await frames(30)
	result.withSeek = agent.get_parent().position.x
	result.hints = {}
	for property in values.get_property_list():
		result.hints[property.name] = property.hint_string
	return result


func walker(at: Vector2, values := {}) -> Node:
	var body := add(CharacterBody2D.new(), {"position": at})
	add(CollisionShape2D.new(), {"shape": with(CircleShape2D.new(), {"radius": 8})}, body)
	return add_script("steer_agent_2d", values, body)


func record_signals(agent: Node) -> Dictionary:
	var signals := []
	for event: String in ["target_reached", "target_unreachable", "navigation_finished"]:
		agent.connect(event, func() -> void: signals.append(event))
	return {"signals": signals}
