// A game loop in which one agent goes past a rock to its target. In this folder: node example.mjs
import { Perception, tuned, Vector2 } from "./steertune.mjs";

const tuning = tuned["default"];
const controller = tuning.create(1); // One for each agent, each with its own seed.
const seen = new Perception(); // These two can serve all agents.
const acceleration = new Vector2();

const { body, timeStep: dt } = tuning;
const stepsPerDecision = Math.round(tuning.decisionInterval / dt);
const maxTurn = ((tuning.maxTurnRate * Math.PI) / 180) * dt;
const reach = body.reach;
const target = { x: 30 * reach, y: 0 };
const rock = { x: 12 * reach, y: reach + body.radius / 2, radius: reach };
let [x, y, vx, vy, heading] = [0, 0, 0, 0, 0];

for (let step = 0; ; step++) {
  if (step % stepsPerDecision === 0) {
    // Tell it what is within controller.range(...), with places relative to the agent.
    seen.clear();
    seen.velocity.set(vx, vy);
    seen.heading.set(Math.cos(heading), Math.sin(heading));
    seen.target.set(target.x - x, target.y - y);
    seen.obstacles.add(rock.x - x, rock.y - y, rock.radius);
    controller.steer(seen, acceleration);
  }

  // Move as the simulator does: accelerate, turn as far as the body can, and go forward.
  vx += acceleration.x * dt;
  vy += acceleration.y * dt;
  let speed = Math.min(Math.hypot(vx, vy), body.maxSpeed);
  const change = speed > 0 ? Math.atan2(vy, vx) - heading : 0;
  const wanted = change - 2 * Math.PI * Math.round(change / (2 * Math.PI));
  const turn = Math.max(-maxTurn, Math.min(maxTurn, wanted));
  heading += turn;
  speed *= Math.max(0, Math.cos(wanted - turn));
  vx = speed * Math.cos(heading);
  vy = speed * Math.sin(heading);
  x += vx * dt;
  y += vy * dt;

  if (Math.hypot(target.x - x, target.y - y) < 2 * reach) {
    console.log(`Reached the goal after ${step + 1} steps, at (${x.toFixed(3)}, ${y.toFixed(3)}).`);
    break;
  }
  if (step * dt > (600 * reach) / body.maxSpeed) throw new Error("Did not reach the goal in time.");
}
