package dev.steertune.steering;

import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;

/** What a behaviour is made from: its parameters' absolute values, its agent and that agent's dice. */
public final class Settings {
    private final List<Parameter> parameters;
    private final double[] values;
    private final Agent agent;
    private final Dice dice;
    private boolean random;

    Settings(List<Parameter> parameters, double[] values, Agent agent, Dice dice) {
        this.parameters = parameters;
        this.values = values;
        this.agent = agent;
        this.dice = dice;
    }

    public Agent agent() {
        return agent;
    }

    /** Get random numbers only from this, so that a run repeats. Call it when the behaviour is made. */
    public Dice dice() {
        random = true;
        return dice;
    }

    public float number(Parameter parameter) {
        return (float) value(parameter);
    }

    public int integer(Parameter parameter) {
        return (int) value(parameter);
    }

    public boolean flag(Parameter parameter) {
        return value(parameter) != 0;
    }

    @JavaOnly
    public <E extends Enum<E>> E choice(Parameter parameter, Class<E> type) {
        return type.getEnumConstants()[integer(parameter)];
    }

    /** Whether the dice were taken. */
    boolean isRandom() {
        return random;
    }

    private double value(Parameter parameter) {
        int index = parameters.indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException(parameter.name() + " is not declared; list it in the BehaviourType");
        }
        return values[index];
    }
}
