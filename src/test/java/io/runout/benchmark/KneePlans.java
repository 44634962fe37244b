package io.runout.benchmark;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.FittedModel;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.Spectrum;
import io.runout.stats.distribution.Standard;
import io.runout.stats.fatiguelimit.KneeCurve;
import io.runout.stats.fatiguelimit.LimitModel;
import io.runout.stats.likelihood.Search;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.LoadRows;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Ordinary Wöhler tests of a curve with k = 7, T_N = 3, and a limit of 300 with T_S = 1.17 from 10⁶
 * cycles on. They stop at 10⁷. The 10% strength at that life is the design strength's percentile.
 */
final class KneePlans {
  private static final Confidence BOTH = Confidence.twoSided(0.9);
  private static final double STOP = 1e7;
  private static final double K = 7;
  private static final double SIGMA = Math.log(3) / KneeCurve.SPAN;
  private static final double SCATTER = 0.06;

  /** The lowest block lies near the 10% point of the limit, and the next just above its median. */
  private static final Tally BLOCKS =
      Tally.of(new double[] {275, 310, 400}, new double[] {5000, 500, 10});

  private KneePlans() {}

  static List<CoveragePlan> all() {
    Fixed known = Fixed.NONE.with(LimitModel.LIMIT_SIGMA, SCATTER);
    return List.of(
        plan(
            "Knee: 6 loads × 4",
            Fixed.NONE,
            SCATTER,
            random -> levels(4, SCATTER, random, 285, 300, 315, 330, 380, 440)),
        plan(
            "Knee: 10 on the line, 15 up and down",
            Fixed.NONE,
            SCATTER,
            random -> upAndDown(SCATTER, random)),
        plan("Knee: the same with TS fixed", known, SCATTER, random -> upAndDown(SCATTER, random)),
        plan(
            "Knee: the same with twice the scatter",
            Fixed.NONE,
            2 * SCATTER,
            random -> upAndDown(2 * SCATTER, random)));
  }

  private static Observations.Row specimen(double load, double scatter, SplittableRandom random) {
    double life = 1e6 * Math.pow(load / 300, -K) * Math.exp(SIGMA * random.nextGaussian());
    boolean failed = load > 300 * Math.exp(scatter * random.nextGaussian()) && life < STOP;
    return LoadRows.atLoad(load, failed ? life : STOP, failed, 1);
  }

  private static List<Observations.Row> levels(
      int each, double scatter, SplittableRandom random, double... loads) {
    return IntStream.range(0, each * loads.length)
        .mapToObj(i -> specimen(loads[i / each], scatter, random))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The steps are 6%, and start anywhere within one above the limit. */
  private static List<Observations.Row> upAndDown(double scatter, SplittableRandom random) {
    List<Observations.Row> rows = levels(5, scatter, random, 370, 440);
    double start = random.nextDouble();
    for (int i = 0, step = 0; i < 15; i++) {
      Observations.Row row = specimen(300 * Math.exp(SCATTER * (start + step)), scatter, random);
      rows.add(row);
      step += row.failed() ? -1 : 1;
    }
    return rows;
  }

  private static double strength(double share, double life, double scatter) {
    return Search.root(
        load ->
            Standard.NORMAL.cdf(Math.log(load / 300) / scatter)
                    * Standard.NORMAL.cdf((Math.log(life / 1e6) + K * Math.log(load / 300)) / SIGMA)
                - share,
        100,
        900,
        1e-6);
  }

  /** Miner's life of the blocks on the 10% curve. */
  private static double underBlocks(Spectrum.Rule rule, double scatter) {
    double z = Standard.NORMAL.quantile(0.1);
    double bend = 300 * Math.exp(scatter * z);
    double damage = 0;
    for (int i = 0; i < BLOCKS.size(); i++) {
      double load = BLOCKS.value(i);
      double weight =
          load > bend
              ? 1
              : switch (rule) {
                case ELEMENTARY -> 1;
                case HAIBACH -> Math.pow(load / bend, K - 1);
                case ORIGINAL -> 0;
              };
      damage += weight * BLOCKS.count(i) / (1e6 * Math.pow(load / 300, -K) * Math.exp(SIGMA * z));
    }
    return BLOCKS.total() / damage;
  }

  private static CoveragePlan plan(
      String label,
      Fixed fixed,
      double scatter,
      Function<SplittableRandom, List<Observations.Row>> test) {
    return new CoveragePlan(
        label,
        (estimator, random) -> {
          Observations data = Observations.of(test.apply(random));
          Curve curve = KneeCurve.of(fixed, data);
          Fit fit = curve.fitter().fit(data);
          BoundPolicy policy =
              new BoundPolicy(FittedModel.of(estimator, curve.fitter(), fit, null));
          CurveBounds bounds = curve.bounds(fit, policy);
          List<CoveragePlan.Check> checks = new ArrayList<>();
          for (double life : new double[] {1e5, 1e6, STOP}) {
            checks.add(
                CoveragePlan.Check.of(
                    "S10@" + Math.round(life),
                    strength(0.1, life, scatter),
                    () -> bounds.strength(0.1, life, BOTH)));
          }
          checks.add(
              CoveragePlan.Check.of(
                  "S50", strength(0.5, STOP, scatter), () -> bounds.strength(0.5, STOP, BOTH)));
          checks.add(
              CoveragePlan.Check.of(
                  "S90@100000",
                  strength(0.9, 1e5, scatter),
                  () -> bounds.strength(0.9, 1e5, BOTH)));
          for (Spectrum.Rule rule : Spectrum.Rule.values()) {
            Spectrum spectrum = new Spectrum(BLOCKS, rule);
            checks.add(
                CoveragePlan.Check.of(
                    rule + ".B10",
                    underBlocks(rule, scatter),
                    () ->
                        CurveBounds.limits(
                            BOTH, Math::exp, side -> bounds.logLife(spectrum, 0.1, side, 0.95))));
          }
          checks.add(
              CoveragePlan.Check.of(
                  "k", K, () -> policy.limits(curve.parameters().get("k"), BOTH)));
          return checks;
        });
  }
}
