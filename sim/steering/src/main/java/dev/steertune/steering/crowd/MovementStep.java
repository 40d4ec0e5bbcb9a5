package dev.steertune.steering.crowd;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a crowd through one step: by each body's locomotion, and then out of the level and out of each other. */
final class MovementStep {
    /** Bodies nearer than this share of a radius are tested for contact. */
    static final double SKIN = 0.05;

    final ShapeCollider shapes;

    /** Whether contacts stop bodies; if not they are only reported. */
    boolean solid = true;

    @Nullable
    ContactListener listener;

    /** The furthest that any mover can travel in this step. */
    double longestStep;

    /** An agent that starts a step with a wider gap than this to anything cannot come into contact with it. */
    double meetingGap;

    // The furthest that any mover went in the last step, and has been put since.
    double largestMove;
    double largestJump;

    private final Crowd crowd;
    private final MoverCollider movers;

    MovementStep(Crowd crowd) {
        this.crowd = crowd;
        shapes = new ShapeCollider(this);
        movers = new MoverCollider(crowd, this);
    }

    void prepare(double dt) {
        double fastest = crowd.fastestAgent;
        for (int i = 0; i < crowd.driven.all.size(); i++) {
            Mover thing = crowd.driven.all.get(i);
            fastest = Doubles.greatest(fastest, Doubles.length(thing.vx, thing.vy));
        }
        longestStep = fastest * dt;
        // A lone agent meets only what stands still. The tenth more keeps a step at full speed short of the gap.
        meetingGap = (crowd.movers.all.size() > 1 ? 2 : 1.1) * longestStep + SKIN * crowd.movers.largestRadius;
    }

    /** With no agent that it may push, there are no contacts to resolve. */
    void step(double dt, boolean anyPushable) {
        List<CrowdAgent> agents = crowd.agents;
        boolean collides = anyPushable && crowd.movers.all.size() > 1;
        if (collides) {
            crowd.movers.sort();
        }
        for (int i = 0; i < agents.size(); i++) {
            move(agents.get(i), dt);
        }
        drift(crowd.driven, dt);
        drift(crowd.pickups, dt);
        if (collides) {
            movers.resolve();
        }
        largestMove = longestStep;
        largestJump = 0;
        for (int i = 0; i < agents.size(); i++) {
            CrowdAgent agent = agents.get(i);
            agent.locomotion.face(agent, dt);
            if (agent.pushable) {
                agent.moved = agent.distanceTo(agent.lastX, agent.lastY);
                largestMove = Doubles.greatest(largestMove, agent.moved);
            }
        }
    }

    private void move(CrowdAgent agent, double dt) {
        agent.lastX = agent.x;
        agent.lastY = agent.y;
        // An acceleration towards an exact velocity would overshoot it if a late decision left it on.
        double share = agent.direct ? Doubles.clamp((agent.type.interval - agent.timer.held) / dt, 0, 1) : 1;
        agent.timer.held += dt;
        agent.locomotion.accelerate(agent, dt, share);
        double damping = agent.type.motion.damping();
        if (damping > 0) {
            agent.vx /= 1 + damping * dt;
            agent.vy /= 1 + damping * dt;
        }
        if (agent.pushable) {
            shapes.advance(agent, agent.vx * dt, agent.vy * dt);
        } else {
            agent.x += agent.vx * dt;
            agent.y += agent.vy * dt;
        }
    }

    private static void drift(MoverSet set, double dt) {
        set.longestDrift = 0;
        for (int i = 0; set.drifts && i < set.all.size(); i++) {
            Mover thing = set.all.get(i);
            thing.lastX = thing.x;
            thing.lastY = thing.y;
            thing.x += thing.vx * dt;
            thing.y += thing.vy * dt;
            set.longestDrift = Doubles.greatest(set.longestDrift, thing.distanceTo(thing.lastX, thing.lastY));
        }
        if (set.longestDrift > 0) {
            set.markMoved();
        }
    }
}
