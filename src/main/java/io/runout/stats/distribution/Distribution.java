package io.runout.stats.distribution;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;

/**
 * A law of life with all its parameters known. Its functions take any time, inside its range or
 * not.
 */
public interface Distribution {
  double logDensity(double time);

  double logSurvival(double time);

  /** The life by which a fraction has failed. 0 and 1 give the ends of the range. */
  double quantile(double p);

  default Moments moments() {
    throw new NotEstimableException(Message.of("fit.no-moments"));
  }

  /** The mean alone, which a bootstrap asks for many times. */
  default double mean() {
    return moments().mean();
  }

  /** How heavy the upper tail is: a moment is infinite where its order times this is 1 or more. */
  default double tailIndex() {
    return 0;
  }

  /** The fraction that fails at all. From it on, the quantiles are infinite. */
  default double failingFraction() {
    return 1;
  }

  /** The most likely life. */
  default double mode() {
    throw new NotEstimableException(Message.of("fit.no-mode"));
  }

  /** Where a time lies on the probability paper of a standard law. */
  default double variate(Standard standard, double time) {
    return standard.variate(logSurvival(time));
  }

  /** The number of flaw populations that a failure may be traced to. */
  default int origins() {
    return 0;
  }

  /**
   * The log-likelihood of one record: a density where its ends are equal, and else a probability.
   */
  default double logLikelihood(double lower, double upper) {
    return lower == upper
        ? logDensity(lower)
        : upper == Double.POSITIVE_INFINITY ? logSurvival(lower) : logBetween(lower, upper);
  }

  /** The same for a failure that was traced to one of the {@link #origins}. */
  default double logLikelihood(double lower, double upper, int origin) {
    throw new IndexOutOfBoundsException(origin);
  }

  /** The law of the specimens that have survived to an age. */
  default Distribution after(double age) {
    return age == Observations.NO_ENTRY ? this : new Truncated(this, age, logSurvival(age));
  }

  /**
   * The life at which the cumulative hazard reaches a value, which is how simulations draw lives.
   */
  default double lifeAtHazard(double cumulative) {
    return quantile(-StrictMath.expm1(-cumulative));
  }

  default double logCdf(double time) {
    return Standard.logOneMinusExp(logSurvival(time));
  }

  default double logHazard(double time) {
    return logDensity(time) - logSurvival(time);
  }

  default double density(double time) {
    return Quick.exp(logDensity(time));
  }

  default double survival(double time) {
    return Quick.exp(logSurvival(time));
  }

  default double cdf(double time) {
    return Quick.exp(logCdf(time));
  }

  /** The logarithm of the probability of failing after one time and no later than another. */
  default double logBetween(double lower, double upper) {
    double survived = logSurvival(lower);
    return survived < -1
        ? Standard.logDifference(survived, logSurvival(upper))
        : Standard.logDifference(logCdf(upper), logCdf(lower));
  }

  /** The log-likelihood of a sample on the data's own scale, with no regard to origins. */
  default double logLikelihood(Sample sample) {
    double sum = 0;
    for (int i = 0; i < sample.failures().size(); i++) {
      sum += sample.failures().count(i) * logDensity(sample.failures().value(i));
    }
    for (int i = 0; i < sample.runouts().size(); i++) {
      sum += sample.runouts().count(i) * logSurvival(sample.runouts().value(i));
    }
    for (Interval interval : sample.intervals()) {
      sum += interval.count() * logBetween(interval.lower(), interval.upper());
    }
    return sum;
  }
}
