package io.runout.stats.law;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.DistributionContract;
import java.util.List;

class NormalTest extends DistributionContract {
  @Override
  protected List<Distribution> examples() {
    return List.of(new Normal(72, 36), new Normal(-1e-9, 1e-11));
  }
}
