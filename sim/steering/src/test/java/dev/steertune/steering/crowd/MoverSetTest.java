package dev.steertune.steering.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.steertune.steering.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The grid's answers against a scan of everything. */
class MoverSetTest {
    @Test
    void findsTheNearestAndTheNearestFew() {
        SplittableRandom random = new SplittableRandom(3);
        NearestMovers few = new NearestMovers();
        for (int count : new int[] {2, 13, 60, 500}) {
            Crowd crowd = new Crowd(new Level());
            for (int i = 0; i < count; i++) {
                double spread = i % 10 == 0 ? 200 : 15;
                crowd.addMover(random.nextDouble(spread), random.nextDouble(spread), random.nextDouble(0.5));
            }
            for (Mover mover : crowd.movers.all) {
                List<Mover> others = new ArrayList<>(crowd.movers.all);
                others.remove(mover);
                others.sort(Comparator.comparingDouble(other -> Game.distance(other, mover.x, mover.y)));
                assertThat(crowd.movers.nearest(mover, null)).isSameAs(others.get(0));
                assertThat(crowd.movers.nearest(mover, others.get(count / 2 - 1)))
                        .isSameAs(others.get(0));

                double reach = random.nextDouble(8);
                others.removeIf(other -> mover.gapTo(other) + mover.radius > reach);
                others.sort(Comparator.comparingDouble(mover::gapTo));
                few.find(crowd.movers, mover, reach, 6, random.nextDouble(8));
                assertThat(Arrays.stream(few.slots, 0, few.count).mapToObj(crowd.movers::at))
                        .containsExactlyInAnyOrderElementsOf(others.subList(0, Math.min(6, others.size())));
            }
        }
    }
}
