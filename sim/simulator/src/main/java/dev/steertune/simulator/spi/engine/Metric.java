package dev.steertune.simulator.spi.engine;

/** Something that an episode measures. The names given here mean the same in every engine that has them. */
public record Metric(String name, String unit, boolean higherIsBetter, String meaning) {
    /** The overall result, from 0 to 1. A finish with no collision beats any other episode. */
    public static final String SCORE = "score";
    /** 1 or 0: completed with no collision. */
    public static final String SUCCESS = "success";
    /** 1 or 0: the task was done in time. */
    public static final String COMPLETED = "completed";
    /** The share of the task that was done, from 0 to 1. */
    public static final String PROGRESS = "progress";

    public static final String COLLISIONS = "collisions";
    public static final String PICKUPS = "pickups";
    public static final String DISTANCE = "distance";
    public static final String TIME = "time";
    public static final String JITTER = "jitter";
    public static final String CLEARANCE = "clearance";

    /** The work of one decision. It breaks ties between candidates. */
    public static final String RECOVERED = "recovered";

    public static final String COST = "cost";
}
