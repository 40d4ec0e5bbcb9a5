package dev.steertune.optimizer.spi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.budget.InstanceSets;
import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.OutcomeMetricReader;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.StoredJson;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The protocol of {@code steertune evaluate}: scores an outside optimiser's candidates, one line of JSON for each
 * request.
 */
public final class ScoringProtocol {
    private static final int FORMAT = 1;

    private final TuningProblem problem;
    private final Evaluator evaluator;
    private final OutcomeMetricReader reader;
    private final Map<String, InstanceSet> instanceSets = new LinkedHashMap<>();

    public ScoringProtocol(TuningProblem problem, Evaluator evaluator) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.reader = new OutcomeMetricReader(problem.engine().metrics());
        InstanceSets maker = new InstanceSets(problem);
        instanceSets.put("train", maker.training());
        instanceSets.put("validation", maker.asWritten(problem.scenarios().validation(), "validation"));
        instanceSets.put("test", maker.asWritten(problem.scenarios().test(), "test"));
    }

    /** The first line: what there is to tune, and on what. */
    public ObjectNode greeting() {
        ObjectNode greeting =
                Json.object().put("format", FORMAT).put("name", problem.job().name());
        greeting.set("spaces", SearchSpaceJson.describe(problem.spaces()));
        ObjectNode instances = greeting.putObject("trials");
        instanceSets.forEach((set, instanceSet) -> instances.put(set, instanceSet.size()));
        greeting.set("metrics", StoredJson.toJson(reader.metrics()));
        return greeting.set("objectives", StoredJson.toJson(problem.objectives()));
    }

    /** The answer to one request. It has an {@code error} if the request is bad, and the next one is still heard. */
    public ObjectNode answer(String line, String label) {
        ObjectNode answer = Json.object();
        try {
            Node request = Documents.parseJson(line, label);
            if (request.has("id")) {
                answer.set("id", request.get("id").toJson());
            }
            request.allowKeys("id", "combiner", "values", "parameters", "set", "trials", "from");
            JsonNode parameters = parameterFile(request);
            LazyParameterFile file = new LazyParameterFile(() -> parameters);
            score(file, request, answer);
            answer.set("parameters", parameters);
        } catch (InputException e) {
            answer.put("error", e.getMessage());
        }
        return answer;
    }

    private JsonNode parameterFile(Node request) {
        Node given = request.get("parameters");
        if (!given.isPresent()) {
            return SearchSpaceJson.parameterFile(problem.spaces(), request.get("combiner"), request.get("values"));
        }
        if (request.has("values") || request.has("combiner")) {
            throw given.error("is a whole parameter file; leave out 'combiner' and 'values'");
        }
        return given.toJson();
    }

    private void score(LazyParameterFile file, Node request, ObjectNode answer) {
        String set = request.get("set").or("train", name -> name.choice(instanceSets.keySet()));
        InstanceSet instanceSet = Objects.requireNonNull(instanceSets.get(set));
        if (instanceSet.size() == 0) {
            throw request.get("set").invalid("the job has no such scenarios");
        }
        long count = request.get("trials")
                .or((long) instanceSet.size(), instances -> instances.whole(1, instanceSet.size()));
        long from = request.get("from").or(0L, first -> first.whole(0, Long.MAX_VALUE)) % instanceSet.size();

        int[] originals = instanceSet.originals(List.of(file.runner(problem.engine())));
        List<EpisodeRequest> episodes = new ArrayList<>();
        Map<Integer, Integer> episodeOfInstance = new HashMap<>();
        List<Integer> wanted = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            wanted.add(
                    episodeOfInstance.computeIfAbsent(originals[(int) ((from + i) % instanceSet.size())], instance -> {
                        episodes.add(instanceSet.episode(file, instance));
                        return episodes.size() - 1;
                    }));
        }
        List<Outcome> played = evaluator.play(episodes);
        List<Outcome> outcomes = wanted.stream().map(played::get).toList();
        Map<String, Double> means = means(outcomes);
        answer.put("episodes", episodes.size())
                .put("broken", played.stream().filter(reader::isBroken).count())
                .put(
                        "limitsMet",
                        problem.objectives().limits().stream()
                                .allMatch(limit -> limit.excess(means.getOrDefault(limit.metric(), Double.NaN)) == 0))
                .set("score", Json.number(score(means)));
        ObjectNode metrics = answer.putObject("metrics");
        means.forEach((name, mean) -> metrics.set(name, Json.number(mean)));
    }

    private Map<String, Double> means(List<Outcome> outcomes) {
        Map<String, Double> means = new LinkedHashMap<>();
        for (Metric metric : reader.metrics()) {
            int index = means.size();
            means.put(
                    metric.name(),
                    outcomes.stream()
                            .mapToDouble(outcome -> reader.value(outcome, index))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        return means;
    }

    /** Higher is better. A front has no one score. */
    private double score(Map<String, Double> means) {
        Objectives objectives = problem.objectives();
        return switch (objectives.kind()) {
            case SCORE -> means.getOrDefault(Metric.SCORE, Double.NaN);
            case FRONT -> Double.NaN;
            case WEIGHTED ->
                objectives.goals().stream()
                        .mapToDouble(goal -> (goal.higherIsBetter() ? goal.weight() : -goal.weight())
                                * means.getOrDefault(goal.metric(), Double.NaN))
                        .sum();
        };
    }
}
