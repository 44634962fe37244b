package io.runout.stats.curve;

import io.runout.stats.Quick;
import io.runout.stats.sample.Tally;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A block spectrum, whose damage adds up by Miner's rule.
 *
 * @param blocks each load with its cycles in one pass
 */
public record Spectrum(Tally blocks, Rule rule) {
  /** What a cycle below the bend of a curve with a knee does. */
  public enum Rule {
    /** The line goes on. */
    ELEMENTARY,
    /** The line goes on with the exponent 2k − 1. */
    HAIBACH,
    /** No damage. */
    ORIGINAL
  }

  /** ln(Σn / Σ(n / N)), from ln N at each load. It is infinite where no block does damage. */
  public double logLife(DoubleUnaryOperator logLives) {
    return logLife(Arrays.stream(blocks.values()).map(logLives).toArray());
  }

  /** The same from ln N for each block. */
  double logLife(double[] logLives) {
    double least = Arrays.stream(logLives).min().orElseThrow();
    double damage = 0;
    for (int i = 0; i < logLives.length; i++) {
      damage += blocks.count(i) * Quick.exp(least - logLives[i]);
    }
    return Double.isInfinite(least) ? least : least + Quick.log(blocks.total() / damage);
  }

  /** Each block's share of the damage; all are zero where none does any. */
  public double[] shares(DoubleUnaryOperator logLives) {
    double[] own = Arrays.stream(blocks.values()).map(logLives).toArray();
    double whole = logLife(own);
    return IntStream.range(0, own.length)
        .mapToDouble(
            i ->
                Double.isInfinite(whole)
                    ? 0
                    : blocks.count(i) / blocks.total() * Quick.exp(whole - own[i]))
        .toArray();
  }
}
