import { Perception } from "./perception.mjs";
import { Tuning } from "./tuning.mjs";
import { Vector2 } from "./vector.mjs";

export { Perception, Tuning, Vector2 };
