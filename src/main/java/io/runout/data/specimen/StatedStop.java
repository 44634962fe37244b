package io.runout.data.specimen;

import io.runout.data.source.Findings;
import io.runout.message.Amount;
import io.runout.message.Message;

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
    findings.note(
        Message.of("data.stopped").with("stop", Amount.exact(stop)).with("count", stopped));
    if (farBeyond > 0) {
      findings.warn(
          "status-assumed",
          Message.of("data.beyond-stop").with("stop", Amount.exact(stop)).with("count", farBeyond));
    }
  }
}
