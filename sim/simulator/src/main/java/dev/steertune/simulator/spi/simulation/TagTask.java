package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A game of tag: "it" chases the nearest player, the others flee it, and a touch swaps the roles after a pause. */
final class TagTask implements GroupTask {
    private final World world;
    private final AgentView[] players;
    private AgentView it;
    private double resumesAt;
    private @Nullable AgentView prey;

    TagTask(World world) {
        this.world = world;
        players = Arrays.stream(world.actors)
                .filter(actor -> actor.agentSpec().task() instanceof TaskSpec.Tag)
                .toArray(AgentView[]::new);
        it = players[0];
        update();
    }

    @Override
    public void update() {
        prey = World.nearest(players, it);
    }

    TaskTracker missionOf(AgentView actor, TaskSpec.Tag tag) {
        return new Player(actor, tag.pause());
    }

    /** Its task is met unless it has been "it" and never passed that on; the less time as "it", the better. */
    private final class Player extends OngoingTracker {
        private final double pause;
        private boolean hasTagged;

        Player(AgentView actor, double pause) {
            super(actor, TagTask.this.world);
            this.pause = pause;
        }

        private boolean isIt() {
            return actor == it;
        }

        @Override
        void brief(Perception seen) {
            if (!isIt()) {
                it.show(seen.threat(), actor);
            } else if (prey != null) {
                prey.show(seen.target(), actor);
            }
        }

        @Override
        boolean meet(AgentView other) {
            if (!isIt() || !(other.mission instanceof Player tagged)) {
                return false;
            }
            // Being leant on is no tag: "it" has to be going for the other.
            if (!isPaused() && actor.vx * (other.lastX - actor.lastX) + actor.vy * (other.lastY - actor.lastY) > 0) {
                hasTagged = true;
                world.catches += actor.agentSpec().scored() ? 1 : 0;
                it = other;
                // Never less than a step, or the two would swap back within the same touch.
                resumesAt = world.time() + Math.max(tagged.pause, world.timeStep / 2);
            }
            return true;
        }

        @Override
        int preyIndex() {
            return isIt() && prey != null ? prey.index : -1;
        }

        @Override
        boolean isPaused() {
            return isIt() && world.time() < resumesAt;
        }

        @Override
        double merit() {
            return isIt() ? 0 : 1;
        }

        @Override
        boolean isMet() {
            return hasTagged || !isIt();
        }

        @Override
        double progress() {
            return quality();
        }
    }
}
