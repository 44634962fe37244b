package io.runout.stats.goodness;

import java.util.List;

/**
 * A p-value from simulation, by the rank of the observed statistic among the simulated ones
 * (Davison and Hinkley, Bootstrap Methods and their Application, 1997, section 4.2).
 *
 * @param usable the simulated samples that gave a statistic
 * @param above those whose statistic is at least the observed one
 * @param below those whose statistic is at most the observed one
 */
public record SimulatedP(int drawn, int usable, int above, int below, boolean twoSided) {
  /** Ranks a statistic among one column of simulated ones, in which NaN stands for none. */
  public static SimulatedP of(
      double observed, List<double[]> simulated, int column, int drawn, boolean twoSided) {
    double slack = Double.isFinite(observed) ? 1e-9 * Math.abs(observed) : 0;
    int usable = 0;
    int above = 0;
    int below = 0;
    for (double[] row : simulated) {
      usable += Double.isNaN(row[column]) ? 0 : 1;
      above += row[column] >= observed - slack ? 1 : 0;
      below += row[column] <= observed + slack ? 1 : 0;
    }
    return new SimulatedP(drawn, Double.isNaN(observed) ? 0 : usable, above, below, twoSided);
  }

  /** The same test with further samples. */
  public SimulatedP plus(SimulatedP more) {
    return new SimulatedP(
        drawn + more.drawn, usable + more.usable, above + more.above, below + more.below, twoSided);
  }

  /** The p-value; NaN where under a quarter of the samples gave a statistic. */
  public double value() {
    return 4L * usable < drawn
        ? Double.NaN
        : Math.min(1, (twoSided ? 2.0 * (1 + Math.min(above, below)) : 1.0 + above) / (1 + usable));
  }

  /** Whether it lies so near the 5% level that more samples could change the conclusion. */
  public boolean isClose() {
    return value() > 0.02 && value() < 0.09;
  }
}
