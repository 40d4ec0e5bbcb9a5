package dev.steertune.steering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.steering.crowd.Crowd;
import dev.steertune.steering.crowd.CrowdAgent;
import dev.steertune.steering.internal.avoidance.Safety;
import dev.steertune.steering.internal.catalogue.Combiners;
import dev.steertune.steering.internal.combiner.CombinerType;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random controllers, bodies and frame lengths among random obstacles. The gaps are measured here, not by the crowd. */
class SafetyPropertiesTest {
    private static final int CASES = Integer.getInteger("steertune.cases", 120);

    enum Locomotion {
        POINT_MASS,
        TURN_AND_GO,
        CAR
    }

    /** A wall, or with equal ends a circle. */
    private record Shape(double x1, double y1, double x2, double y2, double radius) {
        double gap(double x, double y) {
            boolean circle = radius > 0;
            return circle ? Math.hypot(x - x1, y - y1) - radius : Line2D.ptSegDist(x1, y1, x2, y2, x, y);
        }
    }

    @ParameterizedTest
    @EnumSource(Locomotion.class)
    void noFilteredAgentTouchesAStillObstacle(Locomotion locomotion) {
        assertThat(collisions(locomotion, 1, true, CASES)).isEmpty();
    }

    @Test
    void noTwoFilteredAgentsTouch() {
        assertThat(collisions(Locomotion.POINT_MASS, 8, true, CASES / 4)).isEmpty();
    }

    @Test
    void withoutTheFilterManyOfTheSameCasesCollide() {
        assertThat(collisions(Locomotion.POINT_MASS, 1, false, 40)).hasSizeGreaterThan(10);
    }

    private static List<String> collisions(Locomotion locomotion, int agents, boolean filtered, int cases) {
        List<String> found = new ArrayList<>();
        for (int seed = 0; seed < cases; seed++) {
            CombinerType combiner = Combiners.ALL.get(seed % Combiners.ALL.size());
            Random random = new Random(seed * 7919L);
            Tuning tuning = anyTuning(combiner, locomotion, filtered, random);
            double gap = leastGap(tuning, agents, random);
            if (gap < 1e-3) {
                found.add("seed %d, %s, deciding every %.3f s"
                        .formatted(seed, combiner.name(), tuning.decisionInterval()));
            }
        }
        return found;
    }

    private static Tuning anyTuning(CombinerType combiner, Locomotion locomotion, boolean filtered, Random random) {
        double radius = Math.pow(10, random.nextInt(4) - 1) * 0.4;
        double speed = radius * random.nextDouble(2, 14);
        Body body = new Body(radius, speed, speed * random.nextDouble(1.5, 8));
        List<Part> behaviours =
                new ArrayList<>(AnyControllerTest.anySpec(random, body).behaviours());
        behaviours.add(0, Part.of("seek").with("weight", 5));
        ControllerSpec spec = ControllerSpec.of(
                AnyControllerTest.anyPart(combiner.name(), combiner.parameters(), random, body), behaviours);
        Part safety = AnyControllerTest.anyPart(Safety.NAME, Safety.PARAMETERS, random, body);
        double step = random.nextBoolean() ? 0.05 : 1 / 60.0;
        double interval = step * random.nextInt(1, 5);
        MotionModel motion = new MotionModel(
                locomotion == Locomotion.TURN_AND_GO ? random.nextDouble(90, 720) : Double.POSITIVE_INFINITY,
                0,
                locomotion == Locomotion.CAR ? radius * random.nextDouble(1.5, 6) : 0,
                locomotion == Locomotion.CAR ? speed / 2 : 0,
                random.nextInt(4) == 0 ? 0.5 : 0);
        return new Tuning(
                        "default",
                        body,
                        motion.maxTurnRate(),
                        step,
                        interval,
                        filtered ? spec.withSafety(safety) : spec)
                .withMotion(motion);
    }

    /** In radii. The agents are sent straight at goals behind the obstacles, and to another every three seconds. */
    private static double leastGap(Tuning tuning, int count, Random random) {
        double radius = tuning.body().radius();
        double size = 14 * radius;
        Level level = new Level();
        List<Shape> shapes = addShapes(level, count == 1 ? 24 : 6, size, random);
        Crowd crowd = new Crowd(level);
        List<CrowdAgent> agents = new ArrayList<>();
        while (agents.size() < count) {
            double x = random.nextDouble(-size, size);
            double y = random.nextDouble(-size, size);
            if (gapAt(x, y, shapes, agents) > 1.2 * radius) {
                agents.add(crowd.add(tuning, x, y));
            }
        }
        boolean steadyFrames = random.nextBoolean();
        double least = Double.POSITIVE_INFINITY;
        for (int leg = 0; leg < 3; leg++) {
            for (CrowdAgent agent : agents) {
                agent.setPlanning(false);
                agent.goTo(random.nextDouble(-size, size), random.nextDouble(-size, size), radius);
            }
            for (int frame = 0; frame < 3 / tuning.timeStep(); frame++) {
                crowd.update(tuning.timeStep() * (steadyFrames ? 1 : random.nextDouble(0.4, 2)));
                for (int i = 0; i < count; i++) {
                    CrowdAgent agent = agents.get(i);
                    least = Math.min(least, gapAt(agent.x(), agent.y(), shapes, agents.subList(0, i)) / radius - 1);
                }
            }
        }
        return least;
    }

    private static List<Shape> addShapes(Level level, int count, double size, Random random) {
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble(-size, size);
            double y = random.nextDouble(-size, size);
            if (i % 2 == 0) {
                double radius = size * random.nextDouble(0.01, 0.2);
                level.addCircle(x, y, radius);
                shapes.add(new Shape(x, y, x, y, radius));
            } else {
                double toX = x + size * random.nextDouble(-0.7, 0.7);
                double toY = y + size * random.nextDouble(-0.7, 0.7);
                level.addWall(x, y, toX, toY);
                shapes.add(new Shape(x, y, toX, toY, 0));
            }
        }
        return shapes;
    }

    private static double gapAt(double x, double y, List<Shape> shapes, List<CrowdAgent> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Shape shape : shapes) {
            least = Math.min(least, shape.gap(x, y));
        }
        for (CrowdAgent other : others) {
            least = Math.min(least, Math.hypot(x - other.x(), y - other.y()) - other.radius());
        }
        return least;
    }
}
