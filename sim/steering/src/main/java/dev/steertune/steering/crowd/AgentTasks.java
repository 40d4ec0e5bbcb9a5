package dev.steertune.steering.crowd;

import org.jspecify.annotations.Nullable;

/** One agent's task of each kind, made when it is first given. */
final class AgentTasks {
    private final CrowdAgent agent;
    private @Nullable IdleTask idle;
    private @Nullable RouteTask route;
    private @Nullable HoldTask hold;
    private @Nullable ApproachTask approach;
    private @Nullable CollectTask collect;
    private @Nullable ChaseTask chase;
    private @Nullable SwarmTask swarm;
    private @Nullable FleeTask flee;
    private @Nullable EscortTask escort;
    private @Nullable FlockTask flock;
    private @Nullable RoamTask roam;

    AgentTasks(CrowdAgent agent) {
        this.agent = agent;
    }

    IdleTask idle() {
        idle = idle == null ? new IdleTask(agent) : idle;
        return idle;
    }

    RouteTask route() {
        route = route == null ? new RouteTask(agent) : route;
        return route;
    }

    HoldTask hold() {
        hold = hold == null ? new HoldTask(agent) : hold;
        return hold;
    }

    ApproachTask approach() {
        approach = approach == null ? new ApproachTask(agent) : approach;
        return approach;
    }

    CollectTask collect() {
        collect = collect == null ? new CollectTask(agent) : collect;
        return collect;
    }

    ChaseTask chase() {
        chase = chase == null ? new ChaseTask(agent) : chase;
        return chase;
    }

    SwarmTask swarm() {
        swarm = swarm == null ? new SwarmTask(agent) : swarm;
        return swarm;
    }

    FleeTask flee() {
        flee = flee == null ? new FleeTask(agent) : flee;
        return flee;
    }

    EscortTask escort() {
        escort = escort == null ? new EscortTask(agent) : escort;
        return escort;
    }

    FlockTask flock() {
        flock = flock == null ? new FlockTask(agent) : flock;
        return flock;
    }

    RoamTask roam() {
        roam = roam == null ? new RoamTask(agent) : roam;
        return roam;
    }
}
