package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Findings;
import dev.steertune.optimizer.internal.stored.Figures;
import dev.steertune.optimizer.internal.stored.Figures.Estimate;
import dev.steertune.optimizer.internal.stored.Solution;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.optimizer.internal.stored.Summary.Effort;
import dev.steertune.optimizer.internal.stored.Summary.Failure;
import dev.steertune.simulator.spi.engine.EpisodeRunner;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Measures what a search found, on episodes that it never saw. Nothing here feeds back into the choice. */
public final class Analysis {
    static final int MOST_FAILURES = 200;

    private final Problem problem;
    private final Findings findings;
    private final long searched;
    private final Bench bench;
    private final Set<Candidate> tested = new LinkedHashSet<>();
    private final Summary.Test test;
    /** The training panel if there is no test. */
    private final Panel unseen;

    /** Its own episodes come to about a fifth of those searched, with a floor for small runs. */
    public Analysis(Problem problem, Findings findings, long searched, Evaluator evaluator) {
        this.problem = problem;
        this.findings = findings;
        this.searched = searched;
        this.bench = new Bench(problem.engine(), evaluator);
        tested.add(findings.start());
        tested.addAll(findings.picks().values());
        findings.leaderboard().forEach(leader -> tested.add(leader.best()));

        List<EpisodeRunner> players = tested.stream()
                .map(candidate -> candidate.file().player(problem.engine()))
                .toList();
        List<Scenario> given = problem.stages().test();
        List<Scenario> stages = given.isEmpty() ? problem.stages().train() : given;
        boolean seeded = stages.stream().anyMatch(findings.winner().file().player(problem.engine())::usesSeed);
        this.test = !given.isEmpty() ? Summary.Test.SCENARIOS : seeded ? Summary.Test.SEEDS : Summary.Test.NONE;
        this.unseen = test == Summary.Test.NONE
                ? findings.training()
                : Panel.of(stages, problem.job().seed(), "test")
                        .repeated(problem.seeds(), Math.max(10, Math.min(200, searched / 30)), players);
    }

    public Summary summary(String run, List<Summary.Step> history, double seconds, List<Long> ticks) {
        Candidate winner = findings.winner();
        Stream.concat(tested.stream(), findings.front().stream())
                .forEach(each -> bench.remember(
                        each.file(), findings.training(), Solutions.outcomes(each, findings.training())));
        findings.finalists().forEach((each, outcomes) -> bench.remember(each.file(), findings.validation(), outcomes));
        bench.play(tested.stream().map(Candidate::file).toList(), unseen);

        Objectives objectives = problem.objectives();
        String headline = objectives.kind() == Objectives.Kind.SCORE
                ? Metric.SCORE
                : objectives.goals().get(0).metric();
        Solution start = solution(findings.start());
        List<Solution> front = findings.front().stream().map(this::solution).toList();
        Map<String, String> picks = new LinkedHashMap<>();
        findings.picks()
                .forEach((name, pick) ->
                        picks.put(name, Solutions.idOf(pick.file().json())));
        List<Summary.Rank> leaderboard = findings.leaderboard().stream()
                .map(leader -> new Summary.Rank(solution(leader.best()), leader.episodes()))
                .toList();
        Map<String, Estimate> gain = bench.play(winner.file(), unseen)
                .minus(bench.play(findings.start().file(), unseen));
        List<Failure> failures = failures();
        List<Summary.Parameter> parameters =
                Importance.of(winner, bench, findings.training(), bench.measures.indexOf(headline), searched / 12);
        Panel sample = unseen.first(Math.max(10, Math.min(100, searched / 100)));
        List<Summary.Variation> robustness = new Robustness(winner, problem.engine(), bench, sample).variations();
        return new Summary(
                Summary.FORMAT,
                run,
                problem.job().name(),
                problem.job().engineType().name(),
                problem.job().seed(),
                new Effort(searched, bench.episodes(), findings.candidates(), seconds, findings.stoppedBy(), ticks),
                problem.engine().metrics(),
                objectives,
                headline,
                findings.limitsMet(),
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
                new Warnings(problem, findings, headline, front.get(0), gain, robustness).all(),
                null);
    }

    private Solution solution(Candidate candidate) {
        boolean isFinalist = findings.finalists().containsKey(candidate);
        boolean isTested = test != Summary.Test.NONE && tested.contains(candidate);
        return Solutions.of(
                candidate,
                figures(candidate, findings.training()),
                isFinalist ? figures(candidate, findings.validation()) : null,
                isTested ? figures(candidate, unseen) : null);
    }

    private Figures figures(Candidate candidate, Panel panel) {
        return bench.play(candidate.file(), panel).figures();
    }

    private List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        if (test != Summary.Test.NONE) {
            failures.addAll(failures("test", unseen));
        }
        if (!findings.finalists().isEmpty()) {
            failures.addAll(failures("validation", findings.validation()));
        }
        failures.addAll(failures("train", findings.training()));
        return failures.stream().limit(MOST_FAILURES).toList();
    }

    private List<Failure> failures(String set, Panel panel) {
        return bench.play(findings.winner().file(), panel).failures(set);
    }
}
