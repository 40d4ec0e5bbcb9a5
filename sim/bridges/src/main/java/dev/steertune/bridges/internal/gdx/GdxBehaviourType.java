package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.steer.SteeringBehavior;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Parameter;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One of gdx-ai's behaviours: how the simulator builds it, and the Java by which a game builds the same.
 *
 * @param inputs what it reads besides its owner
 * @param source an expression in which {@code ${name}} stands for a parameter's value
 */
record GdxBehaviourType(
        String name,
        Set<GdxBehaviourInput> inputs,
        List<Parameter> parameters,
        BiFunction<GdxPerception, GdxParameterValues, SteeringBehavior<Vector2>> build,
        Function<GdxParameterValues, String> source) {

    GdxBehaviourType(
            String name,
            Set<GdxBehaviourInput> inputs,
            List<Parameter> parameters,
            BiFunction<GdxPerception, GdxParameterValues, SteeringBehavior<Vector2>> build,
            String source) {
        this(name, inputs, parameters, build, values -> source);
    }
}
