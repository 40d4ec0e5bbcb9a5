@tool
## steertune's steering runtime for Godot 4. It is translated from Java: export again rather than edit it.
##
## GDScript has no exceptions, so a bad argument is reported with push_error, and that call does nothing.
extends RefCounted

## The parts of Java's library that the translated code calls, and that GDScript lacks.
class SteerSupport:
	## Adding this and subtracting it again rounds to the nearest whole number, and a half to the even one.
	const ROUNDING: float = 1.5 * (1 << 52)

	## Keeps the low 32 bits, with their sign, as Java's integers do.
	static func int32(value: int) -> int:
		return ((value + 0x80000000) & 0xFFFFFFFF) - 0x80000000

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
