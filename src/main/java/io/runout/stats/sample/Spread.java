package io.runout.stats.sample;

/**
 * The size, mean and scatter of some values.
 *
 * @param squares the sum of the squared deviations from the mean
 */
public record Spread(double size, double mean, double squares) {
  public static Spread of(Tally values) {
    // Sums start from the smallest value, so that equal values have no scatter at all.
    double excess = 0;
    for (int i = 0; i < values.size(); i++) {
      excess += values.count(i) * (values.value(i) - values.min());
    }
    double mean = values.min() + excess / values.total();
    double squares = 0;
    for (int i = 0; i < values.size(); i++) {
      squares += values.count(i) * (values.value(i) - mean) * (values.value(i) - mean);
    }
    return new Spread(values.total(), mean, squares);
  }

  /** The standard deviation with divisor n − 1; NaN for a single value. */
  public double sd() {
    return Math.sqrt(squares / (size - 1));
  }
}
