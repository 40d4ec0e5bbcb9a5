package dev.steertune.steering;

import java.util.List;
import java.util.function.Supplier;

/** What a behaviour is made from: its parameters' absolute values, its agent and that agent's dice. */
public final class Settings {
    private final List<Parameter> parameters;
    private final double[] values;
    private final Agent agent;
    private final Supplier<Dice> dice;

    Settings(List<Parameter> parameters, double[] values, Agent agent, Supplier<Dice> dice) {
        this.parameters = parameters;
        this.values = values;
        this.agent = agent;
        this.dice = dice;
    }

    public Agent agent() {
        return agent;
    }

    /** The only source of chance that keeps a run repeatable. Take it when the behaviour is made. */
    public Dice dice() {
        return dice.get();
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

    public <E extends Enum<E>> E choice(Parameter parameter, Class<E> type) {
        return type.getEnumConstants()[integer(parameter)];
    }

    private double value(Parameter parameter) {
        int index = parameters.indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException(parameter.name() + " is not declared; list it in the BehaviourType");
        }
        return values[index];
    }
}
