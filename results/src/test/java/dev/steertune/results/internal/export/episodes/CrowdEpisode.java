package dev.steertune.results.internal.export.episodes;

import dev.steertune.steering.Level;
import dev.steertune.steering.Tuning;
import dev.steertune.steering.crowd.Crowd;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.crowd.Mover;
import dev.steertune.steering.crowd.TaskState;

/** A small game in the runtime's subset of Java: an agent with every task, uneven frames, and a level that changes. */
@Exported
public final class CrowdEpisode {
    private static final int FRAMES = 900;
    private static final int FRAMES_PER_SAMPLE = 20;

    private final Level level = new Level();
    private final Crowd crowd;
    private final Tuning tuning;
    private final Mover player;
    private final int door;
    private final int gate;
    private int placed;

    public CrowdEpisode(String parameters) {
        tuning = Tuning.load(parameters);
        level.addBox(-1, -1, 32, 1);
        level.addBox(-1, 20, 32, 1);
        level.addWall(0, 0, 0, 20);
        level.addWall(30, 0, 30, 20);
        for (int tile = 0; tile < 20; tile++) {
            if (tile % 10 < 3 || tile % 10 > 5) {
                level.addBox(15, tile, 1, 1);
            }
        }
        level.addCircle(20.3, 9.1, 1.2);
        level.addCircle(11.5, 15.2, 0.6);
        door = level.addBox(15, 13, 1, 3);
        gate = level.addBox(-2, -0.2, 4, 0.4);
        crowd = new Crowd(level);
        player = crowd.addMover(25, 16, 0.4, "player");
        for (int i = 0; i < 5; i++) {
            crowd.addPickup(9.3 + 2.9 * i, 1.5 + 1.7 * i, 0.2);
        }
        addAgents();
    }

    private void addAgents() {
        double[][] round = new double[][] {{18, 17}, {27, 17}, {27, 11}};
        CrowdAgent leader = add("leader");
        leader.goTo(26, 9, 0.5);
        add("squad").escort(leader, 0, 3);
        add("squad").escort(leader, 1, 3);
        add("squad").escortGroup("leader", 1, 3);
        add("squad").escortAt(leader, -1.5, 1);
        add("post").hold(12, 4.5, 0.4);
        add("post").restAt(4, 17, 0.4);
        add("lost").goTo(40, 3, 0.5);
        add("miser").collect();
        add("courier").followPath(new double[][] {{12, 4}, {17, 4.5}, {24, 2}}, 0.5);
        CrowdAgent stopper = add("courier");
        stopper.setStopAtGoal(true);
        stopper.followRoute(new double[][] {{3, 12}, {9, 18}}, 0.6);
        CrowdAgent guard = add("guard");
        guard.patrol(round, 0.6);
        guard.chaseOnSight("player", 6, 140);
        CrowdAgent hunter = add("hunter");
        hunter.chaseGroup("prey");
        add("prey").flee(hunter);
        add("prey").roam();
        add("archer").escort(hunter, 3, 5);
        add("idle").stop();
        for (int i = 0; i < 4; i++) {
            add("birds").flockTo(8, 16, 2);
            add("zombies").swarm(player);
            add("zombies").swarmGroup("player");
        }
    }

    private CrowdAgent add(String group) {
        int row = placed / 6;
        double x = 1.5 + 1.61 * (placed % 6);
        placed++;
        return crowd.addToGroup(tuning, x, 1.5 + 1.73 * row, group);
    }

    /** Every agent's place, velocity and state, every few frames. */
    public double[] play() {
        double[] samples = new double[FRAMES / FRAMES_PER_SAMPLE * placed * 5];
        int at = 0;
        for (int frame = 1; frame <= FRAMES; frame++) {
            changeLevel(frame);
            player.sync(player.x(), player.y(), 0, frame < 200 ? -0.7 : 0);
            crowd.update(frame % 97 == 0 ? 0.21 : 0.007 + 0.002 * (frame * 5 % 14));
            for (int i = 0; frame % FRAMES_PER_SAMPLE == 0 && i < crowd.agentCount(); i++) {
                CrowdAgent agent = crowd.agentAt(i);
                samples[at] = agent.x();
                samples[at + 1] = agent.y();
                samples[at + 2] = agent.vx();
                samples[at + 3] = agent.vy();
                samples[at + 4] = agent.arrived() ? 1 : agent.state() == TaskState.UNREACHABLE ? 2 : 0;
                at += 5;
            }
        }
        return samples;
    }

    private void changeLevel(int frame) {
        if (frame < 150) {
            level.move(gate, 6 + 0.01 * frame, 13, 0.3 * frame);
        } else if (frame == 300) {
            level.remove(door);
            crowd.setPlanningBudget(40);
        } else if (frame == 500) {
            crowd.remove(crowd.agentAt(3));
            crowd.agentAt(5).teleport(28, 2);
        }
    }
}
