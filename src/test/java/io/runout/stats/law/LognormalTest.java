package io.runout.stats.law;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.DistributionContract;
import java.util.List;

class LognormalTest extends DistributionContract {
  @Override
  protected List<Distribution> examples() {
    return List.of(
        new Lognormal(4.15, 0.52, 0), new Lognormal(27, 0.002, 0), new Lognormal(4.5, 0.6, 72));
  }
}
