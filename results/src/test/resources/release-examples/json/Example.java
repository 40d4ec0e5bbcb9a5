// A game loop in which one agent goes past a rock to its target. In this folder (on Windows, with ; in place of the colon):
//   javac -cp steertune-steering.jar -d classes *.java && java -cp steertune-steering.jar:classes Example
import dev.steertune.steering.Body;
import dev.steertune.steering.Controller;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Vector2;
import java.util.Locale;

public final class Example {
    private Example() {}

    public static void main(String[] args) throws Exception {
        var tuning = Tuning.load(java.nio.file.Path.of("../params.json"), "default");
        Controller controller = tuning.create(1); // One for each agent, each with its own seed.
        Perception seen = new Perception(); // These two can serve all agents.
        Vector2 acceleration = new Vector2();

        Body body = tuning.body();
        double dt = tuning.timeStep();
        long stepsPerDecision = Math.round(tuning.decisionInterval() / dt);
        double maxTurn = Math.toRadians(tuning.maxTurnRate()) * dt;
        double reach = body.reach();
        double targetX = 30 * reach, targetY = 0;
        double rockX = 12 * reach, rockY = reach + body.radius() / 2, rockRadius = reach;
        double x = 0, y = 0, vx = 0, vy = 0, heading = 0;

        for (int step = 0; step * dt < 600 * reach / body.maxSpeed(); step++) {
            if (step % stepsPerDecision == 0) {
                // Tell it what is within controller.range(...), with places relative to the agent.
                seen.clear();
                seen.velocity().set((float) vx, (float) vy);
                seen.heading().set((float) Math.cos(heading), (float) Math.sin(heading));
                seen.target().set((float) (targetX - x), (float) (targetY - y));
                seen.obstacles().add((float) (rockX - x), (float) (rockY - y), (float) rockRadius);
                controller.steer(seen, acceleration);
            }

            // Move as the simulator does: accelerate, turn as far as the body can, and go forward.
            vx += acceleration.x * dt;
            vy += acceleration.y * dt;
            double speed = Math.min(Math.hypot(vx, vy), body.maxSpeed());
            double wanted = speed > 0 ? Math.IEEEremainder(Math.atan2(vy, vx) - heading, 2 * Math.PI) : 0;
            double turn = Math.max(-maxTurn, Math.min(maxTurn, wanted));
            heading += turn;
            speed *= Math.max(0, Math.cos(wanted - turn));
            vx = speed * Math.cos(heading);
            vy = speed * Math.sin(heading);
            x += vx * dt;
            y += vy * dt;

            if (Math.hypot(targetX - x, targetY - y) < 2 * reach) {
                System.out.printf(Locale.ROOT, "Reached the goal after %d steps, at (%.3f, %.3f).%n", step + 1, x, y);
                return;
            }
        }
        System.out.println("Did not reach the goal in time.");
        System.exit(1);
    }
}
