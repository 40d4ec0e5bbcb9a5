package dev.steertune.simulator.internal.generate;

import dev.steertune.simulator.spi.scenario.Point;
import java.util.List;

/** The kinds of scenario that can be generated. The difficulty runs from 0 to 1, and lengths are in the agent's radii. */
enum GeneratorKind {
    /** Circles of many sizes between two walls, to be crossed from end to end. */
    OBSTACLE_FIELD {
        @Override
        void draw(RandomLayout layout, double difficulty) {
            layout.waypoints.add(new Point(72, layout.between(-8, 8)));
            layout.wall(-6, 18, 78, 18);
            layout.wall(-6, -18, 78, -18);
            for (int i = 0; i < 20 + 800 * difficulty * difficulty; i++) {
                Point center = new Point(layout.between(6, 66), layout.between(-17, 17));
                layout.circleIfClear(center, layout.between(0.8, 4), 4.5 - 2.5 * difficulty);
            }
        }
    },

    /** A corridor cut by walls that each have one door, off the line between the waypoints. */
    CORRIDORS {
        @Override
        void draw(RandomLayout layout, double difficulty) {
            int doors = 4;
            double room = 20;
            double side = 10;
            layout.wall(-6, side, doors * room + 6, side);
            layout.wall(-6, -side, doors * room + 6, -side);
            for (int i = 0; i < doors; i++) {
                double x = (i + 0.5) * room;
                double middle = layout.between(-5, 5);
                double half = layout.between(3 - 1.75 * difficulty, 4 - 2.25 * difficulty);
                layout.wall(x, -side, x, middle - half);
                layout.wall(x, middle + half, x, side);
                layout.waypoints.add(
                        new Point(x + room / 2, (1 - difficulty) * middle + difficulty * layout.between(-7, 7)));
            }
        }
    },

    /** A winding route with pick-ups beside it and circles on and around it. */
    PICKUP_COURSE {
        @Override
        void draw(RandomLayout layout, double difficulty) {
            int legs = 3;
            double leg = 36;
            double y = 0;
            for (int i = 0; i < legs; i++) {
                double rise = layout.between(-18, 18);
                for (double along : List.of(layout.between(0.25, 0.4), layout.between(0.6, 0.75))) {
                    double aside = layout.between(-4 - 10 * difficulty, 4 + 10 * difficulty);
                    layout.pickups.add(new Point((i + along) * leg, y + along * rise + aside));
                }
                y += rise;
                layout.waypoints.add(new Point((i + 1) * leg, y));
            }
            for (int i = 0; i < 10 + 140 * difficulty * difficulty; i++) {
                Point near = layout.pickups.get(i % layout.pickups.size());
                Point center = new Point(near.x() + layout.between(-12, 12), near.y() + layout.between(-12, 12));
                layout.circleIfClear(center, layout.between(1, 3.5), 4.5 - 2.2 * difficulty);
            }
        }
    },

    /** A corridor with a few pillars, in which two groups meet head-on. */
    CROWD {
        private static final double LENGTH = 40;
        private static final double HALF_WIDTH = 7;

        @Override
        void draw(RandomLayout layout, double difficulty) {
            layout.waypoints.add(new Point(LENGTH, 0));
            layout.wall(-8, HALF_WIDTH, LENGTH + 8, HALF_WIDTH);
            layout.wall(-8, -HALF_WIDTH, LENGTH + 8, -HALF_WIDTH);
            for (int i = 0; i < 3; i++) {
                Point center = new Point(layout.between(10, LENGTH - 10), layout.between(-HALF_WIDTH, HALF_WIDTH));
                layout.circleIfClear(center, layout.between(0.8, 2), 5);
            }
        }

        @Override
        void populate(AgentLayout agents, double difficulty) {
            agents.crossing((int) Math.round(2 + 3 * difficulty), LENGTH, HALF_WIDTH);
        }
    },

    /** A walled field of pillars, in which an animal is to be caught. */
    CHASE {
        @Override
        void draw(RandomLayout layout, double difficulty) {
            layout.waypoints.add(new Point(48, 0));
            layout.wall(-6, 20, 54, 20);
            layout.wall(-6, -20, 54, -20);
            layout.wall(-6, -20, -6, 20);
            layout.wall(54, -20, 54, 20);
            for (int i = 0; i < 10 + 20 * difficulty; i++) {
                Point center = new Point(layout.between(2, 46), layout.between(-13, 13));
                layout.circleIfClear(center, layout.between(1, 3), 5);
            }
        }

        @Override
        void populate(AgentLayout agents, double difficulty) {
            agents.hunt(30, 0.6 + 0.4 * difficulty);
        }
    };

    abstract void draw(RandomLayout layout, double difficulty);

    /** By default one agent follows the layout's waypoints. A kind that needs other agents adds them here. */
    void populate(AgentLayout agents, double difficulty) {}
}
