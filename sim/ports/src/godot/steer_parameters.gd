@tool
## The steering values of one group of agents. The inspector shows each of them, and an edit acts at once.
class_name SteerParameters
extends Resource

const Runtime := preload("runtime.gd")

## The text of a params.json. Its default controller is used.
@export_storage var json := "":
	set(text):
		json = text
		var parsed: Variant = JSON.parse_string(text)
		_file = parsed if parsed is Dictionary else {}
		_tunings.clear()
		notify_property_list_changed()
		emit_changed()

var _file := {}
var _tunings := {}


## The body that the values were tuned for, as in a params.json. It is empty for untuned values, which suit any body.
func tuned_body() -> Dictionary:
	return _file.get("tunedFor", {}).get("body", {})


## The values for a body, in the runtime's form. Agents of one size share it.
func for_body(radius: float, max_speed: float, max_acceleration: float, interval: float) -> Runtime.SteerTuning:
	var key := [radius, max_speed, max_acceleration, interval]
	if not _tunings.has(key):
		var tuned_for: Dictionary = _file.get("tunedFor", {"timeStep": 0.05}).duplicate()
		tuned_for.body = tuned_body().merged(
			{"radius": radius, "maxSpeed": max_speed, "maxAcceleration": max_acceleration}, true
		)
		if interval > 0:
			tuned_for.decisionInterval = interval
		var file := _file.merged({"tunedFor": tuned_for}, true)
		_tunings[key] = Runtime.SteerTuning.load(JSON.stringify(file, "", false, true))
	return _tunings[key]


func _get_property_list() -> Array[Dictionary]:
	var properties: Array[Dictionary] = []
	var parts := _parts(_file)
	for prefix: String in parts:
		for parameter in _declared(prefix, parts[prefix]):
			if parts[prefix].has(parameter.name):
				properties.append(_property(prefix, parameter))
	return properties


func _get(property: StringName) -> Variant:
	return _parts(_file).get(property.get_base_dir(), {}).get(property.get_file())


func _set(property: StringName, value: Variant) -> bool:
	var part: Dictionary = _parts(_file).get(property.get_base_dir(), {})
	if not part.has(property.get_file()):
		return false
	part[property.get_file()] = value
	json = JSON.stringify(_file, "  ", false, true)
	return true


## The combiner, each behaviour and the safety filter, by the start of their properties' names.
static func _parts(file: Dictionary) -> Dictionary:
	var controller: Dictionary = file.get("controllers", {}).get("default", {})
	var parts := {}
	for key: String in ["combiner", "safety"]:
		if controller.get(key) is Dictionary:
			parts[key] = controller[key]
	for behaviour: Dictionary in controller.get("behaviours", []):
		var prefix: String = behaviour.type
		while parts.has(prefix):
			prefix += "_again"
		parts[prefix] = behaviour
	return parts


static func _declared(prefix: String, part: Dictionary) -> Array[Runtime.SteerParameter]:
	if prefix == "safety":
		return Runtime.SteerSafety.PARAMETERS
	if prefix != "combiner":
		return Runtime.SteerWeightedBehaviours.parameters_of(Runtime.SteerCatalogue.behaviour(part.type))
	return Runtime.SteerPolicy.PARAMETERS if part.has("network") else Runtime.SteerCatalogue.combiner(part.type).parameters


static func _property(prefix: String, parameter: Runtime.SteerParameter) -> Dictionary:
	# The values are stored in the text, and not one by one.
	var property := {"name": prefix + "/" + parameter.name, "usage": PROPERTY_USAGE_EDITOR}
	if parameter.kind == Runtime.SteerKind.FLAG:
		return property.merged({"type": TYPE_BOOL})
	if parameter.kind == Runtime.SteerKind.CHOICE:
		return property.merged({"type": TYPE_STRING, "hint": PROPERTY_HINT_ENUM, "hint_string": ",".join(parameter.choices)})
	var whole := parameter.kind == Runtime.SteerKind.INTEGER
	var limits := "%f,%f,%s" % [parameter.lowest(), parameter.highest(), "1" if whole else "0.000001"]
	if parameter.highest() > 1024:
		limits += ",hide_slider"
	return property.merged({"type": TYPE_INT if whole else TYPE_FLOAT, "hint": PROPERTY_HINT_RANGE, "hint_string": limits})
