package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.GeneralLaw;
import io.runout.stats.law.Law;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.likelihood.Optimum;
import io.runout.stats.likelihood.Range;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maximises the likelihood of a {@link GeneralLaw}. The coordinates, as far as they are free, are
 * the logarithm of the spread of ln t, the distance in such spreads from the failures' mean ln t to
 * the law's middle, and the logit of the fraction.
 */
public record GeneralFitter(GeneralLaw law, Fixed fixed, Procedure procedure) implements Fitter {
  /** Half the 95% point of chi-square with one degree of freedom. */
  private static final double CLOSE = 1.92;

  /** A standard error of a coordinate beyond this comes from rounding on a plateau. */
  private static final double FLAT = 50;

  /**
   * Where the failures lie on the scale of ln t: their mean, their spread, and a spread that
   * reaches the longest record too.
   */
  private record Frame(double centre, double narrow, double wide) {
    static Frame of(Sample sample) {
      Tally times = sample.failureTimes();
      Spread logs =
          Spread.of(
              Tally.of(
                  Arrays.stream(times.values()).map(Quick::log).toArray(),
                  IntStream.range(0, times.size()).mapToDouble(times::count).toArray()));
      double own = Math.sqrt(logs.squares() / logs.size());
      double wide =
          Math.max(
              own,
              (Quick.log(sample.longest()) - logs.mean()) / (2 + StrictMath.log1p(logs.size())));
      return wide > 0
          ? new Frame(logs.mean(), own > 0 ? own : wide, wide)
          : new Frame(logs.mean(), 1, 1);
    }
  }

  @Override
  public Fit fit(Observations data) {
    if (law.free(fixed).isEmpty()) {
      LifeModel given = law.at(fixed);
      return new Fit(
          data,
          Estimate.given(given),
          GeneralLikelihood.of(given, data.map(Condenser::condense)),
          Map.of(),
          List.of());
    }
    if (procedure.method() != Procedure.Method.MLE) {
      throw new NotEstimableException(Message.of("law.needs-likelihood"));
    }
    if (data.failed() == 0) {
      throw new NotEstimableException(
          Message.of(law.plain() == null ? "fit.none-failed" : "law.no-fraction"));
    }
    Sample pooled = Condenser.condense(data.pooled());
    Frame frame = Frame.of(pooled);
    GeneralLikelihood likelihood = new GeneralLikelihood(data, models(frame.centre()));
    List<Range> ranges =
        free(
            Range.between(Quick.log(frame.narrow()) - 10, Quick.log(frame.wide()) + 6),
            Range.ALL,
            Range.between(Double.NEGATIVE_INFINITY, StrictMath.log1p(data.failed()) + 5));
    Optimum best = likelihood.climb(starts(frame, data.failed() / (data.size() + 1)), ranges);
    if (best.theta()[0] < ranges.get(0).low() + 1) {
      throw new NotEstimableException(
          Message.of(law.plain() == null ? "fit.no-scatter" : "law.no-scatter"));
    }
    List<Caveat> caveats = besidePlain(data, best, ranges);
    Estimate estimate = estimate(likelihood, best, ranges);
    return new Fit(data, estimate, likelihood.value(best.theta()), Map.of(), caveats);
  }

  @Override
  public Estimate refit(Observations data, Fit parent) {
    Estimate start = parent.estimate();
    Estimate.Surface surface = start.surface();
    if (surface == null) {
      return start;
    }
    GeneralLikelihood likelihood = new GeneralLikelihood(data, start.models());
    return estimate(
        likelihood, likelihood.climb(List.of(start.theta()), surface.ranges()), surface.ranges());
  }

  @Override
  public Regularity regularity() {
    return Regularity.SMOOTH;
  }

