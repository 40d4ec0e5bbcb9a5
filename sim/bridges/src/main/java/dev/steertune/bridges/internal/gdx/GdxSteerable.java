package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.steer.SteerableAdapter;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import dev.steertune.steering.Body;
import dev.steertune.steering.spi.math.Degrees;

/** An agent, or something that it perceives, as gdx-ai sees it. Angles run anticlockwise from +y. */
final class GdxSteerable extends SteerableAdapter<Vector2> {
    final Vector2 heading = new Vector2();

    private final Vector2 position = new Vector2();
    private final Vector2 velocity = new Vector2();
    private final Body limits;
    private float radius;
    private boolean tagged;

    /** The limits matter only for the agent itself. */
    GdxSteerable(Body limits) {
        this.limits = limits;
        this.radius = (float) limits.radius();
    }

    GdxSteerable set(float x, float y, float vx, float vy, float size) {
        position.set(x, y);
        velocity.set(vx, vy);
        radius = size;
        return this;
    }

    @Override
    public Vector2 getPosition() {
        return position;
    }

    @Override
    public Vector2 getLinearVelocity() {
        return velocity;
    }

    @Override
    public float getBoundingRadius() {
        return radius;
    }

    @Override
    public float getMaxLinearSpeed() {
        return (float) limits.maxSpeed();
    }

    @Override
    public float getMaxLinearAcceleration() {
        return (float) limits.maxAcceleration();
    }

    @Override
    public float getOrientation() {
        return vectorToAngle(heading);
    }

    @Override
    public boolean isTagged() {
        return tagged;
    }

    @Override
    public void setTagged(boolean tagged) {
        this.tagged = tagged;
    }

    @Override
    public float vectorToAngle(Vector2 vector) {
        return Degrees.atan2(-vector.x, vector.y) * MathUtils.degreesToRadians;
    }

    @Override
    public Vector2 angleToVector(Vector2 out, float angle) {
        float degrees = Degrees.wrap(angle * MathUtils.radiansToDegrees);
        return out.set(-Degrees.sin(degrees), Degrees.cos(degrees));
    }
}
