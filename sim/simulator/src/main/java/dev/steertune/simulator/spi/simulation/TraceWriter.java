package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.controller.SteeringFactory;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.engine.Outcome;
import dev.steertune.simulator.spi.io.AtomicFiles;
import dev.steertune.simulator.spi.io.TextFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Runs episodes, and writes each one's steps to a CSV file in a folder. */
public final class TraceWriter {
    private final Path folder;
    private final Set<String> taken = new HashSet<>();

    public TraceWriter(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + ": this is a file; name a folder for the traces");
        }
        this.folder = folder;
    }

    public Outcome play(PreparedScenario scenario, SteeringFactory steeringFactory, long seed) {
        Episode episode = new Episode(scenario, steeringFactory, seed);
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(fileFor(scenario.name()), temporary -> trace(episode, temporary))
                    .commit();
        }
        return episode.outcome();
    }

    private static void trace(Episode episode, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,agent,x,y,vx,vy,heading\n");
            List<AgentView> agents = episode.agents();
            while (true) {
                for (AgentView agent : agents) {
                    write(episode.time(), agent, out);
                }
                if (episode.isOver()) {
                    return;
                }
                // One that leaves or is caught gets a last row for the step in which that happens.
                agents = agents.stream().filter(AgentView::isPresent).toList();
                episode.step();
            }
        }
    }

    /** Numbers the names that would clash, also on a file system that ignores letter case. */
    private Path fileFor(String scenario) {
        // Under the C locale, Java can name files only in ASCII.
        boolean unicode = System.getProperty("sun.jnu.encoding", "UTF-8").startsWith("UTF");
        String safe = TextFiles.safeName(unicode ? scenario : scenario.replaceAll("\\P{ASCII}", "_"));
        String name = safe;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = safe + "-" + number;
        }
        return folder.resolve(name + ".csv");
    }

    private static void write(double time, AgentView agent, Writer out) throws IOException {
        out.write(Json.digits(time) + "," + agent.index());
        for (double value : new double[] {agent.x(), agent.y(), agent.vx(), agent.vy(), agent.heading()}) {
            out.write("," + Json.digits(value + 0.0));
        }
        out.write('\n');
    }
}
