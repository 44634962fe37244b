package io.runout.analysis.curve;

import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;

/**
 * The loads and lives that a curve rests on.
 *
 * @param lowestLoad run-outs below the failures tell of a fatigue limit, but next to nothing of any
 *     other relation, so only there do they count
 */
record TestedRange(double lowestLoad, double highestLoad, double shortestLife, double longestLife) {
  static TestedRange of(Relation relation, Observations data) {
    Sample lives = data.pooled();
    return new TestedRange(
        (relation == Relation.RANDOM_FATIGUE_LIMIT ? data : data.failures()).loads().min(),
        data.loads().max(),
        lives.firstFailure(),
        lives.longest());
  }

  /**
   * Whether a quantity is read at a load outside those that the curve rests on, or at a life beyond
   * the longest test.
   */
  boolean isOutside(Quantity quantity) {
    Double value = quantity.value();
    return value != null
        && Query.onCurve(quantity.name())
            .filter(
                query -> {
                  double load = query.isStrength() ? value : query.at();
                  return load < lowestLoad
                      || load > highestLoad
                      || (query.isStrength() && longestLife < query.at());
                })
            .isPresent();
  }

  /**
   * Whether a quantity is read outside the tests, or is a life more than twice as long as any of
   * them.
   */
  boolean extrapolates(Quantity quantity) {
    double life =
        Query.onCurve(quantity.name())
            .filter(query -> !query.isStrength())
            .flatMap(query -> quantity.field(QuantityName.Field.VALUE))
            .orElse(0.0);
    return isOutside(quantity) || 2 * longestLife < life;
  }
}
