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
    private final GdxControllerSpec design;
    private final GdxPerception scenery;
    private final GdxGlobals ambience;
    private final SteeringBehavior<Vector2> steering;
    private final List<Switch> switches;

    GdxSteering(
            GdxControllerSpec design,
            GdxPerception scenery,
            GdxGlobals ambience,
            SteeringBehavior<Vector2> steering,
            List<Switch> switches) {
        this.design = design;
        this.scenery = scenery;
        this.ambience = ambience;
        this.steering = steering;
        this.switches = switches;
    }

    static GdxSteering of(GdxControllerSpec design, GdxPerception scenery, GdxGlobals ambience) {
        List<Switch> switches = new ArrayList<>();
        List<SteeringBehavior<Vector2>> blends = new ArrayList<>();
        for (List<Member> group : design.groups()) {
            BlendedSteering<Vector2> blend = new BlendedSteering<>(scenery.owner);
            for (Member member : group) {
                SteeringBehavior<Vector2> behaviour = member.recipe().build().apply(scenery, member.values());
                blend.add(behaviour, member.weight());
                switches.add(
                        new Switch(behaviour, GdxPerception.bits(member.recipe().inputs())));
            }
            blends.add(blend);
        }
        SteeringBehavior<Vector2> steering = blends.get(0);
        if (design.epsilon().isPresent()) {
            PrioritySteering<Vector2> priority =
                    new PrioritySteering<>(scenery.owner, design.epsilon().get());
            blends.forEach(priority::add);
            steering = priority;
        }
        return new GdxSteering(design, scenery, ambience, steering, switches);
    }

    @Override
    public void steer(Perception seen, dev.steertune.steering.Vector2 acceleration) {
        int absent = scenery.show(seen);
        for (int i = 0; i < switches.size(); i++) {
            switches.get(i).behaviour.setEnabled((switches.get(i).needed & absent) == 0);
        }
        ambience.enterNextStep();
        steering.calculateSteering(output);
        acceleration.set(output.linear.x, output.linear.y);
    }

    @Override
    public float range(Sense sense) {
        return design.members().stream().map(member -> member.range(sense)).reduce(0f, Math::max);
    }
}
