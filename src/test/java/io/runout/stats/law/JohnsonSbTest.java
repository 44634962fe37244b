package io.runout.stats.law;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.DistributionContract;
import java.util.List;

class JohnsonSbTest extends DistributionContract {
  @Override
  protected List<Distribution> examples() {
    return List.of(
        new JohnsonSb(-0.37, 1.23, 17.9, 48.3),
        new JohnsonSb(0.4, 2.5, 0, 1),
        new JohnsonSb(3, 0.1, -5, 400));
  }
}
