## Turns Godot's 2D shapes into those of level_shapes.gd.
extends RefCounted

const LevelShapes := preload("level_shapes.gd")
const PROBED_DIRECTIONS := 32
## Covers what lies between two directions.
const PROBED_MARGIN := 1.03


static func of_body(body: CollisionObject2D) -> Array:
	var shapes := []
	for solid: Array in solids_of(body):
		shapes.append_array(_of(solid[0], body.global_transform * solid[1]))
	return shapes


## Each Shape2D of a body's enabled CollisionShape2D and CollisionPolygon2D nodes, with its transform in the body.
static func solids_of(body: CollisionObject2D) -> Array:
	var solids := []
	for id in body.get_shape_owners():
		for i in 0 if body.is_shape_owner_disabled(id) else body.shape_owner_get_shape_count(id):
			solids.append([body.shape_owner_get_shape(id, i), body.shape_owner_get_transform(id)])
	return solids


static func of_navigation(mesh: NavigationPolygon, place: Transform2D) -> Array[PackedVector2Array]:
	var polygons: Array[PackedVector2Array] = []
	if mesh:
		var vertices := place * mesh.get_vertices()
		for i in mesh.get_polygon_count():
			var corners := Array(mesh.get_polygon(i)).map(func(at: int) -> Vector2: return vertices[at])
			polygons.append(PackedVector2Array(corners))
	return polygons


static func _of(shape: Shape2D, place: Transform2D) -> Array:
	var shapes := []
	if _is_distorted(shape, place):
		shapes.append(_probed_outline(shape, place))
	elif shape is CircleShape2D:
		shapes = _capsule(shape.radius, 0, place)
	elif shape is CapsuleShape2D:
		shapes = _capsule(shape.radius, shape.height / 2 - shape.radius, place)
	elif shape is RectangleShape2D:
		shapes.append(place * LevelShapes.box(shape.get_rect()))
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
		var point: Vector2 = place * (shape.normal * shape.distance)
		var normal := place.basis_xform(shape.normal).normalized()
		shapes.append(Vector4(point.x, point.y, normal.x, normal.y))
	return shapes


## A circle is a capsule whose ends coincide.
static func _capsule(radius: float, half: float, place: Transform2D) -> Array:
	var shapes := []
	for end: Vector2 in [place * Vector2(0, half), place * Vector2(0, -half)]:
		shapes.append(Vector3(end.x, end.y, radius * place.x.length()))
	return shapes + [place * LevelShapes.box(Rect2(-radius, -half, 2 * radius, 2 * half))] if half > 0 else [shapes[0]]


static func _is_distorted(shape: Shape2D, place: Transform2D) -> bool:
	if shape is RectangleShape2D:
		return absf(place.x.normalized().dot(place.y.normalized())) > 0.001
	return (shape is CircleShape2D or shape is CapsuleShape2D) and not place.is_conformal()


## Godot tests for contact along a few axes, which suit only an undistorted shape. A distorted one collides further out
## than it is drawn, so this finds its outline by testing a point against it.
static func _probed_outline(shape: Shape2D, place: Transform2D) -> PackedVector2Array:
	var centred := Transform2D(place.x, place.y, Vector2.ZERO)
	var probe := CircleShape2D.new()
	probe.radius = 0.001
	var points := PackedVector2Array()
	for i in PROBED_DIRECTIONS:
		var ray := centred * (Vector2.from_angle(TAU * i / PROBED_DIRECTIONS) * shape.get_rect().size)
		var inside := 0.0
		var outside := 4.0
		while outside - inside > 0.002:
			var middle := (inside + outside) / 2
			if shape.collide(centred, probe, Transform2D(0, ray * middle)):
				inside = middle
			else:
				outside = middle
		points.append(place.origin + ray * outside * PROBED_MARGIN)
	# The hull ends with its first point.
	return Geometry2D.convex_hull(points).slice(0, -1)
