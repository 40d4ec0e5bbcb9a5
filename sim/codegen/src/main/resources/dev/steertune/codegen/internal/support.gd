@tool
## steertune's steering runtime for Godot 4. It is translated from Java: export again rather than edit it.
##
## GDScript has no exceptions, so a bad argument is reported with push_error, and that call does nothing.
extends RefCounted

# Godot reports some inner classes as leaked if it unloads this script before them.
static var _keep_loaded: RefCounted = new()

## The parts of Java's library that the translated code calls, and that GDScript lacks.
class SteerSupport:
	## Adding this and subtracting it again rounds to the nearest whole number, and a half to the even one.
	const ROUNDING: float = 1.5 * (1 << 52)

	## How many errors the runtime has reported.
	static var failures: int = 0

	static func fail(parts: Array) -> void:
		failures += 1
		push_error("".join(parts.map(text)))

	static func drop(holder: Object, kept: Object) -> void:
		for property: Dictionary in holder.get_property_list():
			# A property with a getter holds nothing itself.
			if property.usage & PROPERTY_USAGE_SCRIPT_VARIABLE and not holder.has_method("get_" + property.name):
				var value: Variant = holder.get(property.name)
				if value is Array:
					value.clear()
				elif value is Object and value != kept:
					holder.set(property.name, null)

	## With enough digits to read back as the same number.
	static func text(value: Variant) -> String:
		return JSON.stringify(value, "", false, true) if value is float and is_finite(value) else str(value)

	static func substring(whole: String, from: int, to: int) -> String:
		return whole.substr(from, to - from)

	static func keys(map: Dictionary) -> Array[String]:
		return Array(map.keys(), TYPE_STRING, "", null)

	static func resized(array: Variant, length: int) -> Variant:
		var longer: Variant = array.duplicate()
		longer.resize(length)
		return longer

	static func fill(array: Variant, from: int, to: int, value: Variant) -> void:
		for i: int in range(from, to):
			array[i] = value

	static func copy(from: Variant, start: int, to: Variant, at: int, count: int) -> void:
		var source: Variant = from.duplicate() if at > start and is_same(from, to) else from
		for i: int in count:
			to[at + i] = source[start + i]
