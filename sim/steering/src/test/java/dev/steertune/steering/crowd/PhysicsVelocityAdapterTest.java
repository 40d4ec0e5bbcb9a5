package dev.steertune.steering.crowd;

import static dev.steertune.steering.crowd.Game.FRAME;
import static dev.steertune.steering.crowd.Game.SPEED;
import static dev.steertune.steering.crowd.Game.tuning;
import static dev.steertune.steering.crowd.Game.twoRooms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.steertune.steering.Level;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PhysicsVelocityAdapterTest {
    @Test
    void dampingThatTheTuningDidNotKnowCostsNoTime() {
        for (double longestFrame : new double[] {0.033, 0.12}) {
            double undamped = secondsToArrive(0, longestFrame);
            for (double damping : new double[] {0.5, 4, 15}) {
                assertThat(secondsToArrive(damping, longestFrame)).isCloseTo(undamped, withinPercentage(2));
            }
        }
    }

    @Test
    void splitFramesLoseNoAcceleration() {
        Crowd crowd = new Crowd(new Level());
        CrowdAgent synced = crowd.add(tuning(), 0, 0);
        CrowdAgent free = crowd.add(tuning(), 0, 100);
        synced.goTo(50, 0, 0.5);
        free.goTo(50, 100, 0.5);
        for (int frame = 0; frame < 5; frame++) {
            synced.sync(synced.x(), synced.y(), synced.vx(), synced.vy());
            crowd.update(0.15);
        }
        assertThat(synced.x()).isCloseTo(free.x(), withinPercentage(0.1));
    }

    @Test
    void agentsThatAreLeftToTheGameMoveAsIfSyncedInEveryFrame() {
        Crowd synced = new Crowd(twoRooms());
        Crowd left = new Crowd(twoRooms());
        for (Crowd crowd : new Crowd[] {synced, left}) {
            crowd.add(tuning(), 2, 2).goTo(18, 2, 0.5);
            crowd.add(tuning(), 18, 2).goTo(2, 2, 0.5);
            // Inside a wall, which the crowd would push it out of.
            crowd.add(tuning(), 10, 3);
        }
        for (int i = 0; i < 3; i++) {
            left.agentAt(i).leaveMovingToGame();
        }
        for (int frame = 0; frame < 900; frame++) {
            for (int i = 0; i < 3; i++) {
                CrowdAgent agent = synced.agentAt(i);
                assertThat(left.agentAt(i).x()).isEqualTo(agent.x());
                agent.sync(agent.x(), agent.y(), agent.vx(), agent.vy());
            }
            synced.update(FRAME);
            left.update(FRAME);
        }
        assertThat(left.agentAt(0).arrived()).isTrue();
    }

    @Test
    void aStopOrAPushIsNotTakenForDamping() {
        for (double[] after : new double[][] {{0, 0}, {0.1 * SPEED, 0}, {-SPEED, 0}, {0.5 * SPEED, 0.5 * SPEED}}) {
            Crowd crowd = new Crowd(new Level());
            CrowdAgent agent = crowd.add(tuning(), 0, 0);
            agent.goTo(50, 0, 0.5);
            for (int frame = 0; frame < 60; frame++) {
                agent.sync(agent.x(), agent.y(), agent.vx(), agent.vy());
                crowd.update(FRAME);
            }
            agent.sync(agent.x(), agent.y(), after[0], after[1]);
            crowd.update(FRAME);
            assertThat(Math.hypot(agent.vx() - after[0], agent.vy() - after[1]))
                    .isLessThanOrEqualTo(1.001 * tuning().body().maxAcceleration() * FRAME);
        }
    }

    /** The engine keeps floats, and damps as Box2D does. */
    private static double secondsToArrive(double damping, double longestFrame) {
        SplittableRandom random = new SplittableRandom(1);
        Crowd crowd = new Crowd(twoRooms());
        CrowdAgent agent = crowd.add(tuning(), 2, 2);
        agent.goTo(18, 2, 0.5);
        float x = 2;
        float y = 2;
        float vx = 0;
        float vy = 0;
        double time = 0;
        while (!agent.arrived() && time < 60) {
            double dt = random.nextDouble(0.007, longestFrame);
            agent.sync(x, y, vx, vy);
            crowd.update(dt);
            vx = (float) (agent.vx() / (1 + damping * dt));
            vy = (float) (agent.vy() / (1 + damping * dt));
            x += (float) (vx * dt);
            y += (float) (vy * dt);
            time += dt;
        }
        assertThat(agent.arrived()).isTrue();
        return time;
    }
}
