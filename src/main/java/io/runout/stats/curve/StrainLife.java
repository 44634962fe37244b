package io.runout.stats.curve;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import java.util.stream.Stream;
import org.xhtmlrenderer.css.style.CalculatedStyle.Edge;

/**
 * Total strain as the sum of an elastic and a plastic power law. At a given life each percentile,
 * and each bound, is the sum of those of the two parts. Both parts describe the same lives, so
 * their errors are taken to move together.
 */
public record StrainLife(CurveFit elastic, CurveFit plastic) {
  public double strength(double share, double life) {
    return elastic.strength(share, life) + plastic.strength(share, life);
  }

  public double life(double share, double strain) {
    double start = Quick.log(Math.max(elastic.life(share, strain), plastic.life(share, strain)));
    return Quick.exp(
        Search.rootFrom(
            y -> Quick.log(strain / strength(share, Quick.exp(y))),
            start,
            0.5,
            Range.between(start - CurveBounds.FARTHEST, start + CurveBounds.FARTHEST),
            1e-11));
  }

  /** Minus the standardised variate of a life at a strain. */
  public double margin(double life, double strain) {
    return Search.rootFrom(
        margin -> Quick.log(strain / (part(elastic, margin, life) + part(plastic, margin, life))),
        0,
        0.5,
        Range.ALL,
        1e-11);
  }

  private static double part(CurveFit line, double margin, double life) {
    double sigma = line.fit().model().parameter(LocationScaleLaw.SIGMA);
    return Quick.exp((line.residual(1, life) + margin) * sigma / line.slope());
  }

  /** The life at which the two median lines cross. */
  public double transitionLife() {
    double atOne = Quick.log(plastic.strength(0.5, 1) / elastic.strength(0.5, 1));
    double logLife = atOne / (1 / elastic.slope() - 1 / plastic.slope());
    if (!(Math.abs(logLife) < 50)) {
      throw new NotEstimableException(Message.of("curve.parallel-lines"));
    }
    return Quick.exp(logLife);
  }

  /** The bounds on the sum, from those on the parts. */
  public CurveBounds bounds(CurveBounds onElastic, CurveBounds onPlastic) {
    return new CurveBounds() {
      @Override
      public Edge logStrength(double share, double life, int side, double level) {
        Edge one = onElastic.logStrength(share, life, side, level);
        Edge other = onPlastic.logStrength(share, life, side, level);
        return new Edge(
            Quick.log(Quick.exp(one.log()) + Quick.exp(other.log())),
            Stream.concat(one.caveats().stream(), other.caveats().stream()).toList());
      }

      @Override
      public Edge logLife(double share, double strain, int side, double level) {
        return Edge.crossing(
                y -> logStrength(share, Quick.exp(y), side, level),
                Quick.log(strain),
                Quick.log(StrainLife.this.life(share, strain)),
                0.3,
                1e-7)
            .openTowards(side);
      }

      @Override
      public Edge margin(double life, double strain, int side, double level) {
        return Edge.ofPercentiles(
            elastic.curve().standard(),
            share -> logStrength(share, life, side, level),
            Quick.log(strain),
            StrainLife.this.margin(life, strain),
            side);
      }
    };
  }
}
