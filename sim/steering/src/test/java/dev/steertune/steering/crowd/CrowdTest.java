package dev.steertune.steering.crowd;

import static dev.steertune.steering.crowd.Game.FRAME;
import static dev.steertune.steering.crowd.Game.RADIUS;
import static dev.steertune.steering.crowd.Game.SPEED;
import static dev.steertune.steering.crowd.Game.distance;
import static dev.steertune.steering.crowd.Game.play;
import static dev.steertune.steering.crowd.Game.playUntil;
import static dev.steertune.steering.crowd.Game.tuning;
import static dev.steertune.steering.crowd.Game.twoRooms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.steertune.steering.ControllerSpec;
import dev.steertune.steering.Level;
import dev.steertune.steering.MotionModel;
import dev.steertune.steering.Part;
import dev.steertune.steering.Tuning;
import dev.steertune.steering.Watcher;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The crowd as a game calls it. The simulator's tests cover each task in depth. */
class CrowdTest {
    /** From (2, 2) by the door's lower corner to (18, 2), for a point. */
    private static final double WAY = 2 * Math.hypot(8, 5);

    private final Level level = twoRooms();
    private final Crowd crowd = new Crowd(level);

    @Test
    void takesTheDoorAndSettles() {
        CrowdAgent agent = crowd.add(tuning(), 2, 2);
        agent.goTo(18, 2, 0.5);
        crowd.update(FRAME);
        assertThat(agent.pathY(0)).isBetween(7.0, 9.0);
        assertThat(agent.pathX(agent.pathCount() - 1)).isEqualTo(18);
        assertThat(playUntil(crowd, 20, agent::arrived)).isBetween(WAY / SPEED, 1.4 * WAY / SPEED);
        play(crowd, 2);
        assertThat(Math.hypot(agent.vx(), agent.vy())).isLessThan(1e-5);
        assertThat(distance(agent, 18, 2)).isLessThan(0.5);
    }

    @Test
    void anyFramesTakeAboutTheSameTimeAndNeverEnterAWall() {
        SplittableRandom random = new SplittableRandom(1);
        for (double longest : new double[] {0.002, 0.033, 0.1, 0.7}) {
            Crowd own = new Crowd(level);
            CrowdAgent agent = own.add(tuning(), 2, 2);
            agent.goTo(18, 2, 0.5);
            double time = 0;
            while (!agent.arrived() && time < 20) {
                double dt = random.nextInt(20) == 0 ? 0 : longest * random.nextDouble();
                own.update(dt);
                time += dt;
                assertThat(level.isFree(agent.x(), agent.y(), RADIUS)).isTrue();
            }
            assertThat(time).isBetween(WAY / SPEED, 1.4 * WAY / SPEED + longest);
        }
    }

    @Test
    void leavesTheMovingToAnEngineWithDampingAndHitches() {
        double damping = 1.5;
        MotionModel motion = new MotionModel(Double.POSITIVE_INFINITY, 0, 0, 0, damping);
        CrowdAgent agent = crowd.add(tuning().withMotion(motion), 2, 2);
        double x = 2;
        double y = 2;
        double vx = 0;
        double vy = 0;
        for (int frame = 0; frame < 600 && !agent.arrived(); frame++) {
            double dt = frame % 50 == 49 ? 0.3 : FRAME;
            agent.goTo(18, 2, 0.5);
            agent.sync(x, y, vx, vy);
            crowd.update(dt);
            vx = agent.vx() / (1 + damping * dt);
            vy = agent.vy() / (1 + damping * dt);
            x += vx * dt;
            y += vy * dt;
            assertThat(x).isCloseTo(agent.x(), within(1e-9));
            assertThat(level.isFree(x, y, RADIUS)).isTrue();
        }
        assertThat(agent.arrived()).isTrue();
    }

    @Test
    void waitsAtAClosedDoorAndGoesOnWhenItOpens() {
        int door = level.addBox(9.8, 7, 0.4, 2);
        CrowdAgent agent = crowd.add(tuning(), 2, 2);
        agent.goTo(18, 4, 0.5);
        assertThat(playUntil(crowd, 15, agent::finished)).isFinite();
        assertThat(agent.state()).isEqualTo(TaskState.UNREACHABLE);
        assertThat(distance(agent, 9.8 - RADIUS, 4)).isLessThan(1.2 * RADIUS);
        level.remove(door);
        assertThat(playUntil(crowd, 15, agent::arrived)).isFinite();
    }

    @Test
    void aWallThatAppearsOnAnAgentPutsItOut() {
        CrowdAgent agent = crowd.add(tuning(), 5, 5);
        crowd.update(FRAME);
        level.addBox(4, 4.9, 2, 2);
        crowd.update(FRAME);
        assertThat(level.isFree(agent.x(), agent.y(), RADIUS)).isTrue();
        assertThat(distance(agent, 5, 5)).isLessThan(1);
    }

