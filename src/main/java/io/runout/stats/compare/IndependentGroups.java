package io.runout.stats.compare;

import io.runout.stats.Quick;
import io.runout.stats.bounds.Target;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The models of groups that were tested and fitted apart, as one model of {@link Experiment#join
 * their joined tests}: the first variable is a factor on every parameter. Any method can then bound
 * a function of several groups.
 */
public record IndependentGroups(List<Fitter> fitters, List<Fit> fits) implements Fitter {
  /** A model for each group. */
  record Joint(List<LifeModel> models) implements LifeModel {
    @Override
    public Distribution at(double[] variables) {
      return models.get((int) variables[0]).at(rest(variables));
    }

    @Override
    public double parameter(String name) {
      throw new IllegalArgumentException(name);
    }

    @Override
    public Sample withOrigins(
        double[] variables, Sample drawn, double knownShare, SplittableRandom random) {
      return models.get((int) variables[0]).withOrigins(rest(variables), drawn, knownShare, random);
    }
  }

  /** The ratio of the lives by which a fraction has failed, in the first group over the second. */
  public static Target lifeRatio(double p) {
    return new Target(
        model ->
            Quick.log(model.at(new double[] {0}).quantile(p))
                - Quick.log(model.at(new double[] {1}).quantile(p)),
        Quick::exp);
  }

  /** The difference of two logarithms, one of the first group's model and one of the second's. */
  public static ToDoubleFunction<LifeModel> logRatio(
      ToDoubleFunction<LifeModel> first, ToDoubleFunction<LifeModel> second) {
    return joint -> {
      List<LifeModel> models = ((Joint) joint).models();
      return first.applyAsDouble(models.get(0)) - second.applyAsDouble(models.get(1));
    };
  }

  /** The groups' own fits as one, of their joined observations. */
  public Fit joined(Observations data) {
    return join(data, fits);
  }

  @Override
  public Fit fit(Observations data) {
    return join(
        data,
        IntStream.range(0, fits.size()).mapToObj(i -> fitters.get(i).fit(part(data, i))).toList());
  }

  @Override
  public Estimate refit(Observations data, Fit parent) {
    return join(
        IntStream.range(0, fits.size())
            .mapToObj(i -> fitters.get(i).refit(part(data, i), fits.get(i)))
            .toList());
  }

  @Override
  public Regularity regularity() {
    return fitters.stream().anyMatch(each -> each.regularity() == Regularity.IRREGULAR)
        ? Regularity.IRREGULAR
        : Regularity.SMOOTH;
  }

  private static double[] rest(double[] variables) {
    return Arrays.copyOfRange(variables, 1, variables.length);
  }

  /** One group's own observations. */
  static Observations part(Observations data, int group) {
    return new Observations(
        data.strata().stream()
            .filter(stratum -> stratum.variables()[0] == group)
            .map(
                stratum ->
                    new Observations.Stratum(
                        rest(stratum.variables()), stratum.entry(), stratum.sample()))
            .toList());
  }

  private static Fit join(Observations data, List<Fit> fits) {
    return new Fit(
        data,
        join(fits.stream().map(Fit::estimate).toList()),
        fits.stream().mapToDouble(Fit::logLikelihood).sum(),
        Map.of(),
        List.of());
  }

  /** It is a maximum of the likelihood where each part is one. */
  private static Estimate join(List<Estimate> parts) {
    Blocks blocks = new Blocks(parts.stream().mapToInt(part -> part.theta().length).toArray());
    List<Function<double[], ? extends LifeModel>> models =
        parts.stream().<Function<double[], ? extends LifeModel>>map(Estimate::models).toList();
    List<Estimate.Surface> surfaces =
        parts.stream().flatMap(part -> Stream.ofNullable(part.surface())).toList();
    List<double[]> thetas = parts.stream().map(Estimate::theta).toList();
    List<double[]> rivals = new ArrayList<>();
    for (int i = 0; i < surfaces.size(); i++) {
      for (double[] rival : surfaces.get(i).rivals()) {
        List<double[]> changed = new ArrayList<>(thetas);
        changed.set(i, rival);
        rivals.add(Blocks.join(changed));
      }
    }
    return new Estimate(
        Blocks.join(thetas),
        Blocks.diagonal(parts.stream().map(Estimate::covariance).toList()),
        theta -> new Joint(blocks.<LifeModel>map(theta, (i, own) -> models.get(i).apply(own))),
        surfaces.size() < parts.size()
            ? null
            : new Estimate.Surface(
                new SummedLikelihood(
                    surfaces.stream().map(Estimate.Surface::logLikelihood).toList(),
                    blocks.places()),
                surfaces.stream().flatMap(each -> each.ranges().stream()).toList(),
                rivals));
  }

  /** How the coordinates divide among the groups. */
  private record Blocks(int[] sizes) {
    <T> List<T> map(double[] theta, BiFunction<Integer, double[], T> function) {
      List<T> results = new ArrayList<>(sizes.length);
      for (int i = 0, from = 0; i < sizes.length; from += sizes[i++]) {
        results.add(function.apply(i, Arrays.copyOfRange(theta, from, from + sizes[i])));
      }
      return results;
    }

    int[][] places() {
      int[][] places = new int[sizes.length][];
      for (int i = 0, from = 0; i < sizes.length; from += sizes[i++]) {
        places[i] = IntStream.range(from, from + sizes[i]).toArray();
      }
      return places;
    }

    static double[] join(List<double[]> parts) {
      return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    static double[][] diagonal(List<double[][]> parts) {
      int size = parts.stream().mapToInt(part -> part.length).sum();
      double[][] whole = new double[size][size];
      int from = 0;
      for (double[][] part : parts) {
        for (int i = 0; i < part.length; i++) {
          System.arraycopy(part[i], 0, whole[from + i], from, part.length);
        }
        from += part.length;
      }
      return whole;
    }
  }
}
