package dev.steertune.steering.crowd;

import dev.steertune.steering.Perception;
import dev.steertune.steering.spi.math.Degrees;
import java.util.Arrays;

/**
 * Perceives still obstacles from ray hits alone. The fan of rays turns a little at each cast, and the nearest hit in each
 * direction is remembered for a while, so a few rays find corners too. Hits that the agent could not pass between are
 * joined into walls.
 */
final class RaySensor {
    private static final int SECTORS = 72;

    /** The golden ratio's part of the angle between two rays: each cast falls in the widest gap of those before. */
    private static final double TURN = 0.6180339887498949;

    /** How long a hit is remembered, in the times that the agent needs to cover its reach. */
    private static final double MEMORY = 4;

    /** A hit this near to a line, in radii, lies on it. */
    private static final double STRAIGHT = 0.05;

    /**
     * How far a corner may stand out between two hits at top speed, in radii. A slower agent casts more rays on the same
     * way, and so needs less, and can still enter a narrow gap.
     */
    private static final double UNSEEN_CORNER = 0.3;

    final int count;

    /** Each ray from the agent's centre. */
    final double[] rayX;

    final double[] rayY;

    private final CrowdAgent agent;
    private final double length;
    private final double[] hitX;
    private final double[] hitY;
    private final double[] hitTime;
    private final int[] inSector = new int[SECTORS];
    private final double[] keptX = new double[SECTORS];
    private final double[] keptY = new double[SECTORS];
    private final double[] keptTime = new double[SECTORS];
    private int hits;
    private double phase;

    /** Whether the game has ever reported a ray. Until then they are cast on the crowd's level. */
    private boolean reported;

    RaySensor(CrowdAgent agent, double range) {
        this.agent = agent;
        count = agent.type.rays;
        length = agent.radius + Math.max(range, 2 * agent.type.reach);
        rayX = new double[count];
        rayY = new double[count];
        hitX = new double[SECTORS + count];
        hitY = new double[SECTORS + count];
        hitTime = new double[SECTORS + count];
        aim();
    }

    void forget() {
        hits = 0;
    }

    void report(int ray, double share) {
        reported = true;
        if (hits == hitX.length) {
            keepNearest();
        }
        addHit(ray, share);
    }

    void show(Perception seen) {
        if (!reported && !agent.crowd.geometry.isEmpty()) {
            for (int i = 0; i < count; i++) {
                addHit(i, agent.crowd.sensing.castRay(agent.x, agent.y, rayX[i], rayY[i]));
            }
        }
        keepNearest();
        showWalls(seen);
        aim();
    }

    /** Whether a disc can go from the agent to a point. What lies beyond the rays is not known to be clear. */
    boolean isClear(double x, double y, double size) {
        boolean clear = agent.distanceTo(x, y) <= length;
        for (int i = 0; clear && i < hits; i++) {
            double miss = Doubles.distanceToSegment(agent.x - hitX[i], agent.y - hitY[i], x - hitX[i], y - hitY[i]);
            clear = miss >= Doubles.least(size, 0.999 * agent.distanceTo(hitX[i], hitY[i]));
        }
        return clear;
    }

    double leastGap(double x, double y, double cap) {
        double least = cap;
        for (int i = 0; i < hits; i++) {
            least = Doubles.least(least, Doubles.length(hitX[i] - x, hitY[i] - y));
        }
        return least;
    }

    private void aim() {
        double spacing = 360.0 / count;
        double cos = Doubles.cos(spacing);
        double sin = Doubles.sin(spacing);
        rayX[0] = length * Doubles.cos(phase * spacing);
        rayY[0] = length * Doubles.sin(phase * spacing);
        for (int i = 1; i < count; i++) {
            rayX[i] = rayX[i - 1] * cos - rayY[i - 1] * sin;
            rayY[i] = rayX[i - 1] * sin + rayY[i - 1] * cos;
        }
        phase += phase + TURN < 1 ? TURN : TURN - 1;
    }

