package io.runout.stats.compare;

import io.runout.stats.likelihood.Expansion;
import io.runout.stats.likelihood.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The log-likelihood of several groups, which may share coordinates.
 *
 * @param places for each group, where its own coordinates stand among all
 */
record SummedLikelihood(List<Objective> parts, int[][] places) implements Objective {

  /** One group's coordinates. */
  double[] own(int group, double[] theta) {
    return Arrays.stream(places[group]).mapToDouble(place -> theta[place]).toArray();
  }

  /** The point at which each coordinate is the mean of the groups' own. */
  double[] average(IntFunction<double[]> ofGroup) {
    double[] mean =
        new double[Arrays.stream(places).flatMapToInt(Arrays::stream).max().orElse(-1) + 1];
    int[] counts = new int[mean.length];
    for (int group = 0; group < places.length; group++) {
      double[] own = ofGroup.apply(group);
      for (int i = 0; i < own.length; i++) {
        int place = places[group][i];
        counts[place]++;
        mean[place] += (own[i] - mean[place]) / counts[place];
      }
    }
    return mean;
  }

  @Override
  public double value(double[] theta) {
    return IntStream.range(0, places.length)
        .mapToDouble(i -> parts.get(i).value(own(i, theta)))
        .sum();
  }

  @Override
  public Expansion expand(double[] theta) {
    double value = 0;
    double[] gradient = new double[theta.length];
    double[][] hessian = Expansion.zeros(theta.length);
    for (int group = 0; group < places.length; group++) {
      Expansion part = parts.get(group).expand(own(group, theta));
      int[] place = places[group];
      value += part.value();
      for (int i = 0; i < place.length; i++) {
        gradient[place[i]] += part.gradient()[i];
        for (int j = 0; j < place.length; j++) {
          hessian[place[i]][place[j]] += part.hessian()[i][j];
        }
      }
    }
    return new Expansion(value, gradient, hessian);
  }
}
