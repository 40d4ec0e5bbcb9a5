package dev.steertune.simulator.internal.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.steering.Body;

/** Replaces a generated scenario's single agent with several. Lengths are in radii, as in a {@link RandomLayout}. */
record AgentLayout(ArrayNode agents, Body body) {
    /** Two groups that start at the two ends of a corridor along x, and each go to the other end. */
    void crossing(int each, double length, double halfWidth) {
        ObjectNode original = (ObjectNode) agents.remove(0);
        original.remove("start");
        for (double from : new double[] {0, length}) {
            ObjectNode group = original.deepCopy().put("count", each);
            group.set("spawn", region(from - 5, from + 5, halfWidth - 1.5));
            ObjectNode route = group.withObjectProperty("route").put("leave", true);
            route.set("tolerance", scaled(halfWidth));
            route.putArray("waypoints").add(point(length - from, 0));
            agents.add(group);
        }
    }

    /** The agent must catch prey that starts this far along x, has this share of its speed, and accelerates faster. */
    void hunt(double distance, double speedShare) {
        ObjectNode hunter = (ObjectNode) agents.get(0);
        hunter.remove("route");
        hunter.putObject("catch").put("group", "prey");
        ObjectNode prey = agents.addObject().put("group", "prey");
        prey.set("spawn", region(distance - 8, distance + 8, 12));
        ObjectNode preyBody = prey.putObject("body");
        preyBody.set("radius", scaled(1));
        preyBody.set("maxSpeed", Json.number(ScenarioGenerator.rounded(speedShare * body.maxSpeed())));
        preyBody.set("maxAcceleration", Json.number(ScenarioGenerator.rounded(1.5 * body.maxAcceleration())));
        ObjectNode controller = prey.putObject("controller");
        controller.putObject("combiner").put("type", "context").put("interestAngle", 180);
        ArrayNode behaviours = controller.putArray("behaviours");
        behaviours.addObject().put("type", "evade").set("panicRange", scaled(16));
        behaviours.addObject().put("type", "wander").put("weight", 0.2);
    }

    private ObjectNode region(double fromX, double toX, double halfHeight) {
        return Json.object().<ObjectNode>set("min", point(fromX, -halfHeight)).set("max", point(toX, halfHeight));
    }

    private ArrayNode point(double x, double y) {
        return Json.array().add(scaled(x)).add(scaled(y));
    }

    private JsonNode scaled(double radii) {
        return Json.number(ScenarioGenerator.rounded(radii * body.radius()));
    }
}
