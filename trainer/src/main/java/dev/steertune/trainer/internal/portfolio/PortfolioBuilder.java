package dev.steertune.trainer.internal.portfolio;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.evaluation.InstanceSet;
import dev.steertune.optimizer.spi.job.Budget;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.ScenarioSets;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Manifest.Tuned;
import dev.steertune.optimizer.spi.training.TrainingContext;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Seeds;
import dev.steertune.trainer.internal.portfolio.Portfolio.Member;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Builds a policy's portfolio. Combiners that are tuned on all scenarios behave alike and fail alike. So it adds to
 * the best of them a specialist for each family of scenarios, each {@link ExtremeVariant} of the baseline, and {@link
 * DetourVariants}.
 */
public final class PortfolioBuilder {
    private static final int SPECIALISTS = 3;
    /** How many combiners compete to become a specialist. */
    private static final int COMPETING_COMBINERS = 3;
    /** How many times as far as the baseline the runner-up may look. */
    private static final double SIGHT = 1.25;

    private final TuningProblem problem;
    private final TrainingContext context;
    private final InstanceSet instanceSet;
    private final List<Tuned> generalists;
    private final Map<Tuned, List<Outcome>> outcomes = new HashMap<>();
    private final Map<Tuned, Member> portfolio = new LinkedHashMap<>();
    private final Reward reward;
    private long episodes;

    /** Takes an instance set of the training scenarios. */
    public PortfolioBuilder(TrainingContext context, InstanceSet instanceSet) {
        this.problem = context.problem();
        this.context = context;
        this.instanceSet = instanceSet;
        this.generalists = List.copyOf(context.tuned().keySet());
        reward = new Reward(problem.engine().metrics(), problem.objectives(), play(generalists.get(0)));
    }

    public Reward reward() {
        return reward;
    }

    public long episodes() {
        return episodes;
    }

    /** The specialists share the budget, and the consumer hears what share of it is gone. */
    public Portfolio build(long budget, DoubleConsumer progress) {
        Tuned baseline = generalists.get(0);
        add(baseline, Member.BASELINE);
        List<ScenarioFamily> families = weakestFamilies();
        for (int i = 0; i < families.size(); i++) {
            double done = i;
            ScenarioFamily family = families.get(i);
            add(
                    specialist(
                            family,
                            budget / families.size(),
                            spent -> progress.accept((done + spent) / families.size())),
                    "for " + family.name());
        }
        if (families.isEmpty()) {
            runnerUp().ifPresent(each -> add(each, Member.GENERALIST));
        }
        for (ExtremeVariant variant : ExtremeVariant.values()) {
            add(new Tuned(baseline.combiner(), variant.of(spaceFrom(baseline))), Json.nameOf(variant));
        }
        Set<String> groups = portfolio().groupsWithAChoice();
        JsonNode bold = ExtremeVariant.BOLD.of(spaceFrom(baseline));
        for (int angle : DetourVariants.ANGLES) {
            add(new Tuned(baseline.combiner(), DetourVariants.of(bold, groups, angle)), "detour at " + angle);
        }
        return portfolio();
    }

    private Portfolio portfolio() {
        return new Portfolio(List.copyOf(portfolio.values()));
    }

    /** The best other combiner that does not look much further than the baseline, which would cost at every choice. */
    private Optional<Tuned> runnerUp() {
        double affordable = SIGHT * Portfolio.sightOf(generalists.get(0).parameters());
        return generalists.stream()
                .skip(1)
                .filter(each -> Portfolio.sightOf(each.parameters()) <= affordable)
                .findFirst();
    }

    /** For each of the instance set's scenarios, the index of the member that does best in its family. */
    public int[] bestMembers() {
        List<Tuned> members = List.copyOf(portfolio.keySet());
        int[] bestMembers = new int[instanceSet.scenarios().size()];
        for (ScenarioFamily family : ScenarioFamily.of(instanceSet)) {
            int best = members.indexOf(ranked(members, family).get(0));
            family.instances().forEach(instance -> bestMembers[instanceSet.scenarioIndex(instance)] = best);
        }
        return bestMembers;
    }

    /** For each of the instance set's scenarios, the mean reward of the portfolio's members. */
    public double[] meanRewards() {
        double[] means = new double[instanceSet.scenarios().size()];
        for (Tuned member : portfolio.keySet()) {
            List<Outcome> played = play(member);
            for (int instance = 0; instance < instanceSet.size(); instance++) {
                means[instanceSet.scenarioIndex(instance)] +=
                        reward.of(played.get(instance)) * means.length / instanceSet.size() / portfolio.size();
            }
        }
        return means;
    }

    /** Those in which the baseline loses most. With just one family there is nothing to specialise in. */
    private List<ScenarioFamily> weakestFamilies() {
        List<ScenarioFamily> families = ScenarioFamily.of(instanceSet);
        List<Outcome> baseline = play(generalists.get(0));
        return families.stream()
                .sorted(Comparator.comparingDouble(
                        family -> family.instances().size() * (reward.mean(family.part(baseline)) - 1)))
                .limit(families.size() > 1 ? SPECIALISTS : 0)
                .toList();
    }

    /** The generalists that do best in the family are tuned on, in it alone. */
    private Tuned specialist(ScenarioFamily family, long allowed, DoubleConsumer progress) {
        List<SearchSpace> spaces = ranked(generalists, family).stream()
                .limit(COMPETING_COMBINERS)
                .map(this::spaceFrom)
                .toList();
        Job job = problem.job();
        Budget budget = new Budget(Math.max(1, allowed), null, null);
        TuningProblem narrowed = new TuningProblem(
                new Job(job.document(), job.name(), Seeds.derive(job.seed(), "specialist", portfolio.size()), budget),
                problem.engine(),
                new ScenarioSets<>(family.scenarios(), List.of(), List.of()),
                problem.start(),
                spaces,
                problem.objectives(),
                problem.seeds());
        TrainingContext.SpecialistResult result = context.tune(narrowed, progress);
        episodes += result.episodes();
        return result.winner();
    }

    private List<Tuned> ranked(List<Tuned> files, ScenarioFamily family) {
        files.forEach(this::play);
        return files.stream()
                .sorted(Comparator.comparingDouble(each -> -reward.mean(family.part(play(each)))))
                .toList();
    }

    /** The space that starts at this file. It has the behaviours for every scenario, as a member may be chosen in any. */
    private SearchSpace spaceFrom(Tuned tuned) {
        return problem.engine()
                .searchSpaces(
                        problem.job().document(),
                        Documents.of(tuned.parameters(), "start"),
                        problem.scenarios().train())
                .get(0);
    }

    private void add(Tuned tuned, String role) {
        portfolio.putIfAbsent(tuned, new Member(tuned, role));
    }

    private List<Outcome> play(Tuned tuned) {
        return outcomes.computeIfAbsent(tuned, unplayed -> {
            episodes += instanceSet.size();
            return context.checkpointedEvaluator().play(tuned.parameters(), instanceSet);
        });
    }
}
