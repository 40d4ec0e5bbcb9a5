## Gives the agents their tasks. The SteerLevel2D finds the walls and the player by itself.
extends Node2D

@onready var agents: Array[Node] = $Followers.find_children("SteerAgent2D", "", true, false)


func _ready() -> void:
	follow_player()


func _unhandled_input(event: InputEvent) -> void:
	if event is InputEventMouseButton and event.pressed:
		for agent: SteerAgent2D in agents:
			agent.target_desired_distance = 50
			agent.target_position = get_global_mouse_position()
	elif event.is_action_pressed("ui_accept"):
		follow_player()


func follow_player() -> void:
	for agent: SteerAgent2D in agents:
		agent.escort($Player, 40, 100)
