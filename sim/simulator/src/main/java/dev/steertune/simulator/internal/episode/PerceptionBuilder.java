package dev.steertune.simulator.internal.episode;

import dev.steertune.simulator.internal.geometry.Capsule;
import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.MoverGrid;
import dev.steertune.simulator.internal.physics.PhysicsWorld;
import dev.steertune.simulator.internal.physics.ScriptedDisc;
import dev.steertune.simulator.internal.task.TaskTracker;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;

/** Fills in what an agent perceives. It also records the smallest gaps, so most steps can skip collision tests. */
final class PerceptionBuilder {
    /** A list still grows in a step if an agent perceives more things of one kind than this. */
    private static final int RESERVED = 64;

    private final Perception seen = new Perception();
    private final PhysicsWorld world;
    private final NearbyShapes near;
    private final MoverGrid movers;
    private final int[] slots;

    PerceptionBuilder(PhysicsWorld world) {
        this.world = world;
        near = world.near;
        movers = world.movers;
        slots = new int[movers.all.length + 1];
        reserve(seen.neighbours(), world.agents.length);
        reserve(seen.strangers(), movers.all.length);
        reserve(seen.pickups(), world.pickups.length);
        reserve(seen.obstacles(), world.scenario.obstacles().size());
        for (int i = 0; i < RESERVED && !world.staticObstacles.isEmpty(); i++) {
            seen.walls().add(0, 0, 1, 0);
        }
    }

    /** Grows a list now, so that no step has to. */
    private static void reserve(Discs list, int most) {
        for (int i = 0; i < Math.min(most, RESERVED); i++) {
            list.add(0, 0, 0);
        }
    }

    /** The result is valid until the next call. */
    Perception of(SimulatedAgent simulated, TaskTracker task, double clearance) {
        AgentBody agent = simulated.body;
        seen.clear();
        seen.velocity().set((float) agent.vx, (float) agent.vy);
        seen.heading().set((float) agent.headingX, (float) agent.headingY);
        // Contacts and the clearance metric need this range, even if the steering's is shorter.
        double needed = greater(clearance, movers.contactGap);
        if (world.staticObstacles.isEmpty()) {
            agent.obstacleGap = Double.POSITIVE_INFINITY;
        } else {
            seeObstacles(agent, simulated.obstacleRange, needed);
        }
        if (movers.areSeveral()) {
            seeMovers(agent, simulated.moverRange, greater(needed, task.spacing()), task.preyIndex());
        } else {
            agent.moverGap = Double.POSITIVE_INFINITY;
        }
        seePickups(agent, simulated.pickupRange);
        agent.perceiveNearest(simulated.threats, seen.threat());
        task.addTargets(seen);
        return seen;
    }

    private void seeObstacles(AgentBody agent, double obstacleRange, double needed) {
        double range = agent.radius + obstacleRange;
        double least = agent.radius + needed;
        near.cover(agent.x, agent.y, greater(range, least), agent.headingX, agent.headingY);
        Discs circles = seen.obstacles();
        near.showCircles(agent.x, agent.y, range, circles);
        if (range < least) {
            least = near.leastGap(agent.x, agent.y, least);
        }
        for (int i = 0; i < circles.count(); i++) {
            least = nearer(least, circles.x(i), circles.y(i), circles.radius(i));
        }
        for (int i = 0; i < near.capsuleCount(); i++) {
            Capsule capsule = near.capsule(i);
            double gap = capsule.gap(agent.x, agent.y);
            least = gap < least ? gap : least;
            if (gap <= range) {
                see(capsule, agent);
            }
        }
        agent.obstacleGap = least - agent.radius;
    }

    /** The gap to a disc if that is below the least so far, which is rare enough to spare most of the square roots. */
    private static double nearer(double least, double x, double y, double radius) {
        double squared = x * x + y * y;
        return squared < (least + radius) * (least + radius) ? Math.min(least, Math.sqrt(squared) - radius) : least;
    }

    /** {@code Math.max} without its slow handling of NaN. */
    private static double greater(double a, double b) {
        return a > b ? a : b;
    }

    private void see(Capsule capsule, AgentBody agent) {
        float x = (float) (capsule.fromX() - agent.x);
        float y = (float) (capsule.fromY() - agent.y);
        if (capsule.radius() > 0) {
            seen.obstacles().add(x, y, (float) capsule.radius());
        } else {
            seen.walls().add(x, y, (float) (capsule.toX() - agent.x), (float) (capsule.toY() - agent.y));
        }
    }

    private void seeMovers(AgentBody agent, double moverRange, double needed, int prey) {
        double range = agent.radius + moverRange;
        double least = agent.radius + needed;
        int count = movers.find(agent.x, agent.y, greater(range, least), slots);
        for (int i = 0; i < count; i++) {
            int slot = slots[i];
            if (movers.index[slot] == agent.index) {
                continue;
            }
            double x = movers.x[slot] - agent.x;
            double y = movers.y[slot] - agent.y;
            least = nearer(least, x, y, movers.radius[slot]);
            if (Segments.oneIfWithin(x, y, range + movers.radius[slot]) == 1 && movers.index[slot] != prey) {
                Discs kind = movers.group[slot] == agent.group ? seen.neighbours() : seen.strangers();
                kind.add((float) x, (float) y, (float) movers.radius[slot], movers.vx[slot], movers.vy[slot]);
            }
        }
        agent.moverGap = least - agent.radius;
    }

    private void seePickups(AgentBody agent, double pickupRange) {
        for (ScriptedDisc pickup : world.pickups) {
            double within = pickupRange + agent.radius + pickup.radius;
            if (pickup.present && agent.spec.scored() && agent.squaredDistanceTo(pickup) <= within * within) {
                seen.pickups()
                        .add(
                                (float) (pickup.x - agent.x),
                                (float) (pickup.y - agent.y),
                                (float) pickup.radius,
                                (float) pickup.vx,
                                (float) pickup.vy);
            }
        }
    }
}
