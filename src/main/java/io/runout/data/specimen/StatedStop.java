package io.runout.data.specimen;

import io.runout.data.cell.NumberText;
import io.runout.data.cell.Spelling;
import io.runout.data.source.Findings;
import java.math.BigDecimal;

/** Makes run-outs of the lives that reach a dataset's {@code stopped-at}. */
final class StatedStop {
  private final double stop;
  private int stopped;
  private int farBeyond;

  StatedStop(double stop) {
    this.stop = stop;
  }

  /** Takes a specimen that was just read. One whose cell marks it as censored stays as it is. */
  void apply(Specimen specimen) {
    if (specimen.failed && specimen.lower >= stop) {
      specimen.setLife(specimen.lower, false);
      stopped++;
      farBeyond += specimen.lower > stop * (1 + CommonStop.OVERRUN) ? 1 : 0;
    }
  }

  /** States what the stop did, and warns where the lives do not bear it out. */
  void finish(Findings findings) {
    String written = NumberText.write(BigDecimal.valueOf(stop));
    findings.note(
        "Lives of "
            + written
            + " or more are run-outs: that is "
            + Spelling.count(stopped, "value")
            + ".");
    if (farBeyond > 0) {
      findings.warn(
          "status-assumed",
          "'stopped-at' is "
              + written
              + ", but it made run-outs of "
              + Spelling.count(farBeyond, "value")
              + " well beyond that. Check its size and unit, or mark each run-out in a 'status' column.");
    }
  }
}
