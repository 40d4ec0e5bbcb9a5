package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.scenario.RepeatMode;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Body;
import java.util.List;

/** Reads an agent's task, which stands under a key of its own name. */
final class TaskReader {

    private TaskReader() {}

    static TaskSpec read(Node agent, Body body, boolean hasPickups) {
        List<String> given =
                ScenarioSchema.TASKS.keys().stream().filter(agent::has).toList();
        if (given.size() > 1) {
            throw agent.get(given.get(1)).error("is a second task beside " + given.get(0) + "; keep one");
        }
        String kind = given.isEmpty() ? (hasPickups ? "collect" : "survive") : given.get(0);
        Node node = agent.get(kind);
        return switch (kind) {
            case "route" -> route(node, body);
            case "collect" -> {
                if (!hasPickups) {
                    throw node.error("has nothing to collect; add pickups to the scenario");
                }
                node.allowKeys();
                yield new TaskSpec.Collect();
            }
            case "rest" ->
                new TaskSpec.Rest(
                        ShapeReader.point(
                                node.allowKeys(ScenarioSchema.REST.keys()).get("at")),
                        node.get("tolerance").or(body.radius(), ShapeReader::size),
                        node.get("hold").or(0.5, Node::nonNegative));
            case "catch" ->
                new TaskSpec.Catch(
                        node.allowKeys(ScenarioSchema.CATCH.keys()).get("group").text());
            case "flock" ->
                new TaskSpec.Flock(
                        node.allowKeys(ScenarioSchema.FLOCK.keys())
                                .get("spacing")
                                .or(2 * body.radius(), ShapeReader::size),
                        node.get("waypoints").or(List.of(), list -> ShapeReader.points(list, 1)),
                        node.get("tolerance").or(4 * body.reach(), ShapeReader::size));
            case "tag" ->
                new TaskSpec.Tag(
                        node.allowKeys(ScenarioSchema.TAG.keys()).get("pause").or(2.0, Node::nonNegative));
            case "escort" ->
                new TaskSpec.Escort(
                        node.allowKeys(ScenarioSchema.ESCORT.keys())
                                .get("group")
                                .text(),
                        node.get("distance").or(4 * body.reach(), ShapeReader::size));
            default -> {
                node.allowKeys();
                yield new TaskSpec.Survive();
            }
        };
    }

    private static TaskSpec route(Node node, Body body) {
        node.allowKeys(ScenarioSchema.ROUTE.keys());
        int laps = node.get("laps")
                .or(1L, given -> given.whole(1, ScenarioSchema.MAX_LAPS))
                .intValue();
        RepeatMode mode = node.get("mode")
                .or(laps > 1 ? RepeatMode.LAPS : RepeatMode.OPEN, given -> given.choice(RepeatMode.class));
        if (mode == RepeatMode.OPEN && laps > 1) {
            throw node.get("laps").invalid("an open route is run once, so remove this or give mode: laps");
        }
        if (mode == RepeatMode.LAPS && laps > 1 && node.get("waypoints").items().size() < 2) {
            throw node.get("laps").invalid("a lap needs two waypoints or more; add one, or give mode: back-and-forth");
        }
        return new TaskSpec.Route(
                ShapeReader.points(node.get("waypoints"), 1),
                node.get("tolerance").or(body.radius(), ShapeReader::size),
                mode,
                laps,
                node.get("plan").or(false, Node::bool),
                node.get("leave").or(false, Node::bool));
    }
}
