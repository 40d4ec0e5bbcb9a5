package dev.steertune.bridges.internal.gdx;

import com.badlogic.gdx.ai.DefaultTimepiece;
import com.badlogic.gdx.ai.GdxAI;
import com.badlogic.gdx.ai.Timepiece;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import java.util.Random;

/**
 * One agent's clock and random numbers. gdx-ai has one of each for the whole process, which parallel episodes cannot share, so
 * those two are replaced by proxies for the agent that the thread is steering.
 */
final class GdxGlobals {
    private static final ThreadLocal<GdxGlobals> CURRENT = ThreadLocal.withInitial(() -> new GdxGlobals(0, 0));

    static {
        GdxAI.setTimepiece(new CurrentClock());
        MathUtils.random = new CurrentRandom();
    }

    private final Timepiece clock = new DefaultTimepiece();
    private final Random random;
    private final float interval;

    GdxGlobals(double interval, int seed) {
        this.interval = (float) interval;
        this.random = new RandomXS128(seed);
    }

    void enterNextStep() {
        clock.update(interval);
        CURRENT.set(this);
    }

    private static final class CurrentClock implements Timepiece {
        @Override
        public float getTime() {
            return CURRENT.get().clock.getTime();
        }

        @Override
        public float getDeltaTime() {
            return CURRENT.get().clock.getDeltaTime();
        }

        @Override
        public void update(float seconds) {
            CURRENT.get().clock.update(seconds);
        }
    }

    private static final class CurrentRandom extends Random {
        private static final long serialVersionUID = 1;

        @Override
        protected int next(int bits) {
            return CURRENT.get().random.nextInt() >>> (Integer.SIZE - bits);
        }
    }
}
