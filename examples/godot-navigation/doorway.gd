## Two rooms with a doorway between them, and a crowd in each that has to cross to the other.
extends Node2D

const NavigationWalker := preload("navigation_walker.gd")
const AREA := Rect2(-420, -220, 840, 440)
const WALLS: Array[Rect2] = [
	Rect2(-420, -220, 840, 20), Rect2(-420, 200, 840, 20), Rect2(-420, -200, 20, 400), Rect2(400, -200, 20, 400),
	Rect2(-10, -200, 20, 160), Rect2(-10, 40, 20, 160),
]
const TIME_LIMIT := 60.0


func _init() -> void:
	var walls := StaticBody2D.new()
	for outline: PackedVector2Array in outlines():
		var polygon := CollisionPolygon2D.new()
		polygon.polygon = outline
		walls.add_child(polygon)
	add_child(walls)


static func outlines() -> Array:
	return WALLS.map(NavigationWalker.corners)


## A [start, goal] for each agent. A variant is the same every time.
static func routes(agents: int, variant: int) -> Array:
	var random := RandomNumberGenerator.new()
	random.seed = variant
	var found := []
	for i in agents:
		var side := 1 - 2 * (i % 2)
		var place := Vector2(120 + 50 * floorf(i / 10.0), 60 * (floori(i / 2.0) % 5 - 2))
		var start := side * (place + Vector2(random.randf_range(-12, 12), random.randf_range(-15, 15)))
		found.append([start, Vector2(-side * 320, random.randf_range(-150, 150))])
	return found
