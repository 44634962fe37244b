package io.runout.analysis;

import io.runout.analysis.goodness.GoodnessTests;
import io.runout.analysis.model.FittedLaw;
import io.runout.analysis.model.Model;
import io.runout.analysis.result.Query;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import io.runout.study.EstimatorSpec;
import io.runout.study.Location;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Loads the code of a plain fit, on a core that is idle while the study and its data are read. */
public final class WarmUp {
  private static final AtomicBoolean DONE = new AtomicBoolean();

  private WarmUp() {}

  /** It is optional, and acts once. Nothing that it computes is kept. */
  public static void run() {
    if (DONE.getAndSet(true)) {
      return;
    }
    Location nowhere = Location.of("");
    FittedLaw law =
        FittedLaw.of(
            new Model(
                ModelSpec.ofFamily(new Name(Weibull.LAW.name(), nowhere)), Weibull.LAW, Fixed.NONE),
            EstimatorSpec.ofMethod(EstimatorSpec.Method.MLE, nowhere),
            Sample.of(Tally.of(2, 3, 5, 6, 7, 9), Tally.of(12, 12)),
            null,
            "");
    for (String name : List.of("shape", "B10", "mean")) {
      law.listed(name, Query.parse(name));
    }
    GoodnessTests.run(Optional.empty(), List.of(GoodnessTests.SMOOTH), law);
    law.model().title().english();
  }
}
