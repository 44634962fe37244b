package io.runout.stats.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.DistributionContract;
import io.runout.stats.distribution.Moments;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeibullTest extends DistributionContract {
  @Override
  protected List<Distribution> examples() {
    return List.of(
        new Weibull(2.6, 560, 0),
        new Weibull(0.6, 1e-9, 0),
        new Weibull(1, 72, 0),
        new Weibull(300, 1e12, 0),
        new Weibull(7.4, 8.5, -4.3));
  }

  /** The smallest extreme value law has skewness −12√6 ζ(3)/π³ and excess kurtosis 12/5. */
  @Test
  void aVerySteepLawHasTheMomentsOfItsLimit() {
    Moments moments = new Weibull(1e7, 1000, 0).moments();
    assertThat(moments.skewness()).isCloseTo(-1.1395471, within(1e-5));
    assertThat(moments.kurtosis()).isCloseTo(2.4, within(1e-4));
    assertThat(moments.sd()).isCloseTo(1000 * Math.PI / Math.sqrt(6) / 1e7, withinPercentage(1e-3));
  }
}
