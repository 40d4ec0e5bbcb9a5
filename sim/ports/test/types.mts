// Compiles only if the runtime has all that its published types promise.
import type * as Runtime from "../src/js/index.mjs";
import type * as Promised from "../src/js/steertune.mjs";

declare const tuning: ReturnType<typeof Runtime.Tuning.load>;
declare const seen: Runtime.Perception;

/** A controller takes the runtime's own perception, of which the published type shows a part. */
type Steering = Omit<Promised.Controller, "steer">;

tuning satisfies Omit<Promised.Tuning, "create">;
tuning.create(1, 0.1) satisfies Steering;
tuning.create(1).steer(seen, { x: 0, y: 0 });
seen satisfies Promised.Perception;
