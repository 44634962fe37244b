package io.runout.stats.estimate;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Transform;
import io.runout.stats.likelihood.Range;
import io.runout.stats.sample.Sample;
import java.util.stream.IntStream;

/**
 * Coordinates for the free thresholds: the logarithm of each one's distance from the data, in units
 * of the data's span. The lower threshold comes first.
 */
record ThresholdGaps(Specification specification, double first, double last, double closest) {
  /** So far out, a law no longer differs from its limit with no threshold. */
  static final double HORIZON = 8;

  static ThresholdGaps of(Sample sample, Specification specification) {
    double first = sample.firstFailure();
    double span = sample.longest() - first;
    double spacing =
        sample.failures().size() > 1
            ? sample.failures().value(1) - sample.failures().value(0)
            : span;
    double gap =
        Math.max(
            1e-5 * Math.min(spacing, span / 10),
            1e-10 * Math.abs(specification.hasFreeUpper() ? sample.longest() : first));
    return new ThresholdGaps(specification, first, sample.longest(), Quick.log(gap / span));
  }

  int size() {
    return specification.freeThresholds();
  }

  /** The transform of life at a point whose last coordinates are the gaps. */
  Transform at(double[] theta) {
    double span = last - first;
    return size() == 0
        ? specification.transform()
        : specification.transform(
            first - span * Quick.exp(theta[theta.length - size()]),
            last + span * Quick.exp(theta[theta.length - 1]));
  }

  Range range() {
    return new Range(closest, HORIZON, false, true);
  }

  /** Evenly spaced coordinates over the whole range. */
  double[] grid(double step) {
    int steps = Math.max(2, (int) Math.ceil((HORIZON - closest) / step));
    return IntStream.rangeClosed(0, steps).mapToDouble(i -> HORIZON - (steps - i) * step).toArray();
  }
}
