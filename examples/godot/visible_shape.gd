## Draws its own shape, so that the demo needs no images.
extends CollisionShape2D


func _draw() -> void:
	shape.draw(get_canvas_item(), Color.WHITE)
