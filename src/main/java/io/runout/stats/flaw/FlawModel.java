package io.runout.stats.flaw;

import io.runout.stats.distribution.Distribution;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Sample;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A {@link FlawDistribution} whose populations have names. Each of its parameters is named after
 * its population and a dot.
 */
record FlawModel(List<String> populations, FlawDistribution distribution) implements LifeModel {
  @Override
  public Distribution at(double[] variables) {
    return distribution;
  }

  @Override
  public double parameter(String name) {
    int dot = name.lastIndexOf('.');
    int index = populations.indexOf(name.substring(0, dot));
    Weibull own = distribution.population(index);
    return switch (name.substring(dot + 1)) {
      case "shape" -> own.shape();
      case "scale" -> own.scale();
      case "threshold" -> own.threshold();
      case "characteristic-life" -> own.threshold() + own.scale();
      case "fraction" -> distribution.fraction(index);
      case "fraction-alone" -> distribution.weight(index);
      case FlawPopulations.SHARE -> new Incidence(distribution).share(index);
      default -> throw new IllegalArgumentException(name);
    };
  }

  @Override
  public Distribution population(String name) {
    return distribution.population(populations.indexOf(name));
  }

  @Override
  public Sample withOrigins(
      double[] variables, Sample drawn, double knownShare, SplittableRandom random) {
    return knownShare > 0
        ? new OriginDraw(distribution, populations, knownShare, random).label(drawn)
        : drawn;
  }
}
