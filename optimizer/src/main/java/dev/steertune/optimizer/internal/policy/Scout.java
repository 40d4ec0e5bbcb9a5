package dev.steertune.optimizer.internal.policy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.internal.episodes.Evaluator;
import dev.steertune.optimizer.internal.episodes.Panel;
import dev.steertune.optimizer.internal.job.Budget;
import dev.steertune.optimizer.internal.job.Job;
import dev.steertune.optimizer.internal.job.Problem;
import dev.steertune.optimizer.internal.job.Scenarios;
import dev.steertune.optimizer.internal.policy.Team.Member;
import dev.steertune.optimizer.internal.search.Candidate;
import dev.steertune.optimizer.internal.search.Meter;
import dev.steertune.optimizer.internal.search.Search;
import dev.steertune.optimizer.internal.stored.Manifest.Tuned;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.engine.SearchSpace;
import dev.steertune.simulator.spi.engine.Seeds;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Gathers a policy's team. Combiners that are tuned alone are all generalists, which act alike and fail alike. So to
 * the best of them it adds a specialist for each family of scenarios, the baseline in each {@link Temperament}, and
 * {@link Detours}.
 */
final class Scout {
    private static final int SPECIALISTS = 3;
    /** How many combiners compete to become a specialist. */
    private static final int RIVALS = 3;
    /** How many times as far as the baseline the runner-up may look. */
    private static final double SIGHT = 1.25;

    private final Problem problem;
    private final Evaluator evaluator;
    private final Panel panel;
    private final List<Tuned> generalists;
    private final Map<Tuned, List<Outcome>> outcomes = new HashMap<>();
    private final Map<Tuned, Member> team = new LinkedHashMap<>();
    private final Merit merit;
    private long episodes;

    /** Takes a panel of the training scenarios, and each combiner's best with the baseline first. */
    Scout(Problem problem, Evaluator evaluator, Panel panel, List<Tuned> generalists) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.panel = panel;
        this.generalists = generalists;
        merit = new Merit(problem.engine().metrics(), problem.objectives(), play(generalists.get(0)));
    }

    Merit merit() {
        return merit;
    }

    long episodes() {
        return episodes;
    }

    /** The specialists share the budget, and the consumer hears what share of it is gone. */
    Team gather(long budget, DoubleConsumer progress) {
        Tuned baseline = generalists.get(0);
        add(baseline, Member.BASELINE);
        List<Family> families = weakestFamilies();
        for (int i = 0; i < families.size(); i++) {
            double done = i;
            Family family = families.get(i);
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
        for (Temperament temperament : Temperament.values()) {
            add(new Tuned(baseline.combiner(), temperament.of(spaceFrom(baseline))), Json.nameOf(temperament));
        }
        Set<String> groups = team().groupsWithAChoice();
        JsonNode bold = Temperament.BOLD.of(spaceFrom(baseline));
        for (int angle : Detours.ANGLES) {
            add(new Tuned(baseline.combiner(), Detours.of(bold, groups, angle)), "detour at " + angle);
        }
        return team();
    }

    private Team team() {
        return new Team(List.copyOf(team.values()));
    }

    /** The best other combiner that does not look much further than the baseline, which would cost at every choice. */
    private Optional<Tuned> runnerUp() {
        double affordable = SIGHT * Team.sightOf(generalists.get(0).parameters());
        return generalists.stream()
                .skip(1)
                .filter(each -> Team.sightOf(each.parameters()) <= affordable)
                .findFirst();
    }

    /** For each of the panel's scenarios, the index of the member that does best in its family. */
    int[] favourites() {
        List<Tuned> members = List.copyOf(team.keySet());
        int[] favourites = new int[panel.stages().size()];
        for (Family family : Family.of(panel)) {
            int best = members.indexOf(ranked(members, family).get(0));
            family.trials().forEach(trial -> favourites[panel.stageIndex(trial)] = best);
        }
        return favourites;
    }

    /** For each of the panel's scenarios, the mean merit of the team's members. */
    double[] ease() {
        double[] means = new double[panel.stages().size()];
        for (Tuned member : team.keySet()) {
            List<Outcome> played = play(member);
            for (int trial = 0; trial < panel.size(); trial++) {
                means[panel.stageIndex(trial)] +=
                        merit.of(played.get(trial)) * means.length / panel.size() / team.size();
            }
        }
        return means;
    }

    /** Those in which the baseline loses most. With just one family there is nothing to specialise in. */
    private List<Family> weakestFamilies() {
        List<Family> families = Family.of(panel);
        List<Outcome> baseline = play(generalists.get(0));
        return families.stream()
                .sorted(Comparator.comparingDouble(
                        family -> family.trials().size() * (merit.mean(family.part(baseline)) - 1)))
                .limit(families.size() > 1 ? SPECIALISTS : 0)
                .toList();
    }

    /** The generalists that do best in the family are tuned on, in it alone. */
    private Tuned specialist(Family family, long allowed, DoubleConsumer progress) {
        List<SearchSpace> spaces = ranked(generalists, family).stream()
                .limit(RIVALS)
                .map(this::spaceFrom)
                .toList();
        Job job = problem.job();
        Budget budget = new Budget(Math.max(1, allowed), null, null);
        Problem narrowed = new Problem(
                new Job(job.document(), job.name(), Seeds.derive(job.seed(), "specialist", team.size()), budget),
                problem.engine(),
                new Scenarios<>(family.stages(), List.of(), List.of()),
                problem.start(),
                spaces,
                problem.objectives(),
                problem.seeds());
        Meter meter = new Meter(budget, played -> 0);
        Candidate winner = new Search(narrowed, evaluator, meter, field -> progress.accept(meter.spent()))
                .run()
                .winner();
        episodes += meter.episodes();
        return new Tuned(winner.space().name(), winner.file().json());
    }

    private List<Tuned> ranked(List<Tuned> files, Family family) {
        files.forEach(this::play);
        return files.stream()
                .sorted(Comparator.comparingDouble(each -> -merit.mean(family.part(play(each)))))
                .toList();
    }

    /** The space that starts at this file. It has the behaviours for every scenario, as a member may be chosen in any. */
    private SearchSpace spaceFrom(Tuned tuned) {
        return problem.engine()
                .searchSpaces(
                        problem.job().document(),
                        Documents.of(tuned.parameters(), "start"),
                        problem.stages().train())
                .get(0);
    }

    private void add(Tuned tuned, String role) {
        team.putIfAbsent(tuned, new Member(tuned, role));
    }

    private List<Outcome> play(Tuned tuned) {
        return outcomes.computeIfAbsent(tuned, unplayed -> {
            episodes += panel.size();
            return Training.play(evaluator, tuned.parameters(), panel);
        });
    }
}
