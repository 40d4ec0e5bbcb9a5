package dev.steertune.simulator.internal.metrics;

import dev.steertune.simulator.internal.geometry.Segments;
import dev.steertune.simulator.internal.physics.AgentBody;

/** Measures one agent's motion, and prices the flaws that a player sees in it. */
public final class MotionStatistics {
    /** Clearance is measured up to this many radii. */
    private static final double CLEARANCE_CAP = 2;

    /** The sine of 3 degrees: a player does not see a smaller turn. */
    private static final double MIN_TURN = 0.052335956242943835;

    /** The share of its top speed below which an agent counts as stuck. */
    private static final double STUCK_SPEED = 0.05;

    // The gaps, in radii, below which it grazes an obstacle and a mover. People pass each other closer than walls.
    private static final double OBSTACLE_ROOM = 0.5;
    private static final double MOVER_ROOM = 0.15;

    // What each flaw costs, in seconds. A distance is priced by the seconds that it takes at top speed.
    private static final double PER_REVERSAL = 0.2;
    private static final double PER_STUTTER = 0.2;
    private static final double PER_RADIAN = 0.08;
    private static final double PER_SECOND_AT_OBSTACLE = 3;
    private static final double PER_SECOND_AT_MOVER = 1.5;
    private static final double PER_DETOUR_SECOND = 0.5;
    private static final double PER_MILLING_SECOND = 2;

    private final AgentBody agent;
    private final double timeStep;
    private final StutterCounter stutters = new StutterCounter();

    private double grazingCost;
    private double radiansTurned;
    private double headingX;
    private double headingY;
    private double settledDistance;

    double distance;
    double clearance;
    int steps;
    int stuckSteps;
    int reversals;

    // The side to which it is turning, 0 before its first turn, and the furthest heading of that turn.
    private double turn;
    private double furthestX;
    private double furthestY;

    // Where it was when it last advanced by a radius.
    private double anchorX;
    private double anchorY;

    public MotionStatistics(AgentBody agent, double timeStep) {
        this.agent = agent;
        this.timeStep = timeStep;
        clearance = CLEARANCE_CAP * agent.radius;
        headingX = agent.crowdAgent.headingX();
        headingY = agent.crowdAgent.headingY();
        furthestX = headingX;
        furthestY = headingY;
        anchorX = agent.x;
        anchorY = agent.y;
    }

    /** The gap up to which the crowd has to measure exactly. */
    public double watchedGap() {
        return Math.max(clearance, OBSTACLE_ROOM * agent.radius);
    }

    /** Records a step at its task, and returns whether the agent has advanced by another radius. */
    public boolean record() {
        double moved = agent.moved();
        distance += moved;
        steps++;
        stuckSteps += moved < STUCK_SPEED * agent.maxSpeed() * timeStep ? 1 : 0;
        double gap =
                agent.contacts.count() > 0 ? 0 : Math.min(agent.crowdAgent.obstacleGap(), agent.crowdAgent.moverGap());
        clearance = gap < clearance ? gap : clearance;
        grazingCost += grazingRate(moved / (agent.maxSpeed() * timeStep)) * timeStep;
        addTurning(agent.crowdAgent.headingX(), agent.crowdAgent.headingY());
        stutters.record(moved / (agent.maxSpeed() * timeStep), timeStep);
        countReversals(agent.crowdAgent.headingX(), agent.crowdAgent.headingY());
        double dx = agent.x - anchorX;
        double dy = agent.y - anchorY;
        boolean advanced = dx * dx + dy * dy > agent.radius * agent.radius;
        anchorX = advanced ? agent.x : anchorX;
        anchorY = advanced ? agent.y : anchorY;
        return advanced;
    }

    /** Records a step in which it has arrived, and should come to rest. */
    public void recordSettling() {
        settledDistance += agent.moved();
    }

    /**
     * The cost of shaking, grazing, detours and milling, as a share of the time.
     *
     * @param neededDistance how far it may go at its task before the rest is a detour
     * @param settlingDistance how far it may go after arriving before the rest is milling
     */
    double penalty(double neededDistance, double settlingDistance, double episodeTime) {
        double atTask = PER_REVERSAL * reversals
                + PER_STUTTER * stutters.count()
                + PER_RADIAN * radiansTurned
                + grazingCost
                + PER_DETOUR_SECOND * Math.max(0, distance - neededDistance) / agent.maxSpeed();
        double milling = PER_MILLING_SECOND * Math.max(0, settledDistance - settlingDistance) / agent.maxSpeed();
        return atTask / (steps * timeStep) + milling / episodeTime;
    }

    /** To stand close in a queue is no flaw, so nearness to a mover counts by the share of the top speed. */
    private double grazingRate(double speed) {
        double ofObstacles = PER_SECOND_AT_OBSTACLE * closeness(agent.crowdAgent.obstacleGap(), OBSTACLE_ROOM);
        double ofMovers = PER_SECOND_AT_MOVER * speed * closeness(agent.crowdAgent.moverGap(), MOVER_ROOM);
        return agent.spec.allowContact() ? ofObstacles : Math.max(ofObstacles, ofMovers);
    }

    /** From 0 with enough room to 1 when touching. */
    private double closeness(double gap, double room) {
        return gap >= room * agent.radius ? 0 : 1 - Math.max(0, gap) / (room * agent.radius);
    }

    /** The chord between two headings is near enough to their angle, and needs no trigonometry. */
    private void addTurning(double x, double y) {
        radiansTurned += Segments.length(x - headingX, y - headingY);
        headingX = x;
        headingY = y;
    }

    /** Counts each change between turning left and turning right, and each flip, however many steps it is spread over. */
    private void countReversals(double x, double y) {
        double swing = furthestX * y - furthestY * x;
        boolean flipped = furthestX * x + furthestY * y < 0;
        if (flipped || (Math.abs(swing) > MIN_TURN && swing * turn <= 0)) {
            reversals += turn != 0 ? 1 : 0;
            turn = swing < 0 ? -1 : 1;
        } else if (swing * turn <= 0) {
            return;
        }
        furthestX = x;
        furthestY = y;
    }
}
