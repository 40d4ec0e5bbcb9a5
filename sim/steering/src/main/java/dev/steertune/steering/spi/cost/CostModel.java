package dev.steertune.steering.spi.cost;

import dev.steertune.steering.Sense;
import dev.steertune.steering.internal.combiner.CombinedBehaviours;
import dev.steertune.steering.internal.combiner.Orca;
import dev.steertune.steering.internal.combiner.Pipeline;
import dev.steertune.steering.internal.combiner.WeightedBehaviours;
import dev.steertune.steering.internal.context.ContextSteering;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * What one controller's decisions cost. A policy's members count in equal shares.
 *
 * @param choicesPerDecision 0 but for a policy
 */
@JavaOnly
public record CostModel(List<CombinedBehaviours> members, boolean filtered, double choicesPerDecision) {

    /** The modelled time of all the counted decisions. */
    public double microseconds(DecisionCounts work) {
        double[] sum = {0};
        count(work, (term, amount) -> sum[0] += term.nanoseconds() * amount);
        return sum[0] / 1000;
    }

    /** Reports the amounts of work. A term may come more than once. */
    public void count(DecisionCounts work, ObjDoubleConsumer<CostTerm> amounts) {
        double solid = (double) work.circles + work.walls + work.movers;
        amounts.accept(CostTerm.DECISION, (double) work.decisions);
        amounts.accept(CostTerm.WALL, (double) work.walls);
        amounts.accept(CostTerm.MOVER, (double) work.movers);
        amounts.accept(CostTerm.CHOICE, choicesPerDecision * work.decisions);
        if (filtered) {
            amounts.accept(CostTerm.FILTER, (double) work.decisions);
            amounts.accept(CostTerm.FILTER_THING, solid);
        }
        for (CombinedBehaviours member : members) {
            count(member, work, solid, (term, amount) -> amounts.accept(term, amount / members.size()));
        }
    }

    private static void count(
            CombinedBehaviours member, DecisionCounts work, double solid, ObjDoubleConsumer<CostTerm> amounts) {
        WeightedBehaviours behaviours = member.behaviours();
        amounts.accept(CostTerm.BEHAVIOUR, (double) behaviours.size() * work.decisions);
        amounts.accept(
                CostTerm.BEHAVIOUR_THING,
                (double) behaviours.countSensing(Sense.OBSTACLES) * (work.circles + work.walls)
                        + behaviours.countSensing(Sense.MOVERS) * work.movers
                        + behaviours.countSensing(Sense.PICKUPS) * work.pickups);
        if (member.combiner() instanceof ContextSteering context) {
            amounts.accept(CostTerm.RECEPTOR, (double) context.receptorCount() * work.decisions);
            amounts.accept(CostTerm.RECEPTOR_THING, context.receptorCount() * (solid + work.pickups));
        } else if (member.combiner() instanceof Pipeline) {
            amounts.accept(CostTerm.PIPELINE_THING, solid);
        } else if (member.combiner() instanceof Orca) {
            amounts.accept(CostTerm.ORCA_THING, solid);
        }
    }
}
