package dev.steertune.bridges.internal.gdx;

import dev.steertune.simulator.spi.document.Json;

/** Something that a game hands to the behaviours, as the exported constructor declares it. */
enum GdxBehaviourInput {
    OWNER("Steerable<Vector2>", "the agent that is steered"),
    TARGET("Steerable<Vector2>", "its goal, next waypoint or prey"),
    THREAT("Steerable<Vector2>", "what it keeps away from"),
    LEADER("Steerable<Vector2>", "whom it follows or shields"),
    BODIES("Iterable<? extends Steerable<Vector2>>", "round obstacles, and all other agents but its prey"),
    COVER("Iterable<? extends Steerable<Vector2>>", "round obstacles that stand still"),
    FLOCK("Iterable<? extends Steerable<Vector2>>", "the agents of its own group"),
    RAYCASTER("RaycastCollisionDetector<Vector2>", "finds walls, obstacles, and all other agents but its prey");

    final String javaType;
    final String meaning;

    GdxBehaviourInput(String javaType, String meaning) {
        this.javaType = javaType;
        this.meaning = meaning;
    }

    String variable() {
        return Json.nameOf(this);
    }
}