    @Test
    void followsTheGamesOwnPathWithRaysAlone() {
        Crowd blind = new Crowd(new Level());
        CrowdAgent agent = blind.add(tuning().withRays(16), 2, 2);
        double[][] path = new double[27][];
        for (int i = 0; i < path.length; i++) {
            path[i] = new double[] {
                2 + Math.min(i, 7) + Math.max(0, Math.min(i - 13, 2)) + Math.max(0, i - 21) * 1.4,
                2 + Math.max(0, Math.min(i - 7, 6)) - Math.max(0, Math.min(i - 15, 6))
            };
        }
        for (int frame = 0; frame < 900 && !agent.arrived(); frame++) {
            agent.followPath(path, 0.5);
            for (int ray = 0; ray < agent.rayCount(); ray++) {
                agent.reportRay(
                        ray,
                        crowd.sensing.castRay(
                                agent.x(), agent.y(), agent.rayX(ray) - agent.x(), agent.rayY(ray) - agent.y()));
            }
            blind.update(FRAME);
            assertThat(level.isFree(agent.x(), agent.y(), RADIUS)).isTrue();
        }
        assertThat(agent.arrived()).isTrue();
        assertThat(distance(agent, 18, 2)).isLessThan(0.6);
    }

    @Test
    void chasesAndFleesAPlayerThatTheGameDrives() {
        Mover player = crowd.addMover(18, 2, RADIUS);
        CrowdAgent hunter = crowd.add(tuning(), 2, 2);
        CrowdAgent coward = crowd.add(tuning(), 16, 3);
        hunter.chase(player);
        coward.flee(player);
        player.sync(18, 2, 0, 0.5);
        assertThat(playUntil(crowd, 12, hunter::arrived)).isLessThan(1.4 * WAY / SPEED);
        assertThat(distance(hunter, player.x(), player.y())).isCloseTo(2 * RADIUS, within(0.05));
        assertThat(distance(coward, player.x(), player.y())).isGreaterThan(5);
        crowd.remove(player);
        play(crowd, 0.1);
        assertThat(hunter.state()).isEqualTo(TaskState.IDLE);
    }

    @Test
    void aPickupBehindAWallDoesNotHoldAnAgentUp() {
        Part greedy = Part.of("seek").with("waypointWeight", 0.1).with("range", 8);
        CrowdAgent agent = crowd.add(tuning(ControllerSpec.of(Part.of("context"), greedy)), 9, 5);
        Mover hidden = crowd.addPickup(10.8, 1, 0.1);
        Mover open = crowd.addPickup(6, 4, 0.1);
        agent.goTo(2, 1, 0.5);
        assertThat(playUntil(crowd, 20, agent::arrived)).isLessThan(5);
        assertThat(open.present()).isFalse();
        assertThat(hidden.present()).isTrue();
        assertThat(agent.pickupsTaken()).isEqualTo(1);
    }

    @Test
    void aPickupRoundACornerAttractsByTheWayToIt() {
        Part greedy = Part.of("seek").with("waypointWeight", 0.1).with("range", 12);
        CrowdAgent agent = crowd.add(tuning(ControllerSpec.of(Part.of("context"), greedy)), 9, 5);
        Mover coin = crowd.addPickup(11, 5, 0.1);
        agent.goTo(2, 8, 0.5);
        assertThat(playUntil(crowd, 20, agent::arrived)).isFinite();
        assertThat(coin.present()).isFalse();
    }

    @Test
    void aPickupThatCannotBeTakenIsGivenUp() {
        Level field = new Level();
        field.addCircle(5, 3, 1.5);
        Crowd own = new Crowd(field);
        Part greedy = Part.of("seek").with("waypointWeight", 0.05).with("range", 8);
        CrowdAgent agent = own.add(tuning(ControllerSpec.of(Part.of("context"), greedy)), 0, 0);
        own.addPickup(5, 3, 0.1);
        agent.setPlanning(false);
        agent.goTo(20, 0, 0.5);
        assertThat(playUntil(own, 40, agent::arrived)).isFinite();
    }

    @Test
    void collectsWhatItCanReach() {
        CrowdAgent agent = crowd.add(tuning(), 9, 2);
        crowd.addPickup(9, -3, 0.1);
        crowd.addPickup(11, 2, 0.1);
        crowd.addPickup(2, 8, 0.1);
        agent.collect();
        assertThat(playUntil(crowd, 30, agent::finished)).isFinite();
        assertThat(agent.pickupsTaken()).isEqualTo(2);
        assertThat(agent.reachable()).isFalse();
    }

    @Test
    void aPlanningBudgetDelaysThePathAndDoesNotChangeIt() {
        Crowd thrifty = new Crowd(level);
        thrifty.setPlanningBudget(1);
        CrowdAgent late = thrifty.add(tuning(), 2, 2);
        CrowdAgent prompt = crowd.add(tuning(), 2, 2);
        late.goTo(18, 2, 0.5);
        prompt.goTo(18, 2, 0.5);
        thrifty.update(FRAME);
        crowd.update(FRAME);
        assertThat(late.state()).isEqualTo(TaskState.PLANNING);
        assertThat(playUntil(thrifty, 5, () -> late.state() == TaskState.MOVING))
                .isFinite();
        assertThat(late.pathY(0)).isEqualTo(prompt.pathY(0));
    }

