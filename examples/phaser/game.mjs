// Five agents cross the dungeon, and take coins on the way. Phaser's Arcade physics moves their bodies.
import * as Phaser from "phaser";
import { Crowd, Level, tuned } from "steertune";
import { objects, tiles } from "./dungeon.mjs";

const TILE = 32;
const PILLAR_RADIUS = 14;
const COIN_RADIUS = 8;
const TOLERANCE = 16;
const COLOURS = [0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x6a3d9a];

class Dungeon extends Phaser.Scene {
  level = new Level();
  crowd = new Crowd(this.level);
  /** @type {{agent: import("steertune").CrowdAgent, body: Phaser.Physics.Arcade.Body, colour: number}[]} */
  walkers = [];
  /** @type {{pickup: import("steertune").Mover, sprite: Phaser.GameObjects.Arc}[]} */
  coins = [];

  preload() {
    this.load.xml("map", "dungeon.tmx");
    this.load.image("tiles", "dungeon.png");
  }

  create() {
    const map = this.cache.xml.get("map");
    const solids = [this.addLevel(map), this.addDoor(17 * TILE, 3 * TILE)];
    const overlay = this.add.graphics();

    for (const { x, y } of objects(map, "coin")) {
      const sprite = this.add.circle(x, y, COIN_RADIUS, 0xf0c020).setStrokeStyle(2, 0x9a7400);
      this.coins.push({ pickup: this.crowd.addPickup(x, y, COIN_RADIUS), sprite });
    }
    const goals = objects(map, "goal");
    objects(map, "start").forEach(({ x, y }, i) => {
      const agent = this.crowd.add(tuned.default, x, y);
      agent.goTo(goals[i].x, goals[i].y, TOLERANCE);
      const sprite = this.physics.add.existing(this.add.circle(x, y, agent.radius, COLOURS[i]));
      const body = /** @type {Phaser.Physics.Arcade.Body} */ (sprite.body).setCircle(agent.radius);
      this.physics.add.collider(sprite, solids[0]);
      this.physics.add.collider(sprite, solids[1]);
      this.walkers.push({ agent, body, colour: COLOURS[i] });
    });

    this.physics.world.on("worldstep", (/** @type {number} */ dt) => this.steer(dt));
    this.events.on("postupdate", () => this.draw(overlay));
    this.input.on("pointerdown", (/** @type {Phaser.Input.Pointer} */ { worldX, worldY }) => {
      for (const { agent } of this.walkers) agent.goTo(worldX, worldY, 3 * TOLERANCE);
    });
  }

  /** Runs after each step of the physics, and sets the velocities for the next. */
  steer(/** @type {number} */ dt) {
    for (const { agent, body } of this.walkers) {
      agent.sync(body.center.x, body.center.y, body.velocity.x, body.velocity.y);
    }
    this.crowd.update(dt);
    for (const { agent, body } of this.walkers) body.setVelocity(agent.vx, agent.vy);
  }

  /** Draws the map, and gives its solids to the level. Arcade physics gets the walls; it has no turned boxes. */
  addLevel(/** @type {XMLDocument} */ map) {
    const [, walls, props] = ["Floor", "Walls", "Props"].map((name) => {
      const tilemap = this.make.tilemap({ data: tiles(map, name), tileWidth: TILE, tileHeight: TILE });
      tilemap.addTilesetImage("tiles");
      return /** @type {Phaser.Tilemaps.TilemapLayer} */ (tilemap.createLayer(0, "tiles"));
    });
    for (const tile of walls.getTilesWithin().filter(({ index }) => index >= 0)) {
      this.level.addBox(tile.pixelX, tile.pixelY, TILE, TILE);
    }
    for (const tile of props.getTilesWithin().filter(({ index }) => index >= 0)) {
      this.level.addCircle(tile.getCenterX(), tile.getCenterY(), PILLAR_RADIUS);
    }
    for (const { x, y, width, height, turn } of objects(map, "table")) {
      this.add.rectangle(x, y, width, height, 0x8a6a48).setOrigin(0).setAngle(turn);
      this.level.move(this.level.addBox(0, 0, width, height), x, y, turn);
    }
    return walls.setCollisionByExclusion([-1]);
  }

  /** A door that the key D closes and opens. Paths follow by themselves. */
  addDoor(/** @type {number} */ x, /** @type {number} */ y) {
    const door = this.physics.add.existing(this.add.rectangle(x, y, TILE, TILE, 0xb03030).setOrigin(0), true);
    const body = /** @type {Phaser.Physics.Arcade.StaticBody} */ (door.body);
    let handle = -1;
    const setClosed = (/** @type {boolean} */ closed) => {
      if (handle >= 0) this.level.remove(handle);
      handle = closed ? this.level.addBox(x, y, TILE, TILE) : -1;
      body.enable = closed;
      door.setAlpha(closed ? 1 : 0.15);
    };
    setClosed(false);
    this.input.keyboard?.on("keydown-D", () => setClosed(!body.enable));
    return door;
  }

  /** Shows each agent's path, the coins that are left, and how many have arrived. */
  draw(/** @type {Phaser.GameObjects.Graphics} */ overlay) {
    overlay.clear();
    for (const { agent, body, colour } of this.walkers) {
      overlay.lineStyle(2, colour, 0.5).beginPath().moveTo(body.center.x, body.center.y);
      for (let i = 0; i < agent.pathCount; i++) overlay.lineTo(agent.pathX(i), agent.pathY(i));
      overlay.strokePath();
    }
    for (const { pickup, sprite } of this.coins) sprite.setVisible(pickup.present);
    const arrived = this.walkers.filter(({ agent }) => agent.arrived).length;
    const text = `${arrived} of ${this.walkers.length} have arrived.`;
    if (status && status.textContent !== text) status.textContent = text;
  }
}

const status = document.querySelector("[role=status]");

export const game = new Phaser.Game({
  type: Phaser.CANVAS,
  parent: "game",
  scale: { width: 26 * TILE, height: 16 * TILE },
  physics: { default: "arcade", arcade: { fps: 1 / tuned.default.timeStep } },
  audio: { noAudio: true },
  banner: false,
  scene: Dungeon,
});
