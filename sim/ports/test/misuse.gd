## Gives the runtime bad input, and removes agents, whose tasks must then be freed. Prints what came of it, as JSON.
extends Node

const Runtime := preload("runtime.gd")


func _ready() -> void:
	var parameters := FileAccess.get_file_as_string("res://parameters.json")
	var tuning := Runtime.SteerTuning.load(parameters)
	var level := Runtime.SteerLevel.new()
	level.add_box(3, -1, 1, 2)
	var crowd := Runtime.SteerCrowd.new(level)
	var agent := crowd.add(tuning, 0, 0)
	var found := {}

	Engine.print_error_messages = false
	var faulty := [parameters.replace("seek", "sek"), parameters.left(90), parameters.replace("0.35", "-1")]
	found.tunings = faulty.map(Runtime.SteerTuning.load)
	found.added = crowd.add(tuning, NAN, 0)
	agent.sync(INF, 0, 0, 0)
	agent.go_to(5, 0, -1)
	agent.chase(agent)
	level.add_circle(0, 0, -1)
	Engine.print_error_messages = true
	crowd.update(0.05)
	found.errors = Runtime.SteerSupport.failures
	var stands: bool = agent.x == 0 and agent.state == Runtime.SteerTaskState.IDLE
	found.unharmed = stands and crowd.agent_count == 1 and level.is_free(0, 0, 1)

	var removed := _add_and_remove(crowd, tuning, agent)
	found.kept = removed.filter(func(weak: WeakRef) -> bool: return weak.get_ref() != null).size()
	crowd.clear()
	print(JSON.stringify(found))
	get_tree().quit()


func _add_and_remove(crowd: Runtime.SteerCrowd, tuning: Runtime.SteerTuning, leader: Runtime.SteerCrowdAgent) -> Array:
	var agents := range(4).map(func(i: int) -> Runtime.SteerCrowdAgent: return crowd.add(tuning.with_rays(8), 6, i))
	agents[0].chase(agents[1])
	agents[1].flee(agents[0])
	agents[2].escort(leader, 1, 3)
	agents[3].escort(agents[2], 1, 3)
	crowd.update(1)
	var tasks := agents.map(func(agent: Runtime.SteerCrowdAgent) -> WeakRef: return weakref(agent.task))
	agents.map(crowd.remove)
	crowd.update(0.05)
	return tasks
