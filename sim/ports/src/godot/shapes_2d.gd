## Turns Godot's 2D shapes into circles as (x, y, radius), and into the points of walls and polygons.
extends RefCounted

## The sides of a circle that a transform has stretched.
const SIDES := 24
## How far a world boundary reaches from its node, in pixels.
const BOUNDARY_REACH := 8192.0
const BOUNDARY_DEPTH := 64.0


## The shapes of a body's enabled CollisionShape2D and CollisionPolygon2D nodes.
static func of_body(body: CollisionObject2D, place: Transform2D) -> Array:
	var shapes := []
	for id in body.get_shape_owners():
		if not body.is_shape_owner_disabled(id):
			for i in body.shape_owner_get_shape_count(id):
				shapes.append_array(_of(body.shape_owner_get_shape(id, i), place * body.shape_owner_get_transform(id)))
	return shapes


static func of_navigation(mesh: NavigationPolygon, place: Transform2D) -> Array[PackedVector2Array]:
	var polygons: Array[PackedVector2Array] = []
	if mesh:
		var vertices := place * mesh.get_vertices()
		for i in mesh.get_polygon_count():
			polygons.append(PackedVector2Array(Array(mesh.get_polygon(i)).map(func(at: int) -> Vector2: return vertices[at])))
	return polygons


static func box(rect: Rect2) -> PackedVector2Array:
	return [rect.position, Vector2(rect.end.x, rect.position.y), rect.end, Vector2(rect.position.x, rect.end.y)]


static func _of(shape: Shape2D, place: Transform2D) -> Array:
	var shapes := []
	if shape is CircleShape2D:
		shapes.append(_circle(Vector2.ZERO, shape.radius, place))
	elif shape is RectangleShape2D:
		shapes.append(place * box(shape.get_rect()))
	elif shape is CapsuleShape2D:
		var end := Vector2(0, shape.height / 2 - shape.radius)
		shapes.append_array([_circle(end, shape.radius, place), _circle(-end, shape.radius, place)])
		if end.y > 0:
			shapes.append(place * box(Rect2(-shape.radius, -end.y, 2 * shape.radius, 2 * end.y)))
	elif shape is ConvexPolygonShape2D and shape.points.size() >= 2:
		shapes.append(place * shape.points)
	elif shape is ConcavePolygonShape2D:
		for i in range(0, shape.segments.size() - 1, 2):
			shapes.append(place * shape.segments.slice(i, i + 2))
	elif shape is SegmentShape2D:
		shapes.append(place * PackedVector2Array([shape.a, shape.b]))
	elif shape is SeparationRayShape2D:
		shapes.append(place * PackedVector2Array([Vector2.ZERO, Vector2(0, shape.length)]))
	elif shape is WorldBoundaryShape2D:
		var normal: Vector2 = shape.normal.normalized()
		var solid := box(Rect2(shape.distance - BOUNDARY_DEPTH, -BOUNDARY_REACH, BOUNDARY_DEPTH, 2 * BOUNDARY_REACH))
		shapes.append(place * Transform2D(normal.angle(), Vector2.ZERO) * solid)
	return shapes


static func _circle(centre: Vector2, radius: float, place: Transform2D) -> Variant:
	if place.is_conformal():
		var at := place * centre
		return Vector3(at.x, at.y, radius * place.x.length())
	var points := PackedVector2Array()
	for i in SIDES:
		points.append(centre + Vector2.from_angle(TAU * i / SIDES) * radius / cos(PI / SIDES))
	return place * points
