package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.utils.Collision;
import com.badlogic.gdx.ai.utils.Ray;
import com.badlogic.gdx.ai.utils.RaycastCollisionDetector;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Body;
import dev.steertune.steering.Discs;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Subject;
import dev.steertune.steering.spi.cast.ShapeCast;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An agent's perception as the {@linkplain GdxBehaviourInput objects} that a game would give gdx-ai, with it at the origin. */
final class GdxPerception implements RaycastCollisionDetector<Vector2> {
    final GdxSteerable owner;
    final GdxSteerable target;
    final GdxSteerable threat;
    final GdxSteerable leader;
    final List<GdxSteerable> bodies = new ArrayList<>();
    final List<GdxSteerable> cover = new ArrayList<>();
    final List<GdxSteerable> flock = new ArrayList<>();

    private final Body body;
    private final List<GdxSteerable> spare = new ArrayList<>();
    private final ShapeCast cast = new ShapeCast();
    private final Vector2 along = new Vector2();
    private @Nullable Perception seen;

    GdxPerception(Body body) {
        this.body = body;
        owner = new GdxSteerable(body);
        target = new GdxSteerable(body);
        threat = new GdxSteerable(body);
        leader = new GdxSteerable(body);
    }

    static int bits(Set<GdxBehaviourInput> inputs) {
        return inputs.stream().mapToInt(GdxPerception::bit).sum();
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
        return show(now.target(), target, GdxBehaviourInput.TARGET)
                | show(now.threat(), threat, GdxBehaviourInput.THREAT)
                | show(now.leader(), leader, GdxBehaviourInput.LEADER);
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

    private void show(Discs discs, @Nullable List<GdxSteerable> kind) {
        if (kind != null) {
            kind.clear();
        }
        for (int i = 0; i < discs.count(); i++) {
            if (spare.size() == bodies.size()) {
                spare.add(new GdxSteerable(body));
            }
            GdxSteerable steerable =
                    spare.get(bodies.size()).set(discs.x(i), discs.y(i), discs.vx(i), discs.vy(i), discs.radius(i));
            bodies.add(steerable);
            if (kind != null) {
                kind.add(steerable);
            }
        }
    }

    private static int show(Subject subject, GdxSteerable steerable, GdxBehaviourInput input) {
        steerable.set(subject.x(), subject.y(), subject.vx(), subject.vy(), 0);
        return subject.isPresent() ? 0 : bit(input);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bit(GdxBehaviourInput input) {
        return 1 << input.ordinal();
    }
}
