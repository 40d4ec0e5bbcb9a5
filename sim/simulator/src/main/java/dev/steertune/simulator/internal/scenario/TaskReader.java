package dev.steertune.simulator.internal.scenario;

import dev.steertune.simulator.internal.file.Node;
import dev.steertune.steering.Body;
import java.util.List;

/** Reads an agent's task, which stands under a key of its own name. */
final class TaskReader {

    private TaskReader() {}

    static Task read(Node agent, Body body, boolean hasPickups) {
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
                yield new Task.Collect();
            }
            case "rest" ->
                new Task.Rest(
                        ShapeReader.point(
                                node.allowKeys(ScenarioSchema.REST.keys()).get("at")),
                        node.get("tolerance").or(body.radius(), ShapeReader::size),
                        node.get("hold").or(0.5, Node::nonNegative));
            case "catch" ->
                new Task.Catch(
                        node.allowKeys(ScenarioSchema.CATCH.keys()).get("group").text());
            case "flock" ->
                new Task.Flock(
                        node.allowKeys(ScenarioSchema.FLOCK.keys())
                                .get("spacing")
                                .or(2 * body.radius(), ShapeReader::size),
                        node.get("waypoints").or(List.of(), list -> ShapeReader.points(list, 1)),
                        node.get("tolerance").or(4 * body.reach(), ShapeReader::size));
            case "tag" ->
                new Task.Tag(
                        node.allowKeys(ScenarioSchema.TAG.keys()).get("pause").or(2.0, Node::nonNegative));
            case "escort" ->
                new Task.Escort(
                        node.allowKeys(ScenarioSchema.ESCORT.keys())
                                .get("group")
                                .text(),
                        node.get("distance").or(4 * body.reach(), ShapeReader::size));
            default -> {
                node.allowKeys();
                yield new Task.Survive();
            }
        };
    }

    private static Task route(Node node, Body body) {
        node.allowKeys(ScenarioSchema.ROUTE.keys());
        int laps = node.get("laps")
                .or(1L, given -> given.whole(1, ScenarioSchema.MAX_LAPS))
                .intValue();
        Repeat mode = node.get("mode").or(laps > 1 ? Repeat.LAPS : Repeat.OPEN, given -> given.choice(Repeat.class));
        if (mode == Repeat.OPEN && laps > 1) {
            throw node.get("laps").invalid("an open route is run once, so remove this or give mode: laps");
        }
        if (mode == Repeat.LAPS && laps > 1 && node.get("waypoints").items().size() < 2) {
            throw node.get("laps").invalid("a lap needs two waypoints or more; add one, or give mode: back-and-forth");
        }
        return new Task.Route(
                ShapeReader.points(node.get("waypoints"), 1),
                node.get("tolerance").or(body.radius(), ShapeReader::size),
                mode,
                laps,
                node.get("plan").or(false, Node::bool),
                node.get("leave").or(false, Node::bool));
    }
}
