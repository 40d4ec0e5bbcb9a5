@tool
## The steering values of one group of agents. The inspector shows each of them, and an edit acts at once.
class_name SteerParameters
extends Resource

const Runtime := preload("runtime.gd")
## A body may differ by this factor from the one that was tuned before there is a warning.
const BODY_TOLERANCE := 1.1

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


## The values for a body, in the runtime's form. Agents of one size share them, and the first of those is named in the
## warning that the body is not the tuned one.
func for_body(body: Dictionary, interval: float, agent_name: String) -> Runtime.SteerTuning:
	var key := [body.radius, body.maxSpeed, body.maxAcceleration, interval]
	if not _tunings.has(key):
		_warn_of_other_body(body, agent_name)
		var tuned_for: Dictionary = _file.get("tunedFor", {"timeStep": 0.05}).merged({"body": body}, true)
		if interval > 0:
			tuned_for.decisionInterval = interval
		var file := _file.merged({"tunedFor": tuned_for}, true)
		_tunings[key] = Runtime.SteerTuning.load(JSON.stringify(file, "", false, true))
	return _tunings[key]


func _warn_of_other_body(body: Dictionary, agent_name: String) -> void:
	var tuned := tuned_body()
	for key: String in ["radius", "maxSpeed", "maxAcceleration"]:
		if tuned.has(key) and maxf(body[key] / tuned[key], tuned[key] / body[key]) > BODY_TOLERANCE:
			var difference := "%s: its %s is %s, and it was tuned for %s" % [agent_name, key, body[key], tuned[key]]
			push_warning(difference + "; import the level for this body, and tune again")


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
	if part.has("network"):
		return Runtime.SteerPolicy.PARAMETERS
	return Runtime.SteerCatalogue.combiner(part.type).parameters


static func _property(prefix: String, parameter: Runtime.SteerParameter) -> Dictionary:
	# The values are stored in the text, and not one by one.
	var property := {"name": prefix + "/" + parameter.name, "usage": PROPERTY_USAGE_EDITOR}
	if parameter.kind == Runtime.SteerKind.FLAG:
		return property.merged({"type": TYPE_BOOL})
	if parameter.kind == Runtime.SteerKind.CHOICE:
		var choices := ",".join(parameter.choices)
		return property.merged({"type": TYPE_STRING, "hint": PROPERTY_HINT_ENUM, "hint_string": choices})
	var whole := parameter.kind == Runtime.SteerKind.INTEGER
	var limits := "%f,%f,%s" % [parameter.lowest(), parameter.highest(), "1" if whole else "0.000001"]
	if parameter.highest() > 1024:
		limits += ",hide_slider"
	var type := TYPE_INT if whole else TYPE_FLOAT
	return property.merged({"type": type, "hint": PROPERTY_HINT_RANGE, "hint_string": limits})
