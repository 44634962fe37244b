package io.runout.stats.tolerance;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.likelihood.Range;
import io.runout.stats.likelihood.Search;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A smooth density with one peak, as nodes and weights of the trapezoidal rule. On the whole real
 * line that rule converges faster than any power of its step.
 */
final class UnimodalDensity {
  /** Nodes whose log density is so far below the peak's add nothing to a double. */
  private static final double NEGLIGIBLE = 36;

  private final double[] nodes;
  private final double[] weights;

  /**
   * @param logDensity known up to a constant, and greatest near zero
   */
  UnimodalDensity(DoubleUnaryOperator logDensity, double step) {
    double top = logDensity.applyAsDouble(0);
    int first = -1;
    int last = 1;
    while (logDensity.applyAsDouble(first * step) > top - NEGLIGIBLE) {
      first--;
    }
    while (logDensity.applyAsDouble(last * step) > top - NEGLIGIBLE) {
      last++;
    }
    nodes = IntStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
    double[] heights =
        Arrays.stream(nodes).map(node -> Quick.exp(logDensity.applyAsDouble(node) - top)).toArray();
    double total = Arrays.stream(heights).sum();
    weights = Arrays.stream(heights).map(height -> height / total).toArray();
  }

  /** A function's value at each node. */
  double[] at(DoubleUnaryOperator function) {
    return Arrays.stream(nodes).map(function).toArray();
  }

  /** The expectation of a function that is given by the node's index. */
  double mean(IntToDoubleFunction function) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * function.applyAsDouble(i);
    }
    return sum;
  }

  /** Where a rising distribution function reaches a probability, searched outwards from a guess. */
  static double quantile(DoubleUnaryOperator cdf, double probability, double guess, double width) {
    double found =
        Search.rootFrom(t -> cdf.applyAsDouble(t) - probability, guess, width, Range.ALL, 1e-13);
    if (Double.isInfinite(found)) {
      throw new NotEstimableException(Message.of("basis.high-confidence"));
    }
    return found;
  }
}
