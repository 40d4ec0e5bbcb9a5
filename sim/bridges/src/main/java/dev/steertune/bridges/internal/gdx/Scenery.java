package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.utils.Collision;
import com.badlogic.gdx.ai.utils.Ray;
import com.badlogic.gdx.ai.utils.RaycastCollisionDetector;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Body;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.internal.math.Cast;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An agent's perception as the {@linkplain Input objects} that a game would give gdx-ai, with it at the origin. */
final class Scenery implements RaycastCollisionDetector<Vector2> {
    final Thing owner;
    final Thing target;
    final Thing threat;
    final Thing leader;
    final List<Thing> bodies = new ArrayList<>();
    final List<Thing> cover = new ArrayList<>();
    final List<Thing> flock = new ArrayList<>();

    private final Body body;
    private final List<Thing> spare = new ArrayList<>();
    private final Cast cast = new Cast();
    private final Vector2 along = new Vector2();
    private @Nullable Perception seen;

    Scenery(Body body) {
        this.body = body;
        owner = new Thing(body);
        target = new Thing(body);
        threat = new Thing(body);
        leader = new Thing(body);
    }

    static int bits(Set<Input> inputs) {
        return inputs.stream().mapToInt(Scenery::bit).sum();
    }

    /** Returns the {@link #bits} of what is absent. */
    int show(Perception now) {
        seen = now;
        owner.getLinearVelocity().set(now.velocity().x, now.velocity().y);
        owner.heading.set(now.heading().x, now.heading().y);
        bodies.clear();
        show(now.obstacles(), cover);
        show(now.neighbours(), flock);
        show(now.strangers(), null);
        return show(now.target(), target, Input.TARGET)
                | show(now.threat(), threat, Input.THREAT)
                | show(now.leader(), leader, Input.LEADER);
    }

    @Override
    public boolean collides(Ray<Vector2> ray) {
        float length = along.set(ray.end).sub(ray.start).len();
        along.nor();
        return seen != null
                && cast.start(ray.start.x, ray.start.y, along.x, along.y, length, 0)
                        .hitsAnything(seen);
    }

    @Override
    public boolean findCollision(Collision<Vector2> hit, Ray<Vector2> ray) {
        if (!collides(ray)) {
            return false;
        }
        hit.point.set(ray.start).mulAdd(along, cast.distance());
        hit.normal.set(cast.normal().x, cast.normal().y);
        return true;
    }

    private void show(Discs discs, @Nullable List<Thing> kind) {
        if (kind != null) {
            kind.clear();
        }
        for (int i = 0; i < discs.count(); i++) {
            if (spare.size() == bodies.size()) {
                spare.add(new Thing(body));
            }
            Thing thing =
                    spare.get(bodies.size()).set(discs.x(i), discs.y(i), discs.vx(i), discs.vy(i), discs.radius(i));
            bodies.add(thing);
            if (kind != null) {
                kind.add(thing);
            }
        }
    }

    private static int show(Subject subject, Thing thing, Input input) {
        thing.set(subject.x(), subject.y(), subject.vx(), subject.vy(), 0);
        return subject.isPresent() ? 0 : bit(input);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bit(Input input) {
        return 1 << input.ordinal();
    }
}
