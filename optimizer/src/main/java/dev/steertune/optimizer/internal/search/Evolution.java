package dev.steertune.optimizer.internal.search;

import dev.steertune.simulator.spi.engine.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes contenders through their steps together, so that the evaluator gets few and large batches. */
final class Evolution {
    private final Referee referee;
    private final long seed;
    private long step;

    Evolution(Referee referee, long seed) {
        this.referee = referee;
        this.seed = seed;
    }

    /** One generation of each towards a better winner. The challenges that are due share its batches. */
    void explore(List<Contender> contenders) {
        Random random = nextStep();
        List<Contender> breeding =
                contenders.stream().filter(each -> !each.isEmpty()).toList();
        Map<Contender, Race> samples =
                races(contenders.stream().filter(Contender::isEmpty), each -> each.firstSample(random));
        Map<Contender, Race> challenges =
                races(breeding.stream().filter(Contender::isDueForChallenge), each -> each.challenge(random));
        List<Race> others = Stream.concat(samples.values().stream(), challenges.values().stream())
                .toList();
        if (!breeding.isEmpty()) {
            List<Brood> broods =
                    breeding.stream().map(each -> each.nextGeneration(random)).toList();
            List<List<Candidate>> next = new Generation(
                            broods,
                            step,
                            heats -> referee.hold(Stream.concat(others.stream(), heats.stream())
                                    .toList()))
                    .evolve(random);
            for (int i = 0; i < breeding.size(); i++) {
                breeding.get(i).evolveFrom(next.get(i));
            }
        }
        // They are over by now, unless there was no child to race.
        referee.hold(others);
        samples.forEach((contender, race) -> contender.evolveFrom(race.result()));
        challenges.forEach((contender, race) -> contender.promote(race.result()));
    }

    /** Brings each one's elite up to date with its evolution. */
    void challenge(List<Contender> contenders) {
        Random random = nextStep();
        Map<Contender, Race> challenges = races(contenders.stream(), each -> each.challenge(random));
        referee.hold(List.copyOf(challenges.values()));
        challenges.forEach((contender, race) -> contender.promote(race.result()));
    }

    /** One generation close to a contender's elite. */
    void refine(Contender contender, Aim aim) {
        Random random = nextStep();
        Generation generation = new Generation(List.of(contender.refinement(aim, random)), step, referee::hold);
        contender.promote(generation.evolve(random).get(0));
    }

    private static Map<Contender, Race> races(Stream<Contender> contenders, Function<Contender, Race> race) {
        Map<Contender, Race> races = new LinkedHashMap<>();
        contenders.forEachOrdered(contender -> races.put(contender, race.apply(contender)));
        return races;
    }

    /** Each step has its own stream. {@code Random} draws alike on every JDK. */
    private Random nextStep() {
        return new Random(Seeds.derive(seed, "search", ++step));
    }
}
