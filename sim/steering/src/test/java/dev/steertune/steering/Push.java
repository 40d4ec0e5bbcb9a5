package dev.steertune.steering;

import java.util.List;
import java.util.stream.Stream;

/** A game's own behaviour: a constant force. */
public final class Push implements BehaviourProvider {
    static final Parameter X = Parameter.linear("x", Unit.NONE, 0, -10, 10, "Along x.");
    static final Parameter Y = Parameter.linear("y", Unit.NONE, 0, -10, 10, "Along y.");

    @Override
    public List<BehaviourType> behaviours() {
        return Stream.of("a", "b", "c")
                .map(name -> new BehaviourType(
                        name, "A constant force.", List.of(X, Y), settings -> new ForceBehaviour(settings) {
                            @Override
                            public void steer(Perception seen, Vector2 out) {
                                out.set(settings.number(X), settings.number(Y));
                            }
                        }))
                .toList();
    }
}
