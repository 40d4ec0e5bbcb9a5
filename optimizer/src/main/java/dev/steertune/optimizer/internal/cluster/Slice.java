package dev.steertune.optimizer.internal.cluster;

import dev.steertune.optimizer.internal.episodes.Episode;
import dev.steertune.optimizer.internal.episodes.ParameterFile;
import dev.steertune.optimizer.internal.kafka.Parcel;
import dev.steertune.optimizer.internal.kafka.Sender;
import dev.steertune.simulator.internal.engine.Stage;
import dev.steertune.simulator.internal.file.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The episodes of a batch that go in one record. */
final class Slice {
    /** Few enough that neither the work nor its answer nears Kafka's limit. */
    static final int MOST_EPISODES = 500;

    /** Each partition gets about so many runs of episodes: enough for costs to even out, and long enough to share. */
    private static final int RUNS_EACH = 8;

    final int partition;
    /** The episodes' places in the batch. */
    final List<Integer> places = new ArrayList<>();

    private final Map<String, Integer> candidates = new LinkedHashMap<>();
    private final Map<Stage, Integer> stages = new HashMap<>();
    private final List<Work.Item> items = new ArrayList<>();
    private int candidateChars;

    private Slice(int partition) {
        this.partition = partition;
    }

    /** Deals a batch evenly over the partitions, like cards. Which worker holds which partition is Kafka's affair. */
    static List<Slice> deal(List<Episode> episodes, int partitions, Random random) {
        Map<ParameterFile, String> texts = new HashMap<>();
        List<Slice> slices = new ArrayList<>();
        List<Slice> hands = new ArrayList<>(
                IntStream.range(0, partitions).mapToObj(Slice::new).toList());
        int run = Math.max(1, episodes.size() / (RUNS_EACH * partitions));
        for (int place = 0; place < episodes.size(); place++) {
            if (place % (run * partitions) == 0) {
                // In a fixed order, a partition could get the same costly scenario of every candidate.
                Collections.shuffle(hands, random);
            }
            Episode episode = episodes.get(place);
            String candidate = texts.computeIfAbsent(episode.parameters(), file -> Json.line(file.json()));
            int turn = place / run % partitions;
            if (!hands.get(turn).hasRoomFor(candidate)) {
                hands.set(turn, new Slice(hands.get(turn).partition));
            }
            Slice hand = hands.get(turn);
            if (hand.places.isEmpty()) {
                slices.add(hand);
            }
            hand.add(place, candidate, episode);
        }
        return slices;
    }

    Work work(long id, int simulationVersion, Parcel job, Function<Stage, Parcel> parcels) {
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
