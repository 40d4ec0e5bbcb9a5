package dev.steertune.steering.internal.avoidance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Against a search over a grid of points. */
class LinearProgramTest {
    @Test
    void noPointOfTheDiscIsBetter() {
        Random random = new Random(1);
        int infeasible = 0;
        for (int trial = 0; trial < 300; trial++) {
            LinearProgram program = new LinearProgram();
            int hard = random.nextInt(3);
            for (int i = 0, count = hard + 1 + random.nextInt(6); i < count; i++) {
                // A third lie along the axes, so that some are parallel.
                double angle = random.nextInt(3) == 0 ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(7);
                program.planes.add(Math.cos(angle), Math.sin(angle), random.nextDouble(i < hard ? 0 : -0.6, 1));
                if (i + 1 == hard) {
                    program.harden();
                }
            }
            double goalX = random.nextGaussian();
            double goalY = random.nextGaussian();

            assertThat(program.solve(1, goalX, goalY)).isTrue();

            HalfPlanes planes = program.planes;
            double violation = worst(planes, hard, planes.count, planes.x, planes.y);
            double distance = Math.hypot(planes.x - goalX, planes.y - goalY);
            double leastViolation = Double.POSITIVE_INFINITY;
            double leastDistance = Double.POSITIVE_INFINITY;
            for (double x = -1; x <= 1; x += 0.02) {
                for (double y = -1; y <= 1; y += 0.02) {
                    if (x * x + y * y <= 1 && worst(planes, 0, hard, x, y) == 0) {
                        double there = worst(planes, hard, planes.count, x, y);
                        leastViolation = Math.min(leastViolation, there);
                        leastDistance =
                                there > 0 ? leastDistance : Math.min(leastDistance, Math.hypot(x - goalX, y - goalY));
                    }
                }
            }
            assertThat(Math.hypot(planes.x, planes.y)).isLessThan(1 + 1e-6);
            assertThat(worst(planes, 0, hard, planes.x, planes.y)).isLessThan(1e-6);
            assertThat(violation).isLessThan(leastViolation + 1e-5);
            assertThat(distance).isLessThan(leastDistance + 1e-6);
            infeasible += violation > 1e-3 ? 1 : 0;
        }
        assertThat(infeasible).isBetween(30, 270);
    }

    @Test
    void saysWhenTheHardOnesContradictEachOther() {
        LinearProgram program = new LinearProgram();
        program.planes.add(1, 0, -0.1);
        program.planes.add(-1, 0, -0.1);
        program.harden();

        assertThat(program.solve(1, 0, 0)).isFalse();
    }

    private static double worst(HalfPlanes planes, int from, int to, double x, double y) {
        double worst = 0;
        for (int i = from; i < to; i++) {
            worst = Math.max(worst, planes.normalX[i] * x + planes.normalY[i] * y - planes.limit[i]);
        }
        return worst;
    }
}
