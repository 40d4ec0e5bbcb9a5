/**
 * All the code that joins steertune to this game. It returns a function to call before each physics step.
 *
 * @param {typeof import("steertune")} steertune the export's module
 * @param {import("./game.mjs").Game} game
 */
export function steer({ Crowd, Level, tuned }, game) {
  const level = new Level();
  for (const points of game.map.polygons) level.addPolygon(points);
  for (const { x, y, radius } of game.map.circles) level.addCircle(x, y, radius);
  const crowd = new Crowd(level);
  for (const { at, radius } of game.coins) crowd.addPickup(at[0], at[1], radius);
  const agent = crowd.add(tuned.default, game.x, game.y);
  agent.goTo(game.goal[0], game.goal[1], game.tolerance);
  return (/** @type {number} */ dt) => {
    agent.sync(game.x, game.y, game.vx, game.vy);
    for (let i = 0; i < agent.rayCount; i++) agent.reportRay(i, game.castRay(agent.rayX(i), agent.rayY(i)));
    crowd.update(dt);
    game.setVelocity(agent.vx, agent.vy);
  };
}
