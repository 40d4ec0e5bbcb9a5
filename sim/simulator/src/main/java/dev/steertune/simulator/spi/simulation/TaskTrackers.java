package dev.steertune.simulator.spi.simulation;

import dev.steertune.simulator.spi.scenario.TaskSpec;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Starts each kind of task. */
final class TaskTrackers {
    private TaskTrackers() {}

    static TaskTracker of(AgentView actor, World world) {
        TaskSpec task = actor.agentSpec().task();
        if (task instanceof TaskSpec.Route route) {
            return new RouteTracker(actor, world, route);
        }
        if (task instanceof TaskSpec.Collect) {
            return new ChaseTracker(actor, world, world.pickups);
        }
        if (task instanceof TaskSpec.Catch) {
            return new ChaseTracker(actor, world, world.members(actor.troupe.quarry()));
        }
        if (task instanceof TaskSpec.Rest rest) {
            return new RestTracker(actor, world, rest);
        }
        if (task instanceof TaskSpec.Escort escort) {
            return new EscortTracker(actor, world, escort);
        }
        if (task instanceof TaskSpec.Flock flock) {
            return party(
                            world,
                            FlockTask.class,
                            found -> found.group == actor.troupe.group(),
                            () -> new FlockTask(world, actor, flock))
                    .missionOf(actor);
        }
        if (task instanceof TaskSpec.Tag tag) {
            return party(world, TagTask.class, found -> true, () -> new TagTask(world))
                    .missionOf(actor, tag);
        }
        return new SurviveTracker(actor, world);
    }

    /** The party to join, which its first member founds. */
    private static <P extends GroupTask> P party(World world, Class<P> kind, Predicate<P> fits, Supplier<P> founder) {
        for (GroupTask party : world.parties) {
            if (kind.isInstance(party) && fits.test(kind.cast(party))) {
                return kind.cast(party);
            }
        }
        P founded = founder.get();
        world.parties.add(founded);
        return founded;
    }
}
