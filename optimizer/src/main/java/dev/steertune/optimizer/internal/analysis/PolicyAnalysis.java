package dev.steertune.optimizer.internal.analysis;

import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.job.Objectives;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.policy.Family;
import dev.steertune.optimizer.internal.policy.Team;
import dev.steertune.optimizer.internal.policy.Training;
import dev.steertune.optimizer.internal.policy.Understudy;
import dev.steertune.optimizer.internal.stored.Figures.Estimate;
import dev.steertune.optimizer.internal.stored.Learning;
import dev.steertune.optimizer.internal.stored.Manifest.Tuned;
import dev.steertune.optimizer.internal.stored.Solution;
import dev.steertune.optimizer.internal.stored.Summary;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.steering.internal.policy.Policy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Measures a policy beside its baseline, random switching and an oracle. Nothing here feeds back into the choice. */
public final class PolicyAnalysis {

    private final Problem problem;
    private final Training.Result result;
    private final Bench bench;
    private final Choices choices;
    private final ParameterFile policy;
    private final List<ParameterFile> members;
    private final Panel training;
    /** The validation panel if there is no test. */
    private final Panel unseen;

    private final boolean hasTest;

    public PolicyAnalysis(Training trained, Training.Result result) {
        List<Tuned> team = result.team().files();
        this.problem = trained.problem();
        this.result = result;
        bench = new Bench(problem.engine(), trained.evaluator());
        choices = new Choices(new Understudy(result.progress().policy()), team.size(), trained.workers());
        policy = new ParameterFile(result.progress()::policy);
        members = team.stream()
                .map(member -> new ParameterFile(member::parameters))
                .toList();
        training = trained.panel(problem.stages().train(), "report", team);
        hasTest = !problem.stages().test().isEmpty();
        unseen = hasTest ? trained.panel(problem.stages().test(), "test", team) : result.validation();
    }

    /**
     * The whole summary.
     *
     * @param generalists each combiner's best, with the episodes that were spent on it
     * @param tuning what the tuning spent, to which this adds the rest
     */
    public Summary summary(
            String run, Map<Tuned, Long> generalists, List<Summary.Step> history, Summary.Effort tuning) {
        Solution winner = solution(Policy.NAME, policy);
        List<Summary.Rank> leaderboard = new ArrayList<>();
        generalists.forEach((tuned, episodes) -> leaderboard.add(new Summary.Rank(
                solution(
                        tuned.combiner(),
                        leaderboard.isEmpty() ? members.get(0) : new ParameterFile(tuned::parameters)),
                episodes)));
        Solution baseline = leaderboard.get(0).best();
        Map<String, String> picks = new LinkedHashMap<>();
        picks.put(Summary.BALANCED, winner.id());
        picks.put(Summary.BASELINE, baseline.id());
        Learning learning = learning();
        Objectives objectives = problem.objectives();
        return new Summary(
                Summary.FORMAT,
                run,
                problem.job().name(),
                problem.job().engineType().name(),
                problem.job().seed(),
                new Summary.Effort(
                        tuning.episodes() + result.teamEpisodes() + learning.episodes() + result.judgingEpisodes(),
                        bench.episodes() + 2L * unseen.size(),
                        tuning.candidates(),
                        tuning.seconds() + result.progress().seconds(),
                        tuning.stoppedBy(),
                        tuning.ticks()),
                problem.engine().metrics(),
                objectives,
                objectives.kind() == Objectives.Kind.SCORE
                        ? Metric.SCORE
                        : objectives.goals().get(0).metric(),
                meetsLimits(),
                hasTest ? Summary.Test.SCENARIOS : Summary.Test.NONE,
                baseline,
                picks,
                List.of(winner),
                leaderboard,
                history,
                gain(unseen),
                failures(),
                List.of(),
                List.of(),
                warnings(),
                learning);
    }

    private Learning learning() {
        List<long[]> counts = choices.counts(unseen);
        List<Double> shares = choices.shares(counts);
        Sample random = new Sample(bench.measures, unseen, choices.atRandom(unseen));
        Sample oracle = oracle();
        List<Learning.Family> families = new ArrayList<>();
        for (Family family : Family.of(unseen)) {
            Sample learnt = part(family, bench.play(policy, unseen));
            Sample baseline = part(family, bench.play(members.get(0), unseen));
            families.add(new Learning.Family(
                    family.name(),
                    learnt.figures(),
                    baseline.figures(),
                    part(family, random).figures(),
                    part(family, oracle).figures(),
                    learnt.minus(baseline),
                    choices.shares(family.part(counts))));
        }
        List<Team.Member> team = result.team().members();
        return new Learning(
                result.beatsBaseline(),
                result.progress().episodes(),
                result.progress().curve(),
                result.progress().chosen(),
                gain(result.validation()),
                IntStream.range(0, team.size())
                        .mapToObj(i -> team.get(i).with(shares.get(i)))
                        .toList(),
                random.figures(),
                oracle.figures(),
                families);
    }

    private static Sample part(Family family, Sample sample) {
        return new Sample(
                sample.measures(),
                new Panel(family.stages(), family.trials().size(), 0),
                family.part(sample.outcomes()));
    }

    /** In each scenario, the episodes of the member that did best there. */
    private Sample oracle() {
        List<Sample> samples = bench.play(members, unseen);
        double[][] merits = new double[unseen.stages().size()][samples.size()];
        for (int trial = 0; trial < unseen.size(); trial++) {
            for (int member = 0; member < samples.size(); member++) {
                merits[unseen.stageIndex(trial)][member] +=
                        result.merit().of(samples.get(member).outcomes().get(trial));
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int trial = 0; trial < unseen.size(); trial++) {
            double[] here = merits[unseen.stageIndex(trial)];
            int best = IntStream.range(0, here.length).reduce(0, (a, b) -> here[b] > here[a] ? b : a);
            outcomes.add(samples.get(best).outcomes().get(trial));
        }
        return new Sample(bench.measures, unseen, outcomes);
    }

    private Map<String, Estimate> gain(Panel panel) {
        return bench.play(policy, panel).minus(bench.play(members.get(0), panel));
    }

    private Solution solution(String combiner, ParameterFile file) {
        return new Solution(
                Solutions.idOf(file.json()),
                combiner,
                file.json(),
                bench.play(file, training).figures(),
                bench.play(file, result.validation()).figures(),
                hasTest ? bench.play(file, unseen).figures() : null);
    }

    private List<Summary.Failure> failures() {
        List<Summary.Failure> failures = new ArrayList<>();
        if (hasTest) {
            failures.addAll(bench.play(policy, unseen).failures("test"));
        }
        failures.addAll(bench.play(policy, result.validation()).failures("validation"));
        failures.addAll(bench.play(policy, training).failures("train"));
        return failures.stream().limit(Analysis.MOST_FAILURES).toList();
    }

    private boolean meetsLimits() {
        return result.merit().meetsLimits(bench.play(policy, training).outcomes());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!result.beatsBaseline()) {
            warnings.add("The policy did not beat the best single combiner on the validation scenarios."
                    + " Ship baseline.json, which is simpler and cheaper.");
        }
        if (problem.stages().validation().isEmpty()) {
            warnings.add("There were too few scenarios to set any aside, so the policy was judged on those that it"
                    + " learnt from. Add scenarios to see how it does in others.");
        }
        if (!meetsLimits()) {
            warnings.add("The policy breaks the job's limits. Loosen them, or give policy.episodes more.");
        }
        return warnings;
    }
}
