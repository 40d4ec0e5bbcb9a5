package dev.steertune.benchmarks.internal;

import com.badlogic.gdx.ai.steer.SteerableAdapter;
import com.badlogic.gdx.ai.steer.SteeringAcceleration;
import com.badlogic.gdx.math.Vector2;

/** An agent or an obstacle as gdx-ai sees it, with the integrator that its users write. */
final class GdxBody extends SteerableAdapter<Vector2> {
    private final Vector2 position = new Vector2();
    private final Vector2 velocity = new Vector2();
    private final float radius;
    private final float maxSpeed;
    private final float maxAcceleration;
    private boolean tagged;

    GdxBody(double x, double y, double radius, double maxSpeed, double maxAcceleration) {
        position.set((float) x, (float) y);
        this.radius = (float) radius;
        this.maxSpeed = (float) maxSpeed;
        this.maxAcceleration = (float) maxAcceleration;
    }

    void move(SteeringAcceleration<Vector2> steering, float timeStep) {
        position.mulAdd(velocity.mulAdd(steering.linear, timeStep).limit(maxSpeed), timeStep);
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
        return maxSpeed;
    }

    @Override
    public float getMaxLinearAcceleration() {
        return maxAcceleration;
    }

    @Override
    public boolean isTagged() {
        return tagged;
    }

    @Override
    public void setTagged(boolean tagged) {
        this.tagged = tagged;
    }
}
