package dev.steertune.optimizer.spi.cluster;

import dev.steertune.optimizer.spi.evaluation.EpisodeRequest;
import dev.steertune.optimizer.spi.evaluation.LazyParameterFile;
import dev.steertune.optimizer.spi.kafka.ChunkedRecord;
import dev.steertune.optimizer.spi.kafka.RecordSender;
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
final class BatchSlice {
    /** Few enough that neither the work nor its answer nears Kafka's limit. */
    static final int MAX_EPISODES = 500;

    /** Alone in a slice, it still fits the 1 MiB that a record may have. */
    private static final int MAX_CANDIDATE_CHARS = 3 * RecordSender.RECORD_BYTES;

    final int partition;
    /** The episodes' places in the batch. */
    final List<Integer> places = new ArrayList<>();

    private final Map<String, Integer> candidates = new LinkedHashMap<>();
    private final Map<Scenario, Integer> scenarioIndices = new HashMap<>();
    private final List<WorkRequest.Item> items = new ArrayList<>();
    private int candidateChars;

    private BatchSlice(int partition) {
        this.partition = partition;
    }

    /** Distributes the episodes at these places of a batch evenly over the partitions. */
    static List<BatchSlice> distribute(List<EpisodeRequest> batch, List<Integer> places, List<Integer> partitions) {
        List<EpisodeRequest> episodes = places.stream().map(batch::get).toList();
        // In parallel, as every worker waits for this.
        Map<LazyParameterFile, String> texts =
                episodes.stream().map(EpisodeRequest::parameters).distinct().toList().parallelStream()
                        .collect(Collectors.toMap(file -> file, file -> Json.line(file.json())));
        List<BatchSlice> slices = new ArrayList<>();
        BatchSlice[] openSlices = new BatchSlice[partitions.size()];
        int[] sliceIndices = sliceIndices(episodes, openSlices.length);
        for (int i = 0; i < sliceIndices.length; i++) {
            EpisodeRequest episode = episodes.get(i);
            String candidate = Objects.requireNonNull(texts.get(episode.parameters()));
            int sliceIndex = sliceIndices[i];
            if (openSlices[sliceIndex] == null || !openSlices[sliceIndex].hasRoomFor(candidate)) {
                openSlices[sliceIndex] = new BatchSlice(partitions.get(sliceIndex));
                slices.add(openSlices[sliceIndex]);
            }
            openSlices[sliceIndex].add(places.get(i), candidate, episode);
        }
        return slices;
    }

    /**
     * The share that each episode goes to. A batch ends with its slowest share, and an episode's cost depends on its
     * scenario and its candidate. So this is a Latin square: each scenario starts one share further than the last.
     */
    private static int[] sliceIndices(List<EpisodeRequest> episodes, int openSlices) {
        Map<Scenario, List<Integer>> byScenario = new LinkedHashMap<>();
        for (int place = 0; place < episodes.size(); place++) {
            byScenario
                    .computeIfAbsent(episodes.get(place).scenario(), scenario -> new ArrayList<>())
                    .add(place);
        }
        int[] sliceIndices = new int[episodes.size()];
        int firstSlice = 0;
        int assigned = 0;
        for (List<Integer> places : byScenario.values()) {
            Collections.rotate(places, Math.floorMod(firstSlice++ - assigned, openSlices));
            for (int place : places) {
                sliceIndices[place] = assigned++ % openSlices;
            }
        }
        return sliceIndices;
    }

    WorkRequest work(
            long id, int simulationVersion, ChunkedRecord job, Function<Scenario, ChunkedRecord> chunkedRecords) {
        ChunkedRecord[] scenarios = new ChunkedRecord[scenarioIndices.size()];
        scenarioIndices.forEach((scenario, index) -> scenarios[index] = chunkedRecords.apply(scenario));
        return new WorkRequest(
                WorkProtocol.FORMAT,
                id,
                WorkProtocol.VERSION,
                simulationVersion,
                job,
                List.of(scenarios),
                List.copyOf(candidates.keySet()),
                items,
                true);
    }

    private boolean hasRoomFor(String candidate) {
        return places.size() < MAX_EPISODES
                && (candidates.containsKey(candidate)
                        || candidateChars + candidate.length() <= RecordSender.RECORD_BYTES);
    }

    private void add(int place, String candidate, EpisodeRequest episode) {
        if (candidate.length() > MAX_CANDIDATE_CHARS) {
            throw new InputException("a parameter file of this job has " + candidate.length()
                    + " characters, too many for a Kafka record; leave out --cluster");
        }
        if (!candidates.containsKey(candidate)) {
            candidateChars += candidate.length();
        }
        places.add(place);
        items.add(new WorkRequest.Item(
                indexIn(candidates, candidate),
                indexIn(scenarioIndices, episode.scenario()),
                episode.seed(),
                Double.isFinite(episode.cutoff()) ? episode.cutoff() : null));
    }

    private static <T> int indexIn(Map<T, Integer> known, T value) {
        int next = known.size();
        return known.computeIfAbsent(value, first -> next);
    }
}
