package dev.steertune.bridges.internal.external;

/** Why an episode has no result. */
final class GameFailure extends Exception {
    private static final long serialVersionUID = 1;

    /** What happened, as the rest of a sentence that starts with "the game". */
    final String what;
    /** A sentence for the user whose command fails every time. */
    final String remedy;

    final boolean timedOut;
    /** The end of what the game wrote to stderr. */
    final String log;

    GameFailure(String what, String remedy) {
        this(what, remedy, false, "");
    }

    GameFailure(String what, String remedy, boolean timedOut, String log) {
        super(what, null, false, false);
        this.what = what;
        this.remedy = remedy;
        this.timedOut = timedOut;
        this.log = log;
    }
}
