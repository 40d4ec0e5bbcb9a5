package dev.steertune.trainer.internal;

import dev.steertune.optimizer.spi.evaluation.CachingEvaluator;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.evaluation.OutcomeSample;
import dev.steertune.optimizer.spi.job.Objectives;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.stored.MetricEstimates.Estimate;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.spi.stored.TrainingSummary;
import dev.steertune.simulator.spi.engine.Metric;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.steering.spi.Policies;
import dev.steertune.trainer.internal.learning.PolicyWrapper;
import dev.steertune.trainer.internal.portfolio.Portfolio;
import dev.steertune.trainer.internal.portfolio.ScenarioFamily;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Measures a policy beside its baseline, random switching and an oracle. Nothing here feeds back into the choice. */
final class PolicyAnalysis {

    private final TuningProblem problem;
    private final PolicyTraining.Result result;
    private final CachingEvaluator cache;
    private final ChoiceExperiments choices;
    private final LazyParameterFile policy;
    private final List<LazyParameterFile> members;
    private final InstanceSet training;
    /** The validation instance set if there is no test. */
    private final InstanceSet unseen;

    private final boolean hasTest;

    PolicyAnalysis(PolicyTraining trained, PolicyTraining.Result result) {
        List<Tuned> portfolio = result.portfolio().files();
        this.problem = trained.context().problem();
        this.result = result;
        cache = new CachingEvaluator(problem.engine(), trained.context().evaluator());
        choices =
                new ChoiceExperiments(new PolicyWrapper(result.progress().policy()), portfolio.size(), trained.tasks());
        policy = new LazyParameterFile(result.progress()::policy);
        members = portfolio.stream()
                .map(member -> new LazyParameterFile(member::parameters))
                .toList();
        training = trained.instanceSet(problem.scenarios().train(), "report", portfolio);
        hasTest = !problem.scenarios().test().isEmpty();
        unseen = hasTest ? trained.instanceSet(problem.scenarios().test(), "test", portfolio) : result.validation();
    }

    /**
     * The whole summary.
     *
     * @param generalists each combiner's best, with the episodes that were spent on it
     * @param tuning what the tuning spent, to which this adds the rest
     */
    Summary summary(String run, Map<Tuned, Long> generalists, List<Summary.Step> history, Summary.Effort tuning) {
        Solution winner = solution(Policies.NAME, policy);
        List<Summary.Rank> leaderboard = new ArrayList<>();
        generalists.forEach((tuned, episodes) -> leaderboard.add(new Summary.Rank(
                solution(
                        tuned.combiner(),
                        leaderboard.isEmpty() ? members.get(0) : new LazyParameterFile(tuned::parameters)),
                episodes)));
        Solution baseline = leaderboard.get(0).best();
        Map<String, String> picks = new LinkedHashMap<>();
        picks.put(Summary.BALANCED, winner.id());
        picks.put(Summary.BASELINE, baseline.id());
        TrainingSummary learning = learning();
        Objectives objectives = problem.objectives();
        return new Summary(
                Summary.FORMAT,
                run,
                problem.job().name(),
                problem.job().engineType().name(),
                problem.job().seed(),
                new Summary.Effort(
                        tuning.episodes()
                                + result.portfolioEpisodes()
                                + learning.episodes()
                                + result.validationEpisodes(),
                        cache.episodes() + 2L * unseen.size(),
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
                learning,
                null);
    }

    private TrainingSummary learning() {
        List<long[]> counts = choices.counts(unseen);
        List<Double> shares = choices.shares(counts);
        OutcomeSample random = new OutcomeSample(cache.reader, unseen, choices.atRandom(unseen));
        OutcomeSample oracle = oracle();
        List<TrainingSummary.Family> families = new ArrayList<>();
        for (ScenarioFamily family : ScenarioFamily.of(unseen)) {
            OutcomeSample learnt = part(family, cache.play(policy, unseen));
            OutcomeSample baseline = part(family, cache.play(members.get(0), unseen));
            families.add(new TrainingSummary.Family(
                    family.name(),
                    learnt.figures(),
                    baseline.figures(),
                    part(family, random).figures(),
                    part(family, oracle).figures(),
                    learnt.minus(baseline),
                    choices.shares(family.part(counts))));
        }
        List<Portfolio.Member> portfolio = result.portfolio().members();
        return new TrainingSummary(
                result.beatsBaseline(),
                result.progress().episodes(),
                result.progress().curve(),
                result.progress().chosen(),
                gain(result.validation()),
                IntStream.range(0, portfolio.size())
                        .mapToObj(i -> portfolio.get(i).with(shares.get(i)))
                        .toList(),
                random.figures(),
                oracle.figures(),
                families);
    }

    private static OutcomeSample part(ScenarioFamily family, OutcomeSample sample) {
        return new OutcomeSample(
                sample.reader(),
                new InstanceSet(family.scenarios(), family.instances().size(), 0),
                family.part(sample.outcomes()));
    }

    /** In each scenario, the episodes of the member that did best there. */
    private OutcomeSample oracle() {
        List<OutcomeSample> samples = cache.play(members, unseen);
        double[][] rewards = new double[unseen.scenarios().size()][samples.size()];
        for (int instance = 0; instance < unseen.size(); instance++) {
            for (int member = 0; member < samples.size(); member++) {
                rewards[unseen.scenarioIndex(instance)][member] +=
                        result.reward().of(samples.get(member).outcomes().get(instance));
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int instance = 0; instance < unseen.size(); instance++) {
            double[] here = rewards[unseen.scenarioIndex(instance)];
            int best = IntStream.range(0, here.length).reduce(0, (a, b) -> here[b] > here[a] ? b : a);
            outcomes.add(samples.get(best).outcomes().get(instance));
        }
        return new OutcomeSample(cache.reader, unseen, outcomes);
    }

    private Map<String, Estimate> gain(InstanceSet instanceSet) {
        return cache.play(policy, instanceSet).minus(cache.play(members.get(0), instanceSet));
    }

    private Solution solution(String combiner, LazyParameterFile file) {
        return new Solution(
                Solution.idOf(file.json()),
                combiner,
                file.json(),
                cache.play(file, training).figures(),
                cache.play(file, result.validation()).figures(),
                hasTest ? cache.play(file, unseen).figures() : null);
    }

    private List<Summary.Failure> failures() {
        List<Summary.Failure> failures = new ArrayList<>();
        if (hasTest) {
            failures.addAll(cache.play(policy, unseen).failures("test"));
        }
        failures.addAll(cache.play(policy, result.validation()).failures("validation"));
        failures.addAll(cache.play(policy, training).failures("train"));
        return failures.stream().limit(Summary.MAX_FAILURES).toList();
    }

    private boolean meetsLimits() {
        return result.reward().meetsLimits(cache.play(policy, training).outcomes());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!result.beatsBaseline()) {
            warnings.add("The policy did not beat the best single combiner on the validation scenarios."
                    + " Ship baseline.json, which is simpler and cheaper.");
        }
        if (problem.scenarios().validation().isEmpty()) {
            warnings.add("There were too few scenarios to set any aside, so the policy was judged on those that it"
                    + " learnt from. Add scenarios to see how it does in others.");
        }
        if (!meetsLimits()) {
            warnings.add("The policy breaks the job's limits. Loosen them, or raise policy.episodes.");
        }
        return warnings;
    }
}