    @Test
    void decisionsAreSpreadOverFrames() {
        int[] decisions = {0};
        Watcher counter = new Watcher() {
            @Override
            public void maps(float[] danger, float[] interest, int receptors) {
                decisions[0]++;
            }
        };
        Crowd open = new Crowd(new Level());
        Tuning slow = tuning().withDecisionInterval(0.1);
        for (int i = 0; i < 60; i++) {
            CrowdAgent agent = open.add(slow, 0, 3 * i);
            agent.goTo(100, 3 * i, 1);
            agent.controller().watch(counter);
        }
        open.update(FRAME);
        for (int frame = 0; frame < 30; frame++) {
            decisions[0] = 0;
            open.update(FRAME);
            assertThat(decisions[0]).isBetween(8, 12);
        }
    }

    @Test
    void agentsThatIgnoreEachOtherNeverOverlap() {
        Tuning reckless = tuning(ControllerSpec.of(Part.of("blend"), Part.of("seek")));
        for (int i = 0; i < 40; i++) {
            int row = i / 8;
            crowd.add(reckless, 1 + i % 8 + i % 2 * 10, 1 + row).goTo(i % 2 == 0 ? 18 : 2, 2, 0.5);
        }
        playUntil(crowd, 6, () -> {
            for (int i = 0; i < 40; i++) {
                CrowdAgent agent = crowd.agentAt(i);
                assertThat(level.isFree(agent.x(), agent.y(), RADIUS)).isTrue();
                for (int k = 0; k < i; k++) {
                    assertThat(distance(crowd.agentAt(k), agent.x(), agent.y())).isGreaterThan(2 * RADIUS - 1e-6);
                }
            }
            return false;
        });
    }

    @Test
    void aSteadyFrameAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        ControllerSpec spec =
                ControllerSpec.of(Part.of("blend"), Part.of("seek")).withSafety(Part.of("safety"));
        CrowdAgent guard = crowd.add(tuning(spec), 2, 2);
        CrowdAgent escort = crowd.add(tuning(spec).withRays(16), 1, 1);
        CrowdAgent follower = crowd.add(tuning(spec), 4, 1);
        guard.patrol(new double[][] {{18, 2}, {2, 2}}, 0.5);
        crowd.add(tuning(spec), 10, 8).hold(10, 8, 0.3);
        crowd.addPickup(10, 1, 0.1);
        int allocating = 0;
        for (int frame = 0; frame < 12_000; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            escort.escort(guard, 1, 3);
            follower.goTo(guard.x(), guard.y(), 2);
            crowd.update(FRAME);
            allocating += frame >= 9_000 && threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
        }
        assertThat(guard.waypointsReached()).isGreaterThan(10);
        // The JVM itself allocates now and then, when it compiles a method.
        assertThat(allocating).isLessThan(4);
    }

    @Test
    void aSwarmGathersAtAPlaceAndSettles() {
        Mover flag = crowd.addMover(15, 5, 0);
        Tuning safe =
                tuning(ControllerSpec.of(Part.of("blend"), Part.of("seek")).withSafety(Part.of("safety")));
        for (int i = 0; i < 16; i++) {
            int row = i / 4;
            crowd.add(safe, 2 + 1.3 * (i % 4), 2 + 1.3 * row).swarm(flag);
        }
        play(crowd, 40);
        for (int i = 0; i < 16; i++) {
            assertThat(crowd.agentAt(i).arrived()).isTrue();
            assertThat(distance(crowd.agentAt(i), 15, 5)).isLessThan(4.5);
            assertThat(Math.hypot(crowd.agentAt(i).vx(), crowd.agentAt(i).vy())).isLessThan(1e-3);
        }
    }

    @Test
    void badArgumentsAreRefusedAndChangeNothing() {
        CrowdAgent agent = crowd.add(tuning(), 2, 2);
        assertThatThrownBy(() -> crowd.add(tuning(), Double.NaN, 0)).hasMessageContaining("the position is (NaN");
        assertThatThrownBy(() -> crowd.addPickup(1, 1, -1)).hasMessageContaining("radius is -1");
        assertThatThrownBy(() -> crowd.update(Double.NaN)).hasMessageContaining("dt is NaN");
        assertThatThrownBy(() -> agent.sync(1, 1, Double.NaN, 0)).hasMessageContaining("the velocity");
        assertThatThrownBy(() -> agent.goTo(1, 1, 0)).hasMessageContaining("tolerance is 0");
        assertThatThrownBy(() -> agent.followPath(new double[0][], 1)).hasMessageContaining("no points");
        assertThatThrownBy(() -> agent.chase(agent)).hasMessageContaining("itself");
        assertThatThrownBy(() -> agent.escortGroup("a", 3, 2)).hasMessageContaining("minDistance");
        assertThatThrownBy(() -> agent.reportRay(0, 1)).hasMessageContaining("sensor: {rays: N}");
        assertThatThrownBy(() -> new Crowd(level).remove(agent)).hasMessageContaining("another crowd");
        assertThat(crowd.agentCount()).isEqualTo(1);
        assertThat(agent.x()).isEqualTo(2);
        assertThat(agent.state()).isEqualTo(TaskState.IDLE);
    }
}
