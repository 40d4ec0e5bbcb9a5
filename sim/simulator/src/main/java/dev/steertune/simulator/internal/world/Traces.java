package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.engine.Outcome;
import dev.steertune.simulator.internal.file.Json;
import dev.steertune.simulator.internal.file.TextFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Plays episodes, and writes each one's steps to a CSV file in a folder. */
public final class Traces {
    private final Path folder;
    private final Set<String> taken = new HashSet<>();

    public Traces(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + ": this is a file; name a folder for the traces");
        }
        this.folder = Files.createDirectories(folder);
    }

    public Outcome play(Scene scene, Brains brains, long seed) throws IOException {
        Episode episode = new Episode(scene, brains, seed);
        try (Writer out = Files.newBufferedWriter(fileFor(scene.name()))) {
            out.write("time,agent,x,y,vx,vy,heading\n");
            List<Actor> agents = episode.agents();
            while (true) {
                for (Actor agent : agents) {
                    write(episode.time(), agent, out);
                }
                if (episode.isOver()) {
                    return episode.outcome();
                }
                // One that leaves or is caught gets a last row for the step in which that happens.
                agents = agents.stream().filter(Actor::isPresent).toList();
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

    private static void write(double time, Actor agent, Writer out) throws IOException {
        out.write(Json.digits(time) + "," + agent.index);
        for (double value : new double[] {agent.x, agent.y, agent.vx, agent.vy, agent.heading()}) {
            out.write("," + Json.digits(value + 0.0));
        }
        out.write('\n');
    }
}
