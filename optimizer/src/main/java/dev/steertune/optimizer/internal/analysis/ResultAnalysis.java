package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.SearchResult;
import dev.steertune.optimizer.spi.evaluation.CachingEvaluator;
import dev.steertune.optimizer.spi.evaluation.Evaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.MetricEstimates;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.Summary.Effort;
import dev.steertune.optimizer.spi.stored.Summary.Failure;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures what a search found, on episodes that it never saw. Nothing here feeds back into the choice. */
public final class ResultAnalysis {

    private final TuningProblem problem;
    private final SearchResult result;
    private final long searched;
    private final CachingEvaluator cache;
    private final Set<Candidate> tested = new LinkedHashSet<>();
    private final Summary.Test test;
    /** If there is no test, the instances that chose the winner. */
    private final InstanceSet unseen;

    /** Its own episodes come to about a fifth of those searched, with a floor for small runs. */
    public ResultAnalysis(TuningProblem problem, SearchResult result, long searched, Evaluator evaluator) {
        this.problem = problem;
        this.result = result;
        this.searched = searched;
        this.cache = new CachingEvaluator(problem.engine(), evaluator);
        tested.add(result.start());
        tested.addAll(result.picks().values());
        // Full-size crowds are too slow to test every combiner's best.
        if (!result.selection().thinned()) {
            result.leaderboard().forEach(leader -> tested.add(leader.best()));
        }

        List<EpisodeRunner> runners = tested.stream()
                .map(candidate -> candidate.file().runner(problem.engine()))
                .toList();
        List<Scenario> given = problem.scenarios().test();
        List<Scenario> scenarios = given.isEmpty() ? problem.scenarios().train() : given;
        boolean seeded = scenarios.stream().anyMatch(result.winner().file().runner(problem.engine())::usesSeed);
        this.test = !given.isEmpty() ? Summary.Test.SCENARIOS : seeded ? Summary.Test.SEEDS : Summary.Test.NONE;
        this.unseen = test == Summary.Test.NONE
                ? (result.finalists().isEmpty() ? result.training() : result.validation())
                : InstanceSet.of(scenarios, problem.job().seed(), "test")
                        .repeated(
                                problem.seeds(),
                                Math.max(10, Math.min(result.selection().thinned() ? 10 : 200, searched / 30)),
                                runners);
    }

    public Summary summary(String run, List<Summary.Step> history, double seconds, List<Long> ticks) {
        Candidate winner = result.winner();
        Stream.concat(tested.stream(), result.front().stream())
                .forEach(each -> cache.remember(
                        each.file(), result.training(), SolutionConverter.outcomes(each, result.training())));
        result.finalists().forEach((each, outcomes) -> cache.remember(each.file(), result.validation(), outcomes));
        cache.play(tested.stream().map(Candidate::file).toList(), unseen);

        Objectives objectives = problem.objectives();
        String headline = objectives.kind() == Objectives.Kind.SCORE
                ? Metric.SCORE
                : objectives.goals().get(0).metric();
        Solution start = solution(result.start());
        List<Solution> front = result.front().stream().map(this::solution).toList();
        Map<String, String> picks = new LinkedHashMap<>();
        result.picks()
                .forEach((name, pick) ->
                        picks.put(name, Solution.idOf(pick.file().json())));
        List<Summary.Rank> leaderboard = result.leaderboard().stream()
                .map(leader -> new Summary.Rank(solution(leader.best()), leader.episodes()))
                .toList();
        Map<String, Estimate> gain = cache.play(winner.file(), unseen)
                .minus(cache.play(result.start().file(), unseen));
        List<Failure> failures = failures();
        List<Summary.Parameter> parameters =
                ParameterImportance.of(winner, cache, result.training(), cache.reader.indexOf(headline), searched / 12);

        List<Summary.Variation> robustness =
                new RobustnessCheck(winner, problem.engine(), cache, robustnessSample()).variations();
        return new Summary(
                Summary.FORMAT,
                run,
                problem.job().name(),
                problem.job().engineType().name(),
                problem.job().seed(),
                new Effort(searched, cache.episodes(), result.candidates(), seconds, result.stoppedBy(), ticks),
                problem.engine().metrics(),
                objectives,
                headline,
                result.limitsMet(),
                test,
                start,
                picks,
                front,
                leaderboard,
                history,
                gain,
                failures,
                parameters,
                robustness,
                new ResultWarnings(problem, result, headline, front.get(0), front, gain, robustness).all(),
                null,
                result.selection());
    }

    /** Unvaried instances, at the size that the search played. */
    private InstanceSet robustnessSample() {
        InstanceSet source = test == Summary.Test.NONE || result.selection().thinned() ? result.training() : unseen;
        InstanceSet sample = source.first(Math.max(10, Math.min(100, searched / 100)));
        List<Scenario> firstRound = IntStream.range(
                        0, Math.min(sample.size(), sample.scenarios().size()))
                .mapToObj(sample::scenario)
                .toList();
        return new InstanceSet(firstRound, sample.size(), sample.seed());
    }

    private Solution solution(Candidate candidate) {
        boolean isFinalist = result.finalists().containsKey(candidate);
        boolean isTested = test != Summary.Test.NONE && tested.contains(candidate);
        return SolutionConverter.of(
                candidate,
                figures(candidate, result.training()),
                isFinalist ? figures(candidate, result.validation()) : null,
                isTested ? figures(candidate, unseen) : null);
    }

    private MetricEstimates figures(Candidate candidate, InstanceSet instanceSet) {
        return cache.play(candidate.file(), instanceSet).figures();
    }

    private List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        if (test != Summary.Test.NONE) {
            failures.addAll(failures("test", unseen));
        }
        if (!result.finalists().isEmpty()) {
            failures.addAll(failures("validation", result.validation()));
        }
        failures.addAll(failures("train", result.training()));
        return failures.stream().limit(Summary.MAX_FAILURES).toList();
    }

    private List<Failure> failures(String set, InstanceSet instanceSet) {
        return cache.play(result.winner().file(), instanceSet).failures(set);
    }
}
