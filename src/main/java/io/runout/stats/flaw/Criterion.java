package io.runout.stats.flaw;

import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import java.util.Optional;

/** What an estimate of flaw populations maximises. */
interface Criterion {
  double value(FlawDistribution law);

  /** The value at a point, with its derivatives in the coordinates. */
  Expansion expand(FlawCoordinates coordinates, double[] theta);

  /** The covariance of an estimate at a point; nothing where it has none. */
  Optional<double[][]> covariance(FlawCoordinates coordinates, double[] theta);

  /** A smoother criterion with a maximum nearby, to climb first. */
  default Optional<Criterion> guide() {
    return Optional.empty();
  }

  default Objective on(FlawCoordinates coordinates) {
    return new Objective() {
      @Override
      public double value(double[] theta) {
        return Criterion.this.value(coordinates.law(theta));
      }

      @Override
      public Expansion expand(double[] theta) {
        return Criterion.this.expand(coordinates, theta);
      }
    };
  }
}
