package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.internal.geometry.Capsule;
import dev.steertune.simulator.internal.geometry.NearbyShapes;
import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;

/** Fills in what an agent perceives. The same pass notes its least gaps, which spare most steps a collision test. */
final class PerceptionBuilder {
    private final Perception seen = new Perception();
    private final World world;
    private final NearbyShapes near;
    private final MoverGrid movers;
    private final int[] slots;

    PerceptionBuilder(World world) {
        this.world = world;
        near = world.near;
        movers = world.movers;
        slots = new int[movers.all.length + 1];
    }

    Perception of(AgentView actor) {
        seen.clear();
        seen.velocity().set((float) actor.vx, (float) actor.vy);
        seen.heading().set((float) actor.headingX, (float) actor.headingY);
        // Whatever its brain looks at, contacts and the least clearance need this much.
        double needed = greater(actor.tally.clearance, movers.meetingGap);
        if (world.scene.terrain.isEmpty()) {
            actor.obstacleGap = Double.POSITIVE_INFINITY;
        } else {
            seeTerrain(actor, needed);
        }
        if (movers.areSeveral()) {
            seeMovers(actor, greater(needed, actor.mission.spacing()));
        } else {
            actor.moverGap = Double.POSITIVE_INFINITY;
        }
        seePickups(actor);
        if (actor.troupe.threat() >= 0) {
            world.showNearest(actor.troupe.threat(), actor, seen.threat());
        }
        actor.mission.brief(seen);
        return seen;
    }

    private void seeTerrain(AgentView actor, double needed) {
        double range = actor.radius + actor.obstacleRange;
        double least = actor.radius + needed;
        near.cover(actor.x, actor.y, greater(range, least), actor.headingX, actor.headingY);
        Discs circles = seen.obstacles();
        near.showCircles(actor.x, actor.y, range, circles);
        if (range < least) {
            least = near.leastGap(actor.x, actor.y, least);
        }
        for (int i = 0; i < circles.count(); i++) {
            least = nearer(least, circles.x(i), circles.y(i), circles.radius(i));
        }
        for (int i = 0; i < near.capsuleCount(); i++) {
            Capsule capsule = near.capsule(i);
            double gap = capsule.gap(actor.x, actor.y);
            least = gap < least ? gap : least;
            if (gap <= range) {
                see(capsule, actor);
            }
        }
        actor.obstacleGap = least - actor.radius;
    }

    /** The gap to a disc if that is below the least so far, which is rare enough to spare most of the square roots. */
    private static double nearer(double least, double x, double y, double radius) {
        double squared = x * x + y * y;
        return squared < (least + radius) * (least + radius) ? Math.min(least, Math.sqrt(squared) - radius) : least;
    }

    /** {@code Math.max} without its slow care for NaN. */
    private static double greater(double a, double b) {
        return a > b ? a : b;
    }

    private void see(Capsule capsule, AgentView actor) {
        float x = (float) (capsule.fromX() - actor.x);
        float y = (float) (capsule.fromY() - actor.y);
        if (capsule.radius() > 0) {
            seen.obstacles().add(x, y, (float) capsule.radius());
        } else {
            seen.walls().add(x, y, (float) (capsule.toX() - actor.x), (float) (capsule.toY() - actor.y));
        }
    }

    private void seeMovers(AgentView actor, double needed) {
        double range = actor.radius + actor.moverRange;
        double least = actor.radius + needed;
        int count = movers.find(actor.x, actor.y, greater(range, least), slots);
        int prey = actor.mission.preyIndex();
        for (int i = 0; i < count; i++) {
            int slot = slots[i];
            if (movers.index[slot] == actor.index) {
                continue;
            }
            double x = movers.x[slot] - actor.x;
            double y = movers.y[slot] - actor.y;
            least = nearer(least, x, y, movers.radius[slot]);
            if (Segments.oneIfWithin(x, y, range + movers.radius[slot]) == 1 && movers.index[slot] != prey) {
                Discs kind = movers.group[slot] == actor.troupe.group() ? seen.neighbours() : seen.strangers();
                kind.add((float) x, (float) y, (float) movers.radius[slot], movers.vx[slot], movers.vy[slot]);
            }
        }
        actor.moverGap = least - actor.radius;
    }

    private void seePickups(AgentView actor) {
        for (ScriptedDisc pickup : world.pickups) {
            double within = actor.pickupRange + actor.radius + pickup.radius;
            if (pickup.present && actor.agentSpec().scored() && actor.squaredDistanceTo(pickup) <= within * within) {
                seen.pickups()
                        .add(
                                (float) (pickup.x - actor.x),
                                (float) (pickup.y - actor.y),
                                (float) pickup.radius,
                                (float) pickup.vx,
                                (float) pickup.vy);
            }
        }
    }
}
