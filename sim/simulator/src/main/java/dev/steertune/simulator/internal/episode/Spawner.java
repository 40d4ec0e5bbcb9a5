package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.InputException;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.spi.scenario.AgentSpec;
import dev.steertune.simulator.spi.scenario.Point;
import dev.steertune.simulator.spi.scenario.Spawn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Places agents for one episode, clear of the obstacles and of each other. */
final class Spawner {
    private static final int TRIES = 2000;

    private record Cell(long column, long row) {
        /** A record's own hash gives every 31st row the same numbers. */
        @Override
        public int hashCode() {
            return (int) (column * 0x9E3779B1L + row);
        }
    }

    private record Placed(Point at, double radius) {}

    private final EpisodeTemplate template;
    private final SplittableRandom random;

    private final Map<Cell, List<Placed>> placed = new HashMap<>();
    private final double cellSize;

    Spawner(EpisodeTemplate template, long seed) {
        this.template = template;
        random = new SplittableRandom(seed);

        List<AgentSpec> agentSpecs = template.spec.agentSpecs();
        cellSize = 2
                * agentSpecs.stream()
                        .mapToDouble(agentSpec -> agentSpec.body().radius())
                        .max()
                        .orElseThrow();
        agentSpecs.stream()
                .filter(Spawner::isFixed)
                .forEach(agentSpec ->
                        take(agentSpec.spawn().min(), agentSpec.body().radius()));
    }

    Point place(AgentSpec agentSpec) {
        if (isFixed(agentSpec)) {
            return agentSpec.spawn().min();
        }
        return tryToPlace(agentSpec)
                .orElseThrow(() -> new InputException(
                        template.spec.name() + ": with this seed there is no room to start all of the group '"
                                + agentSpec.group() + "'; enlarge its spawn region, or lower its count"));
    }

    Optional<Point> tryToPlace(AgentSpec agentSpec) {
        Optional<Point> room = findRoom(agentSpec);
        room.ifPresent(at -> take(at, agentSpec.body().radius()));
        return room;
    }

    private Optional<Point> findRoom(AgentSpec agentSpec) {
        Spawn spawn = agentSpec.spawn();
        double radius = agentSpec.body().radius();
        for (int i = 0; i < TRIES; i++) {
            double x = spawn.min().x()
                    + random.nextDouble() * (spawn.max().x() - spawn.min().x());
            double y = spawn.min().y()
                    + random.nextDouble() * (spawn.max().y() - spawn.min().y());
            double noiseX = spawn.positionNoise() * signed();
            double noiseY = spawn.positionNoise() * signed();
            Point at = new Point(x + noiseX, y + noiseY);
            if (Segments.length(noiseX, noiseY) <= spawn.positionNoise()
                    && isVacant(at, radius)
                    && template.obstacleAt(at, radius) < 0
                    && template.level.level.isClear(x, y, at.x(), at.y(), radius)) {
                return Optional.of(at);
            }
        }
        return spawn.min().equals(spawn.max()) ? Optional.of(spawn.min()) : Optional.empty();
    }

    /** Uniform from -1 to 1. */
    double signed() {
        return 2 * random.nextDouble() - 1;
    }

    private static boolean isFixed(AgentSpec agentSpec) {
        return agentSpec.spawn().min().equals(agentSpec.spawn().max())
                && agentSpec.spawn().positionNoise() == 0;
    }

    private boolean isVacant(Point at, double radius) {
        Cell home = cellOf(at);
        for (int i = 0; i < 9; i++) {
            for (Placed other :
                    placed.getOrDefault(new Cell(home.column + i % 3 - 1, home.row + i / 3 - 1), List.of())) {
                if (other.at.distanceTo(at) < other.radius + radius) {
                    return false;
                }
            }
        }
        return true;
    }

    private void take(Point at, double radius) {
        placed.computeIfAbsent(cellOf(at), cell -> new ArrayList<>(2)).add(new Placed(at, radius));
    }

    private Cell cellOf(Point at) {
        return new Cell((long) Math.floor(at.x() / cellSize), (long) Math.floor(at.y() / cellSize));
    }
}
