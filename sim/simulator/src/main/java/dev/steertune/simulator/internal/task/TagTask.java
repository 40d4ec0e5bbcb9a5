package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import dev.steertune.steering.Perception;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A game of tag: "it" chases the nearest player, the others flee it, and a touch swaps the roles after a pause. */
final class TagTask implements GroupTask {
    private final EpisodeTasks tasks;
    private final AgentBody[] players;
    private AgentBody it;
    private double resumesAt;
    private @Nullable AgentBody prey;

    TagTask(EpisodeTasks tasks) {
        this.tasks = tasks;
        players = Arrays.stream(tasks.world.agents)
                .filter(agent -> agent.spec.task() instanceof TaskSpec.Tag)
                .toArray(AgentBody[]::new);
        it = players[0];
        update();
    }

    @Override
    public void update() {
        prey = it.nearestOf(players);
    }

    TaskTracker trackerOf(AgentBody agent, TaskSpec.Tag tag) {
        return new Player(agent, tag.pause());
    }

    /** Its task is met unless it has been "it" and never passed that on; the less time as "it", the better. */
    private final class Player extends OngoingTracker {
        private final double pause;
        private boolean hasTagged;

        Player(AgentBody agent, double pause) {
            super(agent, TagTask.this.tasks);
            this.pause = pause;
        }

        private boolean isIt() {
            return agent == it;
        }

        @Override
        public void addTargets(Perception seen) {
            if (!isIt()) {
                it.show(seen.threat(), agent);
            } else if (prey != null) {
                prey.show(seen.target(), agent);
            }
        }

        @Override
        public boolean onTouch(AgentBody other) {
            if (!isIt() || !(tasks.of(other) instanceof Player tagged)) {
                return false;
            }
            // A touch counts as a tag only if "it" is moving towards the other player.
            if (!isPaused() && agent.vx * (other.lastX - agent.lastX) + agent.vy * (other.lastY - agent.lastY) > 0) {
                hasTagged = true;
                tasks.catches += agent.spec.scored() ? 1 : 0;
                it = other;
                // Never less than a step, or the two would swap back within the same touch.
                resumesAt = world.time() + Math.max(tagged.pause, world.timeStep / 2);
            }
            return true;
        }

        @Override
        public int preyIndex() {
            return isIt() && prey != null ? prey.index : -1;
        }

        @Override
        public boolean isPaused() {
            return isIt() && world.time() < resumesAt;
        }

        @Override
        double currentQuality() {
            return isIt() ? 0 : 1;
        }

        @Override
        public boolean isMet() {
            return hasTagged || !isIt();
        }

        @Override
        public double progress() {
            return quality();
        }
    }
}
