package dev.steertune.examples;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.physics.box2d.World;
import dev.steertune.steering.Level;
import dev.steertune.steering.crowd.Crowd;
import dev.steertune.steering.crowd.CrowdAgent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Three guards (G) go to their posts (P), with Box2D moving their bodies. It has no window, and fails if a guard touches
 * anything or is late. The crowd works in pixels, as it was tuned, and Box2D in metres.
 */
public final class GuardGame extends ApplicationAdapter {
    private static final String[] MAP = {
        "################",
        "#G....#......P.#",
        "#.....#........#",
        "#..G..#...###..#",
        "#.........#P...#",
        "#.........#....#",
        "#G....#...#..P.#",
        "################"
    };

    /** Pixels in a tile, and in a metre. */
    private static final float TILE = 32;

    private static final float STEP = 1 / 60f;
    private static final float TIME_LIMIT = 30;

    private record Guard(CrowdAgent agent, Body body) {}

    private final Level level = new Level();
    private final Crowd crowd = new Crowd(level);
    private final List<Guard> guards = new ArrayList<>();
    private final World world = new World(Vector2.Zero, true);
    private float time;

    public static void main(String[] args) {
        HeadlessApplicationConfiguration configuration = new HeadlessApplicationConfiguration();
        configuration.updatesPerSecond = 0; // As fast as it can.
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            System.exit(1);
        });
        new HeadlessApplication(new GuardGame(), configuration);
    }

    @Override
    public void create() {
        for (Vector2 tile : centresOf('#')) {
            PolygonShape box = new PolygonShape();
            box.setAsBox(0.5f, 0.5f);
            addBody(BodyType.StaticBody, tile, box);
            level.addBox(tile.x - TILE / 2, tile.y - TILE / 2, TILE, TILE);
        }
        List<Vector2> posts = centresOf('P');
        for (Vector2 start : centresOf('G')) {
            CrowdAgent agent = crowd.add(TunedSteering.DEFAULT, start.x, start.y);
            Vector2 post = posts.get(guards.size());
            agent.hold(post.x, post.y, TILE / 2);
            CircleShape circle = new CircleShape();
            circle.setRadius((float) agent.radius() / TILE);
            guards.add(new Guard(agent, addBody(BodyType.DynamicBody, start, circle)));
        }
    }

    @Override
    public void render() {
        for (Guard guard : guards) {
            Vector2 at = guard.body().getPosition();
            Vector2 velocity = guard.body().getLinearVelocity();
            guard.agent().sync(at.x * TILE, at.y * TILE, velocity.x * TILE, velocity.y * TILE);
        }
        crowd.update(STEP);
        for (Guard guard : guards) {
            CrowdAgent agent = guard.agent();
            guard.body().setLinearVelocity((float) agent.vx() / TILE, (float) agent.vy() / TILE);
        }
        world.step(STEP, 8, 3);
        time += STEP;
        judge();
    }

    @Override
    public void dispose() {
        world.dispose();
        System.out.printf(Locale.ROOT, "All %d guards are at their posts after %.1f s.%n", guards.size(), time);
    }

    private void judge() {
        for (Contact contact : world.getContactList()) {
            if (contact.isTouching()) {
                throw new IllegalStateException("a guard touched something after " + time + " s");
            }
        }
        if (time > TIME_LIMIT) {
            throw new IllegalStateException("a guard is not at its post in time");
        }
        if (guards.stream().allMatch(guard -> guard.agent().arrived())) {
            Gdx.app.exit();
        }
    }

    private Body addBody(BodyType type, Vector2 at, Shape shape) {
        BodyDef definition = new BodyDef();
        definition.type = type;
        definition.position.set(at.x / TILE, at.y / TILE);
        definition.linearDamping = 2;
        definition.fixedRotation = true;
        Body body = world.createBody(definition);
        body.createFixture(shape, 1);
        shape.dispose();
        return body;
    }

    private static List<Vector2> centresOf(char kind) {
        List<Vector2> centres = new ArrayList<>();
        for (int row = 0; row < MAP.length; row++) {
            for (int column = 0; column < MAP[row].length(); column++) {
                if (MAP[row].charAt(column) == kind) {
                    centres.add(new Vector2(column + 0.5f, row + 0.5f).scl(TILE));
                }
            }
        }
        return centres;
    }
}
