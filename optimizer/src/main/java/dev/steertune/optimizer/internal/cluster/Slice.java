package dev.steertune.optimizer.internal.cluster;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.optimizer.internal.kafka.Sender;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The episodes of a batch that go in one record. */
final class Slice {
    /** Few enough that neither the work nor its answer nears Kafka's limit. */
    static final int MOST_EPISODES = 500;

    /** Alone in a slice, it still fits the 1 MiB that a record may have. */
    private static final int LONGEST_CANDIDATE = 3 * Sender.RECORD_BYTES;

    final int partition;
    /** The episodes' places in the batch. */
    final List<Integer> places = new ArrayList<>();

    private final Map<String, Integer> candidates = new LinkedHashMap<>();
    private final Map<Scenario, Integer> stages = new HashMap<>();
    private final List<Work.Item> items = new ArrayList<>();
    private int candidateChars;

    private Slice(int partition) {
        this.partition = partition;
    }

    /** Deals a batch over these partitions, like cards. */
    static List<Slice> deal(List<Episode> episodes, List<Integer> partitions) {
        // In parallel, as every worker waits for this.
        Map<ParameterFile, String> texts =
                episodes.stream().map(Episode::parameters).distinct().toList().parallelStream()
                        .collect(Collectors.toMap(file -> file, file -> Json.line(file.json())));
        List<Slice> slices = new ArrayList<>();
        Slice[] hands = new Slice[partitions.size()];
        int[] turns = turns(episodes, hands.length);
        for (int place = 0; place < turns.length; place++) {
            Episode episode = episodes.get(place);
            String candidate = Objects.requireNonNull(texts.get(episode.parameters()));
            int turn = turns[place];
            if (hands[turn] == null || !hands[turn].hasRoomFor(candidate)) {
                hands[turn] = new Slice(partitions.get(turn));
                slices.add(hands[turn]);
            }
            hands[turn].add(place, candidate, episode);
        }
        return slices;
    }

    /**
     * The hand that gets each episode. A batch ends with its slowest hand, and an episode's cost goes with its scenario
     * and its candidate. So this is a Latin square: scenario by scenario, the first candidate one hand further each time.
     */
    private static int[] turns(List<Episode> episodes, int hands) {
        Map<Scenario, List<Integer>> byStage = new LinkedHashMap<>();
        for (int place = 0; place < episodes.size(); place++) {
            byStage.computeIfAbsent(episodes.get(place).stage(), stage -> new ArrayList<>())
                    .add(place);
        }
        int[] turns = new int[episodes.size()];
        int firstHand = 0;
        int dealt = 0;
        for (List<Integer> places : byStage.values()) {
            Collections.rotate(places, Math.floorMod(firstHand++ - dealt, hands));
            for (int place : places) {
                turns[place] = dealt++ % hands;
            }
        }
        return turns;
    }

    Work work(long id, int simulationVersion, Parcel job, Function<Scenario, Parcel> parcels) {
        Parcel[] scenarios = new Parcel[stages.size()];
        stages.forEach((stage, index) -> scenarios[index] = parcels.apply(stage));
        return new Work(
                Wire.FORMAT,
                id,
                Wire.VERSION,
                simulationVersion,
                job,
                List.of(scenarios),
                List.copyOf(candidates.keySet()),
                items);
    }

    private boolean hasRoomFor(String candidate) {
        return places.size() < MOST_EPISODES
                && (candidates.containsKey(candidate) || candidateChars + candidate.length() <= Sender.RECORD_BYTES);
    }

    private void add(int place, String candidate, Episode episode) {
        if (candidate.length() > LONGEST_CANDIDATE) {
            throw new InputException("a parameter file of this job has " + candidate.length()
                    + " characters, too many for a Kafka record; leave out --cluster");
        }
        if (!candidates.containsKey(candidate)) {
            candidateChars += candidate.length();
        }
        places.add(place);
        items.add(new Work.Item(indexIn(candidates, candidate), indexIn(stages, episode.stage()), episode.seed()));
    }

    private static <T> int indexIn(Map<T, Integer> known, T value) {
        int next = known.size();
        return known.computeIfAbsent(value, first -> next);
    }
}
