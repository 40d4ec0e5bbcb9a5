package dev.steertune.benchmarks.internal;

import dev.steertune.steering.Level;
import dev.steertune.steering.Tuning;
import dev.steertune.steering.crowd.Crowd;
import dev.steertune.steering.crowd.CrowdAgent;
import java.util.SplittableRandom;

/** A crowd of any size at one density, set up as a game would. All but the boids have ORCA and the safety filter. */
enum CrowdWorkload {
    BOIDS("Boids", "blend", "separation, alignment, cohesion", false),
    ROUTES("Planned routes among pillars", "orca", "seek", true),
    HUNTS("Half hunt the nearest of the rest, who flee", "orca", "pursue, evade", true),
    PICKUPS("Collecting, with two pick-ups for each", "orca", "seek", true);

    static final double TIME_STEP = 0.05;

    /** Each agent starts in a square of its own, of this side. */
    private static final double SPACING = 2.5;

    /** In squares: how far apart the pillars stand, and how far off a goal may lie. */
    private static final int BLOCK = 3;

    private static final int ROUTE = 8;

    final String title;
    private final String parameters;

    CrowdWorkload(String title, String combiner, String behaviours, boolean safety) {
        this.title = title;
        parameters = """
                {"format": 1, "engine": "builtin",
                 "tunedFor": {"timeStep": %s, "body": {"radius": 0.3, "maxSpeed": 2, "maxAcceleration": 6}},
                 "controllers": {"default": {"combiner": {"type": "%s"}, "behaviours": [%s], "safety": %s}}}
                """.formatted(TIME_STEP, combiner, behaviours.replaceAll("\\w+", "{\"type\": \"$0\"}"), safety);
    }

    Crowd create(int count, double decisionInterval) {
        int side = (int) Math.ceil(Math.sqrt(count));
        Crowd crowd = new Crowd(this == ROUTES ? pillars(side) : new Level());
        Tuning timed = Tuning.load(parameters).withDecisionInterval(decisionInterval);
        SplittableRandom random = new SplittableRandom(1);
        int[] squares = shuffled(side * side, random);
        for (int i = 0; i < count; i++) {
            int column = squares[i] % side;
            int row = squares[i] / side;
            String group = this == HUNTS && i % 2 == 0 ? "hunters" : "others";
            CrowdAgent agent = crowd.addToGroup(timed, within(column, random), within(row, random), group);
            switch (this) {
                case BOIDS -> agent.flock();
                case ROUTES ->
                    agent.goTo(
                            within(near(column, side, random), random), within(near(row, side, random), random), 0.5);
                case HUNTS -> hunt(agent);
                case PICKUPS -> {
                    crowd.addPickup(random.nextDouble(side * SPACING), random.nextDouble(side * SPACING), 0.1);
                    crowd.addPickup(random.nextDouble(side * SPACING), random.nextDouble(side * SPACING), 0.1);
                    agent.collect();
                }
            }
        }
        return crowd;
    }

    private static void hunt(CrowdAgent agent) {
        if (agent.group().equals("hunters")) {
            agent.chaseGroup("others");
        } else {
            agent.fleeGroup("hunters");
        }
    }

    /** They stand on the squares' corners, where nobody starts. */
    private static Level pillars(int side) {
        Level level = new Level();
        for (int column = 1; column < side; column += BLOCK) {
            for (int row = 1; row < side; row += BLOCK) {
                level.addBox(column * SPACING - 0.4, row * SPACING - 0.4, 0.8, 0.8);
            }
        }
        return level;
    }

    /** A game does not add its agents in order of place, which would be kinder to the processor's caches. */
    private static int[] shuffled(int count, SplittableRandom random) {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            values[i] = values[other];
            values[other] = i;
        }
        return values;
    }

    private static double within(int square, SplittableRandom random) {
        return (square + random.nextDouble(0.3, 0.7)) * SPACING;
    }

    private static int near(int square, int side, SplittableRandom random) {
        return random.nextInt(Math.max(0, square - ROUTE), Math.min(side, square + ROUTE + 1));
    }
}
