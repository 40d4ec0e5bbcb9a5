package dev.steertune.simulator.internal.task;

import dev.steertune.simulator.internal.physics.AgentBody;
import dev.steertune.simulator.internal.physics.AgentGroup;
import dev.steertune.simulator.spi.scenario.TaskSpec;
import java.util.ArrayList;
import java.util.List;

/** A group that closes in on its prey. It is done once a share of it stands at the prey, or in the pack round it. */
final class HordeTracker implements GroupTracker {
    private final List<Member> members = new ArrayList<>();
    private final double neededShare;
    private boolean done;

    HordeTracker(double neededShare) {
        this.neededShare = neededShare;
    }

    @Override
    public void update() {
        int arrived = 0;
        for (int i = 0; i < members.size(); i++) {
            arrived += members.get(i).crowdAgent.arrived() ? 1 : 0;
        }
        done = done || arrived >= neededShare * members.size() - 1e-9;
    }

    TaskTracker trackerOf(AgentBody agent, EpisodeTasks tasks, TaskSpec.Catch task) {
        Member member = new Member(agent, tasks, task);
        members.add(member);
        return member;
    }

    private final class Member extends TaskTracker {
        private final AgentGroup prey;
        private double furthest;
        private double left;

        Member(AgentBody agent, EpisodeTasks tasks, TaskSpec.Catch task) {
            super(agent, tasks);
            prey = world.group(task.group());
            crowdAgent.setPlanning(task.plan());
            crowdAgent.swarmGroup(task.group());
        }

        /** Only prey that is scored for surviving is caught; any other stays, for the rest to get to. */
        @Override
        public boolean onTouch(AgentBody other) {
            if (other.group == prey && other.spec.scored()) {
                tasks.catchPrey(agent, other);
            }
            return other.group == prey;
        }

        @Override
        public void update() {
            left = crowdAgent.arrived() ? 0 : crowdAgent.subject() == null ? furthest : crowdAgent.distanceLeft();
            furthest = Math.max(furthest, left);
            if (done) {
                finish();
            }
        }

        @Override
        public boolean hasArrived() {
            return crowdAgent.arrived();
        }

        @Override
        public boolean isSettling() {
            return hasArrived() && isStanding(crowdAgent.subject());
        }

        @Override
        public double progress() {
            return hasArrived() ? 1 : 1 - share(left, furthest);
        }

        @Override
        public double quality() {
            return speedRatio(furthest);
        }
    }
}
