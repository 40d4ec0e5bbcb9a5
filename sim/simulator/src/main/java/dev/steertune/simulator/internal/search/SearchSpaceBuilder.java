package dev.steertune.simulator.internal.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.internal.controller.ControllerReader;
import dev.steertune.simulator.spi.controller.SteeringTypes;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Dimension;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.params.ParameterFile;
import dev.steertune.simulator.spi.params.TunedFor;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.ScenarioSpec;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns a job's {@code combiners} and {@code controllers} into one search space for each combiner that competes. */
public final class SearchSpaceBuilder {
    private record Space(String name, List<Dimension> dimensions, Function<double[], ObjectNode> writer)
            implements SearchSpace {
        @Override
        public ObjectNode parameterFile(double[] values) {
            return writer.apply(values);
        }
    }

    private final SteeringTypes steeringTypes;
    private final Node combiners;
    private final List<TunedGroup> tunedGroups;
    private final ObjectNode tunedFor;

    public SearchSpaceBuilder(SteeringTypes steeringTypes, Node job, List<ScenarioSpec> training) {
        this.steeringTypes = steeringTypes;
        combiners = job.get("combiners");
        tunedGroups = TunedGroup.of(job.get("controllers"), training, steeringTypes);
        Map<String, AgentSpec> agentSpecs = new LinkedHashMap<>();
        tunedGroups.forEach(tunedGroup -> agentSpecs.put(tunedGroup.name(), tunedGroup.agentSpec()));
        tunedFor = TunedFor.json(training.get(0), agentSpecs);
        TunedFor.addOthers(tunedFor, training);
    }

    /** The spaces, with the one that holds the starting parameters first. */
    public List<SearchSpace> from(Optional<ParameterFile> start) {
        List<String> competing = new ArrayList<>(competing());
        Optional<String> current = start.map(file -> combinerIn(file, leadingGroup()));
        List<SearchSpace> spaces = new ArrayList<>();
        if (current.isPresent() && competing.remove(current.get())) {
            competing.add(0, current.get());
        } else if (start.isPresent()) {
            spaces.add(unchanged(start.get(), current.orElseThrow()));
        }
        competing.forEach(combiner -> spaces.add(space(combiner, start)));
        return spaces;
    }

    private static String combinerIn(ParameterFile file, TunedGroup tunedGroup) {
        return file.controllerOf(tunedGroup.agentSpec().group()).combiner().type();
    }

    /** The combiners that a group's entry names; none if it leaves that open. */
    private List<String> named(TunedGroup tunedGroup) {
        Node combiner = tunedGroup.entry().get("combiner");
        return names(combiner.isPresent() ? ControllerReader.typeOf(combiner) : combiner);
    }

    private List<String> names(Node list) {
        return list.items().stream()
                .map(item -> item.choice(steeringTypes.combiners().keySet()))
                .distinct()
                .toList();
    }

    /** The first group whose combiner is open to choice, after which the spaces are named. */
    private TunedGroup leadingGroup() {
        return tunedGroups.stream()
                .filter(tunedGroup -> named(tunedGroup).size() != 1 && !tunedGroup.isFixed())
                .findFirst()
                .or(() -> tunedGroups.stream()
                        .filter(tunedGroup -> !tunedGroup.isFixed())
                        .findFirst())
                .orElse(tunedGroups.get(0));
    }

    private List<String> competing() {
        List<String> listed = names(combiners);
        if (combiners.isPresent() && listed.isEmpty()) {
            throw combiners.invalid("name at least one, or leave it out to let all compete");
        }
        List<String> named = named(leadingGroup());
        if (named.isEmpty()) {
            return listed.isEmpty() ? List.copyOf(steeringTypes.combiners().keySet()) : listed;
        }
        if (!named.containsAll(listed)) {
            throw combiners.error("lists one that controllers." + leadingGroup().name()
                    + " rules out; remove this, or that combiner's type");
        }
        return listed.isEmpty() ? named : listed;
    }

    private SearchSpace space(String competitor, Optional<ParameterFile> start) {
        List<Dimension> dimensions = new ArrayList<>();
        Map<String, ControllerSearchSpace> controllers = new LinkedHashMap<>();
        for (TunedGroup tunedGroup : tunedGroups) {
            List<String> options = named(tunedGroup).isEmpty() ? competing() : named(tunedGroup);
            String combiner = options.contains(competitor) && !tunedGroup.isFixed() ? competitor : options.get(0);
            if (start.isPresent()
                    && named(tunedGroup).isEmpty()
                    && (tunedGroup.isFixed() || competitor.equals(combinerIn(start.get(), leadingGroup())))) {
                // The user's groups may differ in their combiners, and the baseline has to be what they run now.
                combiner = combinerIn(start.get(), tunedGroup);
            }
            String chosen = combiner;
            Optional<ControllerSpec> own =
                    start.map(file -> file.controllerOf(tunedGroup.agentSpec().group()));
            Optional<ControllerSpec> current =
                    own.filter(spec -> spec.combiner().type().equals(chosen));
            // Where several combiners compete, the entry may hold values for any of them.
            List<Parameter> known = options.stream()
                    .flatMap(option -> steeringTypes.combiners().getOrDefault(option, List.of()).stream())
                    .toList();
            ControllerSpaceBuilder builder = new ControllerSpaceBuilder(
                    steeringTypes,
                    tunedGroup,
                    combiner,
                    tunedGroups.size() > 1 ? tunedGroup.name() + "." : "",
                    dimensions);
            controllers.put(
                    tunedGroup.name(),
                    builder.build(ControllerReader.given(tunedGroup.entry().get("combiner"), known), current, own));
        }
        return new Space(
                competitor, List.copyOf(dimensions), values -> file(controllers, values, isStart(dimensions, values)));
    }

    /** The starting parameters when their combiner does not compete: still the baseline, but with nothing to search. */
    private SearchSpace unchanged(ParameterFile start, String combiner) {
        Node nothing = Documents.of(Json.object(), "start");
        Map<String, ControllerSearchSpace> controllers = new LinkedHashMap<>();
        for (TunedGroup tunedGroup : tunedGroups) {
            ControllerSpec spec = start.controllerOf(tunedGroup.agentSpec().group());
            TunedGroup still = new TunedGroup(
                    tunedGroup.name(),
                    nothing,
                    tunedGroup.agentSpec(),
                    tunedGroup.interval(),
                    tunedGroup.requirements(),
                    true);
            ControllerSpaceBuilder builder = new ControllerSpaceBuilder(
                    steeringTypes, still, spec.combiner().type(), "", new ArrayList<>());
            controllers.put(tunedGroup.name(), builder.build(Map.of(), Optional.of(spec), Optional.of(spec)));
        }
        return new Space(combiner, List.of(), values -> file(controllers, values, true));
    }

    private static boolean isStart(List<Dimension> dimensions, double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(i -> values[i] == dimensions.get(i).start());
    }

    private ObjectNode file(Map<String, ControllerSearchSpace> controllers, double[] values, boolean atStart) {
        ObjectNode file = Json.object().put("format", ParameterFile.FORMAT).put("engine", steeringTypes.engine());
        file.set("tunedFor", tunedFor.deepCopy());
        ObjectNode byGroup = file.putObject("controllers");
        controllers.forEach((group, controller) -> byGroup.set(group, controller.json(values, atStart)));
        return file;
    }
}
