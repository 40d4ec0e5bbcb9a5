package dev.steertune.trainer.internal.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.simulator.spi.controller.BuiltinSteeringTypes;
import dev.steertune.simulator.spi.controller.NetworkJson;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Network;
import dev.steertune.steering.Parameter;
import dev.steertune.steering.Sense;
import dev.steertune.steering.spi.Declarations;
import dev.steertune.steering.spi.Policies;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The tuned parameter files that a policy chooses among, the baseline first. Where they have several groups, one
 * network chooses for all, each among its own controllers.
 */
public record Portfolio(List<Member> members) {
    private static final MathContext DIGITS = new MathContext(4);
    private static final String SAFETY = Declarations.SAFETY.name();

    /** The role is as in {@link TrainingSummary.Member}. */
    public record Member(Tuned tuned, String role) {
        static final String BASELINE = "baseline";
        static final String GENERALIST = "generalist";

        public JsonNode parameters() {
            return tuned.parameters();
        }

        public TrainingSummary.Member with(double share) {
            return new TrainingSummary.Member(
                    tuned.combiner(), !role.equals(BASELINE) && !role.equals(GENERALIST), role, share);
        }
    }

    public List<Tuned> files() {
        return members.stream().map(Member::tuned).toList();
    }

    /** The parameter file of the policy with this network. */
    public ObjectNode file(Network network) {
        ObjectNode file = members.get(0).parameters().deepCopy();
        for (String group : groupsWithAChoice()) {
            ObjectNode combiner = policyFor(bodyOf(group, file.path("tunedFor")));
            ArrayNode choices = combiner.putArray("controllers");
            controllersOf(group)
                    .forEach(member -> choices.add(member.<ObjectNode>deepCopy().<JsonNode>without(SAFETY)));
            combiner.set("network", NetworkJson.json(network));
            ObjectNode policy =
                    file.withObjectProperty("controllers").putObject(group).set("combiner", combiner);
            // One filter follows the policy. With the first member's, always choosing that one steers as it does alone.
            controllersOf(group).stream()
                    .filter(member -> member.has(SAFETY))
                    .findFirst()
                    .ifPresent(member -> policy.set(SAFETY, member.get(SAFETY)));
        }
        return file;
    }

    /** A group that the job pins has nothing to choose, and a default that some lack serves no group of the job. */
    Set<String> groupsWithAChoice() {
        Set<String> groups = new LinkedHashSet<>();
        members.forEach(
                member -> member.parameters().path("controllers").fieldNames().forEachRemaining(groups::add));
        groups.removeIf(group -> controllersOf(group).stream().distinct().count() == 1
                || controllersOf(group).stream().anyMatch(JsonNode::isMissingNode));
        return groups;
    }

    /** How far a file's controllers look for obstacles, in reaches, and at least as far as a policy itself does. */
    static double sightOf(JsonNode parameters) {
        double furthest = Policies.RANGE.standard();
        ParameterFile file = ParameterFile.read(Documents.of(parameters, "member"), BuiltinSteeringTypes.INSTANCE);
        for (String group : file.controllers().keySet()) {
            Body body = bodyOf(group, parameters.path("tunedFor"));
            Controller controller = file.controllerOf(group)
                    .forBody(body, parameters.at("/tunedFor/timeStep").asDouble())
                    .create(0);
            furthest = Math.max(furthest, controller.range(Sense.OBSTACLES) / body.reach());
        }
        return furthest;
    }

    private List<JsonNode> controllersOf(String group) {
        return members.stream()
                .map(member -> member.parameters().path("controllers"))
                .map(byGroup -> byGroup.has(group) ? byGroup.path(group) : byGroup.path(AgentSpec.DEFAULT_GROUP))
                .toList();
    }

    private static ObjectNode policyFor(Body body) {
        ObjectNode combiner = Json.object().put("type", Policies.NAME);
        for (Parameter parameter : Policies.PARAMETERS) {
            double value = parameter.unit().of(parameter.standard(), body);
            combiner.set(parameter.name(), Json.number(new BigDecimal(value, DIGITS).doubleValue()));
        }
        return combiner;
    }

    private static Body bodyOf(String group, JsonNode tunedFor) {
        JsonNode own = tunedFor.path("bodies").path(group);
        JsonNode body = own.isMissingNode() ? tunedFor.path("body") : own;
        return new Body(
                body.path("radius").asDouble(),
                body.path("maxSpeed").asDouble(),
                body.path("maxAcceleration").asDouble());
    }
}
