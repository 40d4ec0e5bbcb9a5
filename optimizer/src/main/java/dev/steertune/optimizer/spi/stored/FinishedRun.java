package dev.steertune.optimizer.spi.stored;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.document.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A finished run, from its folder or from its events: all that an export or a report needs.
 *
 * @param scenarios gives a scenario's JSON for its hash, ready for {@code Engine.scenario}
 */
public record FinishedRun(Manifest manifest, Summary summary, UnaryOperator<String> scenarios) {
    /** Takes one run's events in any order. Only {@code started}, {@code scenario} and {@code finished} are read. */
    public static FinishedRun of(String run, Iterable<RunEvent> events) {
        Manifest manifest = null;
        Summary summary = null;
        Map<String, String> scenarios = new HashMap<>();
        for (RunEvent event : events) {
            switch (event.type()) {
                case STARTED -> manifest = Manifest.read(event.data().path("manifest"), "run " + run);
                case FINISHED -> summary = Summary.read(event.data().path("summary"), "run " + run);
                case SCENARIO -> {
                    RunEvent.Scenario scenario = (RunEvent.Scenario) event.payload();
                    scenarios.put(scenario.hash(), scenario.json());
                }
                default -> {}
            }
        }
        if (manifest == null || summary == null) {
            throw new InputException(run + ": this run has not finished, or not all its events have arrived");
        }
        // The manifest has the hash of a scenario's whole text, and an event that of its stored text.
        Map<String, String> byWholeHash = new HashMap<>();
        UnaryOperator<String> whole =
                stored -> DeduplicatedScenarios.whole(stored, hash -> scenarios.getOrDefault(hash, ""));
        scenarios.values().forEach(stored -> byWholeHash.put(Json.hash(whole.apply(stored)), stored));
        return new FinishedRun(manifest, summary, hash -> {
            String stored = scenarios.getOrDefault(hash, byWholeHash.get(hash));
            if (stored == null) {
                throw new InputException(run + ": the event with scenario " + hash + " has not arrived");
            }
            return whole.apply(stored);
        });
    }
}
