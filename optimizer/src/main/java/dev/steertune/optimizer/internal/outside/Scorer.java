package dev.steertune.optimizer.internal.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Measures;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.search.Panels;
import dev.steertune.optimizer.internal.stored.Stored;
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

/** Gives an outside optimiser the search's own spaces, trials and score, a line of JSON at a time. */
public final class Scorer {
    private static final int FORMAT = 1;

    private final Problem problem;
    private final Evaluator evaluator;
    private final Measures measures;
    private final Map<String, Panel> panels = new LinkedHashMap<>();

    public Scorer(Problem problem, Evaluator evaluator) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.measures = new Measures(problem.engine().metrics());
        Panels maker = new Panels(problem);
        panels.put("train", maker.of(problem.stages().train(), "train"));
        panels.put("validation", maker.of(problem.stages().validation(), "validation"));
        panels.put("test", maker.of(problem.stages().test(), "test"));
    }

    /** The first line: what there is to tune, and on what. */
    public ObjectNode greeting() {
        ObjectNode greeting =
                Json.object().put("format", FORMAT).put("name", problem.job().name());
        greeting.set("spaces", Spaces.describe(problem.spaces()));
        ObjectNode trials = greeting.putObject("trials");
        panels.forEach((set, panel) -> trials.put(set, panel.size()));
        greeting.set("metrics", Stored.toJson(measures.metrics()));
        return greeting.set("objectives", Stored.toJson(problem.objectives()));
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
            ParameterFile file = new ParameterFile(() -> parameters);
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
            return Spaces.parameterFile(problem.spaces(), request.get("combiner"), request.get("values"));
        }
        if (request.has("values") || request.has("combiner")) {
            throw given.error("is a whole parameter file; leave out 'combiner' and 'values'");
        }
        return given.toJson();
    }

    private void score(ParameterFile file, Node request, ObjectNode answer) {
        String set = request.get("set").or("train", name -> name.choice(panels.keySet()));
        Panel panel = Objects.requireNonNull(panels.get(set));
        if (panel.size() == 0) {
            throw request.get("set").invalid("the job has no such scenarios");
        }
        long count = request.get("trials").or((long) panel.size(), trials -> trials.whole(1, panel.size()));
        long from = request.get("from").or(0L, first -> first.whole(0, Long.MAX_VALUE)) % panel.size();

        int[] originals = panel.originals(List.of(file.player(problem.engine())));
        List<Episode> episodes = new ArrayList<>();
        Map<Integer, Integer> episodeOfTrial = new HashMap<>();
        List<Integer> wanted = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            wanted.add(episodeOfTrial.computeIfAbsent(originals[(int) ((from + i) % panel.size())], trial -> {
                episodes.add(panel.episode(file, trial));
                return episodes.size() - 1;
            }));
        }
        List<Outcome> played = evaluator.play(episodes);
        List<Outcome> outcomes = wanted.stream().map(played::get).toList();
        Map<String, Double> means = means(outcomes);
        answer.put("episodes", episodes.size())
                .put("broken", played.stream().filter(measures::isBroken).count())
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
        for (Metric metric : measures.metrics()) {
            int index = means.size();
            means.put(
                    metric.name(),
                    outcomes.stream()
                            .mapToDouble(outcome -> measures.value(outcome, index))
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
