## Turns Godot's 3D shapes into their plan, as the shapes of level_shapes.gd.
extends RefCounted

## The sides of a round shape that does not stand upright.
const SIDES := 12


static func flat(point: Vector3) -> Vector2:
	return Vector2(point.x, point.z)


## The plan of the part of a shape that lies between two heights.
static func between(shape: Shape3D, place: Transform3D, low: float, high: float) -> Array:
	var solids: Array[PackedVector3Array] = []
	if shape is SphereShape3D or shape is CylinderShape3D or shape is CapsuleShape3D:
		var rounded := not shape is CylinderShape3D
		var half: float = 0.0 if shape is SphereShape3D else shape.height / 2 - (shape.radius if rounded else 0.0)
		if place.basis.is_conformal() and (half == 0 or flat(place.basis.y).is_zero_approx()):
			var scale := place.basis.x.length()
			return _upright(place.origin, shape.radius * scale, half * scale, rounded, low, high)
		solids.append(_points_round(shape.radius, half, rounded))
	elif shape is BoxShape3D:
		solids.append(PackedVector3Array(range(8).map(AABB(-shape.size / 2, shape.size).get_endpoint)))
	elif shape is ConvexPolygonShape3D:
		solids.append(shape.points)
	elif shape is ConcavePolygonShape3D:
		var faces: PackedVector3Array = shape.get_faces()
		for i in range(0, faces.size(), 3):
			solids.append(faces.slice(i, i + 3))
	var outlines := solids.map(func(points: PackedVector3Array) -> Variant: return _cut(place * points, low, high))
	return outlines.filter(func(outline: PackedVector2Array) -> bool: return outline.size() >= 2)


static func _upright(centre: Vector3, radius: float, half: float, rounded: bool, low: float, high: float) -> Array:
	var beyond := maxf(0, maxf(low - (centre.y + half), (centre.y - half) - high))
	if beyond >= radius or (beyond > 0 and not rounded):
		return []
	return [Vector3(centre.x, centre.z, sqrt(radius * radius - beyond * beyond))]


## Points whose hull just holds a cylinder or a capsule.
static func _points_round(radius: float, half: float, rounded: bool) -> PackedVector3Array:
	var points := PackedVector3Array()
	var outer := radius / cos(PI / SIDES)
	for latitude: float in [PI / SIDES, 3 * PI / SIDES, 5 * PI / SIDES] if rounded else [0.0]:
		var width := outer * cos(latitude) / (cos(PI / SIDES) if rounded else 1.0)
		for i in SIDES:
			var across := Vector2.from_angle(TAU * i / SIDES) * width
			var up := half + outer * sin(latitude)
			points.append_array([Vector3(across.x, up, across.y), Vector3(across.x, -up, across.y)])
	return points


## The outline of a convex solid between two heights: the hull of its corners there, and of where it crosses them.
static func _cut(points: PackedVector3Array, low: float, high: float) -> PackedVector2Array:
	var inside := PackedVector2Array()
	for point in points:
		if point.y >= low and point.y <= high:
			inside.append(flat(point))
		for other in points:
			for height: float in [low, high]:
				if point.y < height and height < other.y:
					inside.append(flat(point.lerp(other, (height - point.y) / (other.y - point.y))))
	# The hull ends with its first point.
	return Geometry2D.convex_hull(inside).slice(0, -1) if inside.size() >= 2 else PackedVector2Array()