  @Override
  public Optional<KnownScatter> knownScatter(Observations data) {
    double longest = data.pooled().longest();
    return law.plain() == null
            && fixed.has(law.scatter().name())
            && !fixed.has(law.location().name())
            && data.failed() == 0
            && longest > 0
        ? Optional.of(
            new KnownScatter(
                x -> models(Quick.log(longest)).apply(new double[] {x}), data, 0, 1, false))
        : Optional.empty();
  }

  private static Estimate estimate(GeneralLikelihood likelihood, Optimum best, List<Range> ranges) {
    Estimate estimate = likelihood.estimate(best, ranges);
    if (estimate.covariance()[0][0] > FLAT * FLAT) {
      throw new NotEstimableException(Message.of("fit.flat-likelihood"));
    }
    return estimate;
  }

  /** Refuses a fraction that goes to 1, and warns of one that the data cannot tell from 1. */
  private List<Caveat> besidePlain(Observations data, Optimum best, List<Range> ranges) {
    LocationScaleLaw plain = law.plain();
    if (plain == null || fixed.has(GeneralLaw.FRACTION)) {
      return List.of();
    }
    int last = ranges.size() - 1;
    double gain = best.value() - maximum(plain, fixed, data);
    if (gain < 1e-6 || ranges.get(last).blocks(best.theta()[last], 1)) {
      throw new NotEstimableException(
          Message.of("law.all-can-fail").with("law", plain.title()).with("family", plain.name()));
    }
    return gain < CLOSE
        ? List.of(
            new Caveat(
                "barely-determined",
                Message.of("law.all-may-fail")
                    .with("law", plain.title())
                    .with("family", plain.name())))
        : List.of();
  }

  /** The maximum of a law's log-likelihood; NaN where there is none. */
  static double maximum(Law law, Fixed fixed, Observations data) {
    try {
      return law.fitter(fixed, Procedure.MAXIMUM_LIKELIHOOD).fit(data).logLikelihood();
    } catch (NotEstimableException e) {
      return Double.NaN;
    }
  }

  private Function<double[], LifeModel> models(double centre) {
    String scatter = law.scatter().name();
    String location = law.location().name();
    return theta -> {
      int next = 0;
      double ofScatter =
          fixed.has(scatter)
              ? fixed.get(scatter)
              : law.scatter().ofSpread().applyAsDouble(Quick.exp(theta[next++]));
      double ofLocation =
          fixed.has(location)
              ? fixed.get(location)
              : law.location().value().of(ofScatter, centre, theta[next++]);
      return law.at(
          ofScatter,
          ofLocation,
          next < theta.length
              ? 1 / (1 + Quick.exp(-theta[next]))
              : fixed.getOr(GeneralLaw.FRACTION, 1));
    };
  }

  /**
   * Each expects about the share of failures that was seen. A limited law may have shown all its
   * failures, or only its first.
   */
  private List<double[]> starts(Frame frame, double failed) {
    List<double[]> starts = new ArrayList<>();
    starts.add(start(frame.wide(), failed, law.plain() == null ? 1 : Math.sqrt(failed)));
    if (law.plain() != null) {
      starts.add(start(frame.narrow(), failed, failed));
    }
    if (fixed.has(law.location().name())) {
      starts.add(start(20 * frame.wide(), failed, failed));
    }
    return starts;
  }

  private double[] start(double spread, double failed, double fraction) {
    return free(
            Quick.log(spread),
            -Standard.NORMAL.quantile(failed / fraction / 2),
            Standard.LOGISTIC.quantile(fraction))
        .stream()
        .mapToDouble(value -> value)
        .toArray();
  }

  /** Of an entry for each coordinate, those that are free. */
  private <T> List<T> free(T scatter, T location, T fraction) {
    List<String> names = List.of(law.scatter().name(), law.location().name(), GeneralLaw.FRACTION);
    return IntStream.range(0, law.parameters().size())
        .filter(i -> !fixed.has(names.get(i)))
        .mapToObj(List.of(scatter, location, fraction)::get)
        .toList();
  }
}