    private void addHit(int ray, double share) {
        if (share < 1) {
            hitX[hits] = agent.x + share * rayX[ray];
            hitY[hits] = agent.y + share * rayY[ray];
            hitTime[hits] = agent.crowd.time;
            hits++;
        }
    }

    /** Leaves the nearest recent hit of each sector, in order round the agent. */
    private void keepNearest() {
        double oldest =
                agent.crowd.time - Math.max(8 * agent.type.interval, MEMORY * agent.type.reach / agent.type.maxSpeed);
        Arrays.fill(inSector, -1);
        for (int i = 0; i < hits; i++) {
            double distance = agent.distanceTo(hitX[i], hitY[i]);
            if (hitTime[i] >= oldest && distance <= length) {
                double angle = Degrees.atan2((float) (hitY[i] - agent.y), (float) (hitX[i] - agent.x));
                int sector = (int) ((angle + 180) * SECTORS / 360) % SECTORS;
                int rival = inSector[sector];
                if (rival < 0 || distance <= agent.distanceTo(hitX[rival], hitY[rival])) {
                    inSector[sector] = i;
                }
            }
        }
        hits = 0;
        for (int sector = 0; sector < SECTORS; sector++) {
            if (inSector[sector] >= 0) {
                keptX[hits] = hitX[inSector[sector]];
                keptY[hits] = hitY[inSector[sector]];
                keptTime[hits] = hitTime[inSector[sector]];
                hits++;
            }
        }
        System.arraycopy(keptX, 0, hitX, 0, hits);
        System.arraycopy(keptY, 0, hitY, 0, hits);
        System.arraycopy(keptTime, 0, hitTime, 0, hits);
    }

    /** Indices run on past the last hit and wrap round. It starts after a break, so that no wall is cut in two. */
    private void showWalls(Perception seen) {
        int first = 0;
        while (first < hits && isJoined(first + hits - 1)) {
            first++;
        }
        double allowance = UNSEEN_CORNER * agent.radius * Doubles.length(agent.vx, agent.vy) / agent.type.maxSpeed;
        int start = first;
        while (start < first + hits) {
            int end = start;
            while (end < first + hits && isJoined(end) && isStraight(start, end + 1)) {
                end++;
            }
            double share = shareShown(start % hits, allowance);
            float x = (float) (share * (hitX[start % hits] - agent.x));
            float y = (float) (share * (hitY[start % hits] - agent.y));
            if (end > start) {
                share = shareShown(end % hits, allowance);
                float toX = (float) (share * (hitX[end % hits] - agent.x));
                float toY = (float) (share * (hitY[end % hits] - agent.y));
                seen.walls().add(x, y, toX, toY);
            } else if (!isJoined(start + hits - 1)) {
                seen.obstacles().add(x, y, (float) (STRAIGHT * agent.radius));
            }
            start = Math.max(end, start + 1);
        }
    }

    /** The share of its distance at which a hit is shown: nearer by the allowance, but never brought inside the body. */
    private double shareShown(int hit, double allowance) {
        double distance = agent.distanceTo(hitX[hit], hitY[hit]);
        return distance > agent.radius ? Doubles.greatest(agent.radius, distance - allowance) / distance : 1;
    }

    /** Whether the agent is too wide to pass between a hit and the next, and they are on one side of it. */
    private boolean isJoined(int hit) {
        int a = hit % hits;
        int b = (hit + 1) % hits;
        double turn = (hitX[a] - agent.x) * (hitY[b] - agent.y) - (hitY[a] - agent.y) * (hitX[b] - agent.x);
        return turn > 0 && Doubles.length(hitX[b] - hitX[a], hitY[b] - hitY[a]) < 2 * agent.radius;
    }

    private boolean isStraight(int start, int end) {
        boolean straight = true;
        for (int i = start + 1; straight && i < end; i++) {
            double x = hitX[i % hits];
            double y = hitY[i % hits];
            double miss = Doubles.distanceToSegment(
                    hitX[start % hits] - x, hitY[start % hits] - y, hitX[end % hits] - x, hitY[end % hits] - y);
            straight = miss <= STRAIGHT * agent.radius;
        }
        return straight;
    }
}
