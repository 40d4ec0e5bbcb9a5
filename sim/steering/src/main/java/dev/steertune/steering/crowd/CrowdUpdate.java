package dev.steertune.steering.crowd;

import java.util.List;

/** Plays a crowd's frame as one or more steps. A step decides, moves and observes, each over all agents. */
final class CrowdUpdate {
    /** The most seconds that one update plays. The rest of a longer hitch is dropped. */
    private static final double LONGEST_UPDATE = 1;

    /** A frame up to this much longer than the tuned time step is still played in one step. */
    private static final double STRETCH = DecisionTimer.LONGEST_HOLD;

    double shortestTimeStep = Double.POSITIVE_INFINITY;

    private final Crowd crowd;
    private final List<CrowdAgent> agents;
    private final MovementStep movement;
    private final DecisionStep decisions;
    private int levelVersion;

    // Whether the crowd moves any agent itself in this frame, and whether the game's physics moves any.
    private boolean anyPushable;
    private boolean anySynced;

    CrowdUpdate(Crowd crowd) {
        this.crowd = crowd;
        agents = crowd.agents;
        movement = crowd.movement;
        decisions = new DecisionStep(crowd);
        levelVersion = crowd.geometry.version();
    }

    void play(double dt) {
        double played = Doubles.least(dt, LONGEST_UPDATE);
        double longestStep = STRETCH * shortestTimeStep;
        int steps = played <= longestStep ? 1 : (int) Doubles.least(Math.ceil(played / longestStep), 1000);
        crowd.membership.dropRemoved();
        begin();
        for (int step = 0; step < steps; step++) {
            step(played / steps);
        }
        for (int i = 0; anySynced && i < agents.size(); i++) {
            agents.get(i).endUpdate(dt, steps > 1 || played < dt);
        }
    }

    /** Keeps agents out of shapes that have come since the last frame, and of those that they were put in. */
    private void begin() {
        boolean changed = levelVersion != crowd.geometry.version();
        levelVersion = crowd.geometry.version();
        anyPushable = false;
        anySynced = false;
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            agent.beginUpdate();
            if (changed || agent.placed) {
                agent.placed = false;
                agent.obstacleGap = Double.NEGATIVE_INFINITY;
                agent.moverGap = Double.NEGATIVE_INFINITY;
                if (agent.pushable) {
                    movement.shapes.eject(agent);
                }
            }
            anyPushable = anyPushable || agent.pushable;
            anySynced = anySynced || !agent.pushable;
        }
    }

    private void step(double dt) {
        crowd.membership.dropRemoved();
        movement.prepare(dt);
        decide(dt);
        movement.step(dt, anyPushable);
        crowd.time += dt;
        crowd.membership.markMoved();
        takePickups();
        for (int i = 0; anyPushable && i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            if (agent.pushable) {
                agent.observe();
            }
        }
    }

    /** Nothing moves in this phase, so all perceive the same moment. */
    private void decide(double dt) {
        crowd.sensing.snapshot.markOutdated();
        double closing = 2 * (movement.largestMove + movement.largestJump);
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            if (agent.pushable) {
                agent.obstacleGap -= agent.moved;
                agent.moverGap -= closing;
            } else {
                agent.observe();
            }
            if (agent.timer.tick(dt)) {
                decisions.decide(agent);
            } else if (agent.pushable) {
                crowd.sensing.refreshGaps(agent);
            }
        }
    }

    private void takePickups() {
        MoverSet pickups = crowd.pickups;
        for (int a = 0; a < agents.size() && !pickups.all.isEmpty(); a++) {
            CrowdAgent agent = agents.get(a);
            double reach = agent.radius + movement.largestMove + pickups.longestDrift;
            int count = agent.collects && agent.present ? pickups.find(agent.x, agent.y, reach) : 0;
            for (int i = 0; i < count; i++) {
                Mover pickup = pickups.at(pickups.found[i]);
                if (pickup.present && agent.leastGapTo(pickup) <= 0) {
                    crowd.remove(pickup);
                    agent.pickupsTaken++;
                }
            }
        }
    }
}
