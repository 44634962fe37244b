package io.runout.stats.flaw;

import io.runout.stats.likelihood.Cholesky;
import io.runout.stats.likelihood.Differences;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Tally;
import java.util.Optional;

/**
 * The log-likelihood of flaw populations. A failure of known origin contributes the density of
 * failing from that cause, and one of unknown origin the sum over all causes, which takes it that
 * whether an origin was found does not depend on which it is.
 */
record FlawLikelihood(Origins data) implements Criterion {
  @Override
  public double value(FlawDistribution law) {
    Contribution contribution = new Contribution(law);
    double sum = intervals(law);
    for (int cause = Contribution.SURVIVED; cause < law.size(); cause++) {
      Tally times = times(cause);
      for (int row = 0; row < times.size(); row++) {
        sum += times.count(row) * contribution.logProbability(times.value(row), cause);
      }
    }
    return sum;
  }

  @Override
  public Expansion expand(FlawCoordinates coordinates, double[] theta) {
    FlawDistribution law = coordinates.law(theta);
    Contribution contribution = new Contribution(law);
    int size = Contribution.variables(law);
    double[] gradient = new double[size];
    double[] own = new double[size];
    double[] scratch = new double[size];
    double[][] hessian = Expansion.zeros(size);
    double sum = 0;
    boolean hasIntervals = false;
    for (int cause = Contribution.SURVIVED; cause < law.size(); cause++) {
      Tally times = times(cause);
      hasIntervals |= cause != Contribution.SURVIVED && !data.failures(cause).intervals().isEmpty();
      for (int row = 0; row < times.size() && Double.isFinite(sum); row++) {
        double count = times.count(row);
        sum += count * contribution.logProbability(times.value(row), cause);
        contribution.differentiate(own, count, hessian, scratch);
        for (int a = 0; a < size; a++) {
          gradient[a] += count * own[a];
        }
      }
    }
    Expansion exact = coordinates.chain(new Expansion(sum, gradient, hessian), theta);
    return hasIntervals
        ? plus(exact, Differences.expand(point -> intervals(coordinates.law(point)), theta))
        : exact;
  }

  @Override
  public Optional<double[][]> covariance(FlawCoordinates coordinates, double[] theta) {
    return Cholesky.of(expand(coordinates, theta).hessian(), -1).map(Cholesky::inverse);
  }

  private Tally times(int cause) {
    return cause == Contribution.SURVIVED ? data.runouts() : data.failures(cause).failures();
  }

  /** The part from failures within intervals, whose derivatives are taken by differences. */
  private double intervals(FlawDistribution law) {
    double sum = 0;
    for (int cause = Contribution.ANY_CAUSE; cause < law.size(); cause++) {
      for (Interval interval : data.failures(cause).intervals()) {
        sum +=
            interval.count()
                * (cause == Contribution.ANY_CAUSE
                    ? law.logBetween(interval.lower(), interval.upper())
                    : law.logLikelihood(interval.lower(), interval.upper(), cause));
      }
    }
    return sum;
  }

  private static Expansion plus(Expansion first, Expansion second) {
    for (int a = 0; a < first.gradient().length; a++) {
      first.gradient()[a] += second.gradient()[a];
      for (int b = 0; b < first.gradient().length; b++) {
        first.hessian()[a][b] += second.hessian()[a][b];
      }
    }
    return new Expansion(first.value() + second.value(), first.gradient(), first.hessian());
  }
}
