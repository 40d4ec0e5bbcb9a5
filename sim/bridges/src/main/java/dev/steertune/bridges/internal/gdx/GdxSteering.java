package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.steer.SteeringAcceleration;
import com.badlogic.gdx.ai.steer.SteeringBehavior;
import com.badlogic.gdx.ai.steer.behaviors.BlendedSteering;
import com.badlogic.gdx.ai.steer.behaviors.PrioritySteering;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.bridges.internal.gdx.GdxControllerSpec.Member;
import dev.steertune.simulator.spi.controller.AgentSteering;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import java.util.ArrayList;
import java.util.List;

/** Steers one of the simulator's agents with gdx-ai's objects. */
final class GdxSteering implements AgentSteering {
    /** A behaviour, which is switched off while a target, threat or leader that it needs is absent. */
    record Switch(SteeringBehavior<Vector2> behaviour, int needed) {}

    private final SteeringAcceleration<Vector2> output = new SteeringAcceleration<>(new Vector2());
    private final GdxControllerSpec spec;
    private final GdxPerception perception;
    private final GdxGlobals globals;
    private final SteeringBehavior<Vector2> steering;
    private final List<Switch> switches;

    GdxSteering(
            GdxControllerSpec spec,
            GdxPerception perception,
            GdxGlobals globals,
            SteeringBehavior<Vector2> steering,
            List<Switch> switches) {
        this.spec = spec;
        this.perception = perception;
        this.globals = globals;
        this.steering = steering;
        this.switches = switches;
    }

    static GdxSteering of(GdxControllerSpec spec, GdxPerception perception, GdxGlobals globals) {
        List<Switch> switches = new ArrayList<>();
        List<SteeringBehavior<Vector2>> blends = new ArrayList<>();
        for (List<Member> group : spec.groups()) {
            BlendedSteering<Vector2> blend = new BlendedSteering<>(perception.owner);
            for (Member member : group) {
                SteeringBehavior<Vector2> behaviour = member.type().build().apply(perception, member.values());
                blend.add(behaviour, member.weight());
                switches.add(
                        new Switch(behaviour, GdxPerception.bits(member.type().inputs())));
            }
            blends.add(blend);
        }
        SteeringBehavior<Vector2> steering = blends.get(0);
        if (spec.epsilon().isPresent()) {
            PrioritySteering<Vector2> priority =
                    new PrioritySteering<>(perception.owner, spec.epsilon().get());
            blends.forEach(priority::add);
            steering = priority;
        }
        return new GdxSteering(spec, perception, globals, steering, switches);
    }

    @Override
    public void steer(Perception seen, dev.steertune.steering.Vector2 acceleration) {
        int absent = perception.show(seen);
        for (int i = 0; i < switches.size(); i++) {
            switches.get(i).behaviour.setEnabled((switches.get(i).needed & absent) == 0);
        }
        globals.enterNextStep();
        steering.calculateSteering(output);
        acceleration.set(output.linear.x, output.linear.y);
    }

    @Override
    public float range(Sense sense) {
        return spec.members().stream().map(member -> member.range(sense)).reduce(0f, Math::max);
    }
}
