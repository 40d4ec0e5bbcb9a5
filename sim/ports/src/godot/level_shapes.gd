## Puts shapes into the runtime's level. A shape is one of these:
## a Vector3, for a circle's x, y and radius; a PackedVector2Array, for a wall or a polygon;
## a Vector4, for a point on a world boundary and its normal, which points away from the solid side.
extends RefCounted

const Runtime := preload("runtime.gd")
## How far a world boundary reaches from its node in the running game.
const BOUNDARY_REACH := 8192.0
## In a saved level, boundaries are solid for this share of the level's size beyond the rest of it.
const BOUNDARY_RIM := 0.05


## Gives the level's handle.
static func add(level: Runtime.SteerLevel, shape: Variant) -> int:
	if shape is Vector4:
		return add(level, _solid_part(shape, Rect2(shape.x, shape.y, 0, 0).grow(BOUNDARY_REACH)))
	if shape is Vector3:
		return level.add_circle(shape.x, shape.y, shape.z)
	if shape.size() == 2:
		return level.add_wall(shape[0].x, shape[0].y, shape[1].x, shape[1].y)
	return level.add_polygon(to_pairs(shape))


## A level's boundaries as polygons of about its size, because an import judges the scale by the whole extent.
static func short_boundaries(shapes: Array) -> Array:
	var boundaries := shapes.filter(func(shape: Variant) -> bool: return shape is Vector4)
	if boundaries.is_empty():
		return []
	var corners := PackedVector2Array()
	for one: Vector4 in boundaries:
		corners.append(Vector2(one.x, one.y))
		for other: Vector4 in boundaries:
			var corner: Variant = Geometry2D.line_intersects_line(
				Vector2(one.x, one.y), Vector2(-one.w, one.z), Vector2(other.x, other.y), Vector2(-other.w, other.z)
			)
			if corner != null and corner.distance_to(Vector2(one.x, one.y)) < BOUNDARY_REACH:
				corners.append(corner)
	var area := _bounds(_circles(shapes + [corners]))
	area = area.grow(maxf(1, BOUNDARY_RIM * maxf(area.size.x, area.size.y)))
	return boundaries.map(_solid_part.bind(area))


## The smallest circle round some shapes, about their middle.
static func circle_round(shapes: Array, otherwise: Vector2) -> Vector3:
	var circles := _circles(shapes)
	var centre := otherwise if circles.is_empty() else _bounds(circles).get_center()
	var radius := 0.0
	for circle in circles:
		radius = maxf(radius, centre.distance_to(Vector2(circle.x, circle.y)) + circle.z)
	return Vector3(centre.x, centre.y, radius)


## Points in the form that the runtime takes.
static func to_pairs(points: PackedVector2Array) -> Array[PackedFloat64Array]:
	var pairs: Array[PackedFloat64Array] = []
	for point in points:
		pairs.append(PackedFloat64Array([point.x, point.y]))
	return pairs


static func box(rect: Rect2) -> PackedVector2Array:
	return [rect.position, Vector2(rect.end.x, rect.position.y), rect.end, Vector2(rect.position.x, rect.end.y)]


## The area must hold the boundary's point.
static func _solid_part(boundary: Vector4, area: Rect2) -> PackedVector2Array:
	var corners := box(area)
	var solid := PackedVector2Array()
	var normal := Vector2(boundary.z, boundary.w)
	var level := normal.dot(Vector2(boundary.x, boundary.y))
	for i in corners.size():
		var before := normal.dot(corners[i - 1]) - level
		var height := normal.dot(corners[i]) - level
		if before * height < 0:
			solid.append(corners[i - 1].lerp(corners[i], before / (before - height)))
		if height <= 0:
			solid.append(corners[i])
	return solid


## The circles, and each corner as a circle of no size.
static func _circles(shapes: Array) -> Array[Vector3]:
	var circles: Array[Vector3] = []
	for shape: Variant in shapes:
		if shape is Vector3:
			circles.append(shape)
		elif shape is PackedVector2Array:
			for point: Vector2 in shape:
				circles.append(Vector3(point.x, point.y, 0))
	return circles


static func _bounds(circles: Array[Vector3]) -> Rect2:
	var bounds := Rect2(circles[0].x, circles[0].y, 0, 0)
	for circle in circles:
		bounds = bounds.merge(Rect2(circle.x, circle.y, 0, 0).grow(circle.z))
	return bounds
