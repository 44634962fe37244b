package io.runout.stats.sample;

/** Rows of a fatigue test. */
public final class LoadRows {
  private LoadRows() {}

  /** Specimens that failed, or ran out, at one load and time. */
  public static Observations.Row atLoad(double load, double time, boolean failed, double count) {
    return new Observations.Row(
        new double[] {load},
        Observations.NO_ENTRY,
        time,
        failed ? time : Double.POSITIVE_INFINITY,
        count);
  }
}
