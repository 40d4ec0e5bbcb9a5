package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.spi.scenario.TaskSpec;

/** A game of tag: "it" chases the nearest player, the others flee it, and a touch swaps the roles after a pause. */
final class TagGame implements GroupTracker {
    private final EpisodeTasks tasks;
    private final AgentBody[] players;
    private AgentBody it;
    private double resumesAt;

    TagGame(EpisodeTasks tasks) {
        this.tasks = tasks;
        players = tasks.world.agents.stream()
                .filter(agent -> agent.spec.task() instanceof TaskSpec.Tag)
                .toArray(AgentBody[]::new);
        it = players[0];
        update();
    }

    @Override
    public void update() {
        AgentBody prey = null;
        for (AgentBody player : players) {
            if (player != it) {
                player.crowdAgent.setThreat(it.crowdAgent);
                player.crowdAgent.roam();
                boolean nearer = prey == null || it.distanceTo(player.crowdAgent) < it.distanceTo(prey.crowdAgent);
                prey = nearer && player.isPresent() ? player : prey;
            }
        }
        it.crowdAgent.setThreat(null);
        if (prey == null || isPaused()) {
            it.crowdAgent.stop();
        } else {
            it.crowdAgent.chase(prey.crowdAgent);
        }
    }

    private boolean isPaused() {
        return tasks.world.time() < resumesAt;
    }

    TaskTracker trackerOf(AgentBody agent, TaskSpec.Tag tag) {
        return new Player(agent, tag.pause());
    }

    /** Its task is met unless it has been "it" and never passed that on; the less time as "it", the better. */
    private final class Player extends OngoingTracker {
        private final double pause;
        private boolean hasTagged;

        Player(AgentBody agent, double pause) {
            super(agent, TagGame.this.tasks);
            this.pause = pause;
            crowdAgent.setPlanning(false);
            crowdAgent.setMakingWay(false);
        }

        private boolean isIt() {
            return agent == it;
        }

        @Override
        public boolean onTouch(AgentBody other) {
            if (!isIt() || !(tasks.of(other) instanceof Player tagged)) {
                return false;
            }
            // A touch counts as a tag only if "it" is moving towards the other player.
            if (!isPaused() && crowdAgent.vx() * (other.x - agent.x) + crowdAgent.vy() * (other.y - agent.y) > 0) {
                hasTagged = true;
                tasks.catches += agent.spec.scored() ? 1 : 0;
                it = other;
                // Never less than a step, or the two would swap back within the same touch.
                resumesAt = world.time() + Math.max(tagged.pause, world.timeStep / 2);
            }
            return true;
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
