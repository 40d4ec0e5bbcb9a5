package dev.steertune.results.internal.report;

import dev.steertune.optimizer.spi.stored.FinishedRun;
import dev.steertune.optimizer.spi.stored.Solution;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Node;
import dev.steertune.simulator.spi.engine.EngineType;
import dev.steertune.simulator.spi.simulation.PreparedScenario;
import dev.steertune.simulator.spi.simulation.SimulatorEngine;
import java.util.Optional;

/** Plays episodes of a run again, in our simulator. */
public record RunReplayer(FinishedRun run, SimulatorEngine engine) {
    /** Empty for a run that was played in a game of its own. */
    public static Optional<RunReplayer> of(FinishedRun run) {
        Node job = Documents.of(run.manifest().job(), "the run's job");
        EngineType type = EngineType.of(job);
        // Looking at a run, which may be somebody else's, must never start its command.
        return !type.runsCommands() && type.open(job) instanceof SimulatorEngine engine
                ? Optional.of(new RunReplayer(run, engine))
                : Optional.empty();
    }

    public PreparedScenario scenario(String hash) {
        return engine.scenario(Documents.parseJson(run.scenarios().apply(hash), "scenario " + hash));
    }

    public SteeringFactory steering(Solution solution) {
        return engine.steeringFactory(engine.read(Documents.of(solution.parameters(), solution.id())));
    }

    /** Whether an episode goes as it did in the run. */
    public boolean isSameSimulation() {
        return engine.simulationVersion() == run.manifest().simulationVersion();
    }
}
