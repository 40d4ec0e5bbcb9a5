package dev.steertune.steering.internal.context;

/**
 * Every solver in one form: the best utility among the directions whose danger is within the limit, or, if there is
 * none, among the least dangerous.
 *
 * @param freeDanger the danger up to which utility does not suffer
 */
record UtilityFunction(float interestWeight, float dangerWeight, float freeDanger, float dangerLimit) {
    float utility(float interest, float danger) {
        float excess = danger - freeDanger;
        return interestWeight * interest - dangerWeight * (excess > 0 ? excess : 0);
    }
}
