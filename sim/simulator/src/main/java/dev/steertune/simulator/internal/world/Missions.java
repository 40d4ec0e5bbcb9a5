package dev.steertune.simulator.internal.world;

import dev.steertune.simulator.internal.scenario.Task;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Starts each kind of task. */
final class Missions {
    private Missions() {}

    static Mission of(Actor actor, World world) {
        Task task = actor.squad().task();
        if (task instanceof Task.Route route) {
            return new RouteMission(actor, world, route);
        }
        if (task instanceof Task.Collect) {
            return new HuntMission(actor, world, world.pickups);
        }
        if (task instanceof Task.Catch) {
            return new HuntMission(actor, world, world.members(actor.troupe.quarry()));
        }
        if (task instanceof Task.Rest rest) {
            return new RestMission(actor, world, rest);
        }
        if (task instanceof Task.Escort escort) {
            return new EscortMission(actor, world, escort);
        }
        if (task instanceof Task.Flock flock) {
            return party(
                            world,
                            Flock.class,
                            found -> found.group == actor.troupe.group(),
                            () -> new Flock(world, actor, flock))
                    .missionOf(actor);
        }
        if (task instanceof Task.Tag tag) {
            return party(world, TagGame.class, found -> true, () -> new TagGame(world))
                    .missionOf(actor, tag);
        }
        return new SurviveMission(actor, world);
    }

    /** The party to join, which its first member founds. */
    private static <P extends Party> P party(World world, Class<P> kind, Predicate<P> fits, Supplier<P> founder) {
        for (Party party : world.parties) {
            if (kind.isInstance(party) && fits.test(kind.cast(party))) {
                return kind.cast(party);
            }
        }
        P founded = founder.get();
        world.parties.add(founded);
        return founded;
    }
}
