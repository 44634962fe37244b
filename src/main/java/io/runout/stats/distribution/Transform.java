package io.runout.stats.distribution;

import io.runout.stats.Quick;

/**
 * The increasing function of life on which a location-scale family is a standard law, shifted and
 * stretched.
 */
public sealed interface Transform {
  /** The transform for lives between two ends, of which the upper or both may be infinite. */
  static Transform between(double lower, double upper) {
    if (upper != Double.POSITIVE_INFINITY) {
      return new Logit(lower, upper);
    }
    return lower == Double.NEGATIVE_INFINITY ? new Identity() : new Log(lower);
  }

  /** The lower end of the range of lives. */
  default double lower() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The upper end. */
  default double upper() {
    return Double.POSITIVE_INFINITY;
  }

  /** The transformed life; infinite outside the range. */
  double apply(double life);

  double inverse(double value);

  /**
   * The logarithm of the derivative at a life inside the range, whose transform is already known.
   */
  double logSlope(double life, double transformed);

  /** The life itself. */
  record Identity() implements Transform {
    @Override
    public double apply(double life) {
      return life;
    }

    @Override
    public double inverse(double value) {
      return value;
    }

    @Override
    public double logSlope(double life, double transformed) {
      return 0;
    }
  }

  /** ln(life − lower). */
  record Log(double lower) implements Transform {
    @Override
    public double apply(double life) {
      return life > lower ? Quick.log(life - lower) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double inverse(double value) {
      return lower + Quick.exp(value);
    }

    @Override
    public double logSlope(double life, double transformed) {
      return -transformed;
    }
  }

  /** ln((life − lower) / (upper − life)). */
  record Logit(double lower, double upper) implements Transform {
    @Override
    public double apply(double life) {
      if (life >= upper) {
        return Double.POSITIVE_INFINITY;
      }
      return life > lower ? Quick.log((life - lower) / (upper - life)) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double inverse(double value) {
      return value < 0
          ? lower + (upper - lower) / (1 + Quick.exp(-value))
          : upper - (upper - lower) / (1 + Quick.exp(value));
    }

    @Override
    public double logSlope(double life, double transformed) {
      return Quick.log((upper - lower) / (life - lower) / (upper - life));
    }
  }
}
