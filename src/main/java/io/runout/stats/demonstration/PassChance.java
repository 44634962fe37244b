package io.runout.stats.demonstration;

import io.runout.stats.Quick;
import io.runout.stats.likelihood.Search;
import java.util.OptionalLong;

/**
 * The binomial chance that no more than so many specimens fail. A specimen's chance to fail is
 * given as a cumulative hazard, which keeps its digits however near to 0 or 1 that chance is.
 */
public record PassChance(int allowedFailures) {
  public static final long MOST_SPECIMENS = 1_000_000_000;

  /**
   * The relative error that each term of the sum may bring. Within it, a chance meets its limit.
   */
  private static final double TIE = 1e-12;

  /** The chance's logarithm, for more specimens than may fail. */
  public double log(long specimens, double hazard) {
    double term = -specimens * hazard;
    if (term == 0 || Double.isInfinite(term)) {
      return term;
    }
    double logOdds = hazard + Quick.log(-StrictMath.expm1(-hazard));
    double sum = term;
    for (int failed = 0; failed < allowedFailures; failed++) {
      term += logOdds + Quick.log((specimens - failed) / (failed + 1.0));
      sum = Math.max(sum, term) + StrictMath.log1p(Quick.exp(-Math.abs(sum - term)));
    }
    return Math.min(0, sum);
  }

  /** The fewest specimens that pass with no more than a chance; nothing where they are too many. */
  public OptionalLong specimens(double hazard, double logChance) {
    double limit = logChance * (1 - TIE * (allowedFailures + 1));
    long tooFew = allowedFailures;
    long enough = MOST_SPECIMENS + 1;
    while (enough - tooFew > 1) {
      long middle = (tooFew + enough) / 2;
      if (log(middle, hazard) <= limit) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough > MOST_SPECIMENS ? OptionalLong.empty() : OptionalLong.of(enough);
  }

  /** The hazard at which the specimens pass with a chance, which is from 10⁻¹⁷ to one half. */
  public double hazard(long specimens, double logChance) {
    return Quick.exp(Search.root(x -> logChance - log(specimens, Quick.exp(x)), -25, 5, 1e-15));
  }
}
