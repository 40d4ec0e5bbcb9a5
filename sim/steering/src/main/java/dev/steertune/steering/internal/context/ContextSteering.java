package dev.steertune.steering.internal.context;

import static dev.steertune.steering.internal.context.ContextParameters.ANGLE_MAPPING;
import static dev.steertune.steering.internal.context.ContextParameters.BEYOND_GOAL;
import static dev.steertune.steering.internal.context.ContextParameters.BLUR;
import static dev.steertune.steering.internal.context.ContextParameters.DANGER_ANGLE;
import static dev.steertune.steering.internal.context.ContextParameters.DANGER_WEIGHT;
import static dev.steertune.steering.internal.context.ContextParameters.DISTANCE_MAPPING;
import static dev.steertune.steering.internal.context.ContextParameters.EPSILON;
import static dev.steertune.steering.internal.context.ContextParameters.HEADING_INTEREST;
import static dev.steertune.steering.internal.context.ContextParameters.HISTORY;
import static dev.steertune.steering.internal.context.ContextParameters.INTEREST_ANGLE;
import static dev.steertune.steering.internal.context.ContextParameters.INTERPOLATION;
import static dev.steertune.steering.internal.context.ContextParameters.MARGIN;
import static dev.steertune.steering.internal.context.ContextParameters.MIN_RANGE;
import static dev.steertune.steering.internal.context.ContextParameters.PENALTY;
import static dev.steertune.steering.internal.context.ContextParameters.PREDICTION;
import static dev.steertune.steering.internal.context.ContextParameters.RANGE;
import static dev.steertune.steering.internal.context.ContextParameters.RECEPTORS;
import static dev.steertune.steering.internal.context.ContextParameters.SIZE_AWARE;
import static dev.steertune.steering.internal.context.ContextParameters.SLOWDOWN;
import static dev.steertune.steering.internal.context.ContextParameters.SOLVER;

import dev.steertune.steering.Agent;
import dev.steertune.steering.Perception;
import dev.steertune.steering.Sense;
import dev.steertune.steering.Settings;
import dev.steertune.steering.StrongestWish;
import dev.steertune.steering.Vector2;
import dev.steertune.steering.Watcher;
import dev.steertune.steering.internal.combiner.Combiner;
import dev.steertune.steering.internal.combiner.CombinerInput;
import dev.steertune.steering.internal.combiner.CombinerType;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import dev.steertune.steering.internal.math.FloatMath;
import dev.steertune.steering.internal.portable.Platform;
import dev.steertune.steering.spi.math.Degrees;

/**
 * Context steering, after Dockhorn, Mostaghim, Kirst and Zettwitz. Every direction is rated for danger and for
 * interest, and a solver picks one; so two behaviours never cancel, as forces can.
 */
public final class ContextSteering implements Combiner {
    public static final CombinerType TYPE = new CombinerType(
            "context",
            "Rates every direction for danger and interest, and lets a solver pick one.",
            CombinerInput.GOALS,
            ContextParameters.ALL,
            ContextSteering::new);

    private final ContextKernel kernel = Platform.JAVA ? Kernels.preferred() : ScalarKernel.INSTANCE;
    private final MapOperations maps = kernel.maps();
    private final WeightedBehaviours behaviours;
    private final Agent agent;
    private final Receptors receptors;
    private final DangerArcs dangers;
    private final InterestArcs interests;
    private final MapSmoothing dangerSmoothing;
    private final MapSmoothing interestSmoothing;
    private final DirectionSelector decision;
    private final FalloffFunction angleMapping;
    private final float dangerAngle;
    private final float interestAngle;
    private final float headingInterest;
    private final float slowdown;
    private final float range;
    private final float beyondGoal;
    private final float[] danger;
    private final float[] interest;

    private ContextSteering(Settings settings, WeightedBehaviours behaviours) {
        this.behaviours = behaviours;
        agent = settings.agent();
        receptors = Receptors.of(settings.integer(RECEPTORS));
        danger = receptors.newMap();
        interest = receptors.newMap();
        angleMapping = settings.choice(ANGLE_MAPPING, FalloffFunction.class);
        dangerAngle = settings.number(DANGER_ANGLE);
        interestAngle = settings.number(INTEREST_ANGLE);
        headingInterest = settings.number(HEADING_INTEREST);
        slowdown = settings.number(SLOWDOWN);
        beyondGoal = settings.number(BEYOND_GOAL);
        range = settings.number(RANGE) + settings.number(MARGIN);

        FalloffFunction distanceMapping = settings.choice(DISTANCE_MAPPING, FalloffFunction.class);
        float padding = agent.radius() + settings.number(MARGIN);
        ArcFalloff profile = new ArcFalloff(
                settings.number(MIN_RANGE),
                settings.number(RANGE),
                distanceMapping,
                settings.flag(SIZE_AWARE),
                padding);
        dangers = new DangerArcs(kernel, profile, settings.number(PREDICTION), agent.maxSpeed());
        interests = new InterestArcs(distanceMapping);

        float side = MapSmoothing.sideWeight(settings.number(BLUR));
        dangerSmoothing = new MapSmoothing(maps, receptors, side, settings.number(HISTORY));
        interestSmoothing = new MapSmoothing(maps, receptors, side, settings.number(HISTORY));

        UtilityFunction utilityFunction = settings.choice(SOLVER, Solver.class)
                .utilityFunction(settings.number(DANGER_WEIGHT), settings.number(EPSILON), settings.number(PENALTY));
        decision = new DirectionSelector(maps, receptors, utilityFunction, settings.flag(INTERPOLATION), agent.hand());
    }

    @Override
    public void steer(Perception seen, Vector2 out) {
        rateInterest(seen);
        rateDanger(seen);
        Watcher watcher = behaviours.watcher();
        if (watcher != null) {
            watcher.maps(danger, interest, receptors.size);
        }
        decision.choose(danger, interest, seen.heading(), out);
        agent.accelerateTo(out.scale(speed(seen.heading())), seen);
    }

    private void rateDanger(Perception seen) {
        StrongestWish goal = interests.strongest;
        float horizon = goal.isPresent() ? FloatMath.length(goal.x(), goal.y()) + beyondGoal : range;
        kernel.paint(dangers.of(seen, horizon), dangerAngle, angleMapping, receptors, danger);
        dangerSmoothing.apply(danger);
    }

    private void rateInterest(Perception seen) {
        interests.clear();
        behaviours.wish(seen, interests);
        kernel.paint(interests.arcs, interestAngle, angleMapping, receptors, interest);
        float bonus = headingInterest * interests.strongest.strength() / 2;
        maps.favour(receptors, seen.heading().x, seen.heading().y, bonus, interest);
        interestSmoothing.apply(interest);
    }

    /** With nothing of interest, the agent stops. */
    private float speed(Vector2 heading) {
        float ahead = receptors.sample(danger, Degrees.atan2(heading.y, heading.x));
        return interests.strongest.isPresent() ? interests.strongest.speed() * (1 - slowdown * ahead) : 0;
    }

    public int receptorCount() {
        return receptors.size;
    }

    @Override
    public boolean remembers() {
        return dangerSmoothing.remembers();
    }

    @Override
    public void reset() {
        dangerSmoothing.reset();
        interestSmoothing.reset();
    }

    @Override
    public float range(Sense sense) {
        return sense == Sense.PICKUPS ? 0 : sense == Sense.MOVERS ? range + dangers.moverLead() : range;
    }
}
