package io.runout.stats.resample;

import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Condenser;
import io.runout.stats.sample.Interval;
import io.runout.stats.sample.Observations;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Lists the possible outcomes of a test with their expected counts, so that an expectation over the
 * test becomes a sum. Each stop time gives a run-out, and either the inspection intervals before it
 * or the nodes of a Gauss-Legendre rule for a failure. A specimen that failed is spread over the
 * later stop times.
 *
 * @param hasMovingRange whether the ends of the law's range are estimated. Lives beyond those
 *     recorded are then one outcome on each side, which has some probability under every law that
 *     the data allow.
 */
public record ExpectedOutcomes(LifeModel model, Use use, boolean hasMovingRange) {
  /**
   * What the outcomes are for. More stop times in a stratum than a use needs are merged, with the
   * expected number of failures kept.
   */
  public enum Use {
    /**
     * A small-sample correction, in which the stop times matter little. A failure is spread in
     * proportion to the run-outs, and its origin is part of its outcome.
     */
    CORRECTION(12, 1),
    /**
     * The variance of a score of the lives alone. A failure is spread by the Kaplan-Meier estimate
     * of the stop times.
     */
    INFORMATION(100, 24);

    private final int mostStops;

    /** How many panels of the rule a stratum's stop times share; each has at least one. */
    private final int panels;

    Use(int mostStops, int panels) {
      this.mostStops = mostStops;
      this.panels = panels;
    }
  }

  private static final int MOST_STRATA = 24;
  private static final int MOST_INSPECTIONS = 40;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

  /** An outcome that fewer specimens than this would have adds nothing but rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  private record Stop(double time, double specimens) {}

  public Outcomes of(List<Experiment.Part> parts) {
    List<Outcomes.Outcome> outcomes = new ArrayList<>();
    List<Experiment.Part> merged = new ArrayList<>();
    parts.stream()
        .collect(Collectors.partitioningBy(part -> part.stratum().entry() != Observations.NO_ENTRY))
        .forEach((isLate, own) -> merged.addAll(merged(own)));
    for (Experiment.Part part : merged) {
      Observations.Stratum stratum = part.stratum();
      Lister lister =
          new Lister(stratum, model.at(stratum.variables()).after(stratum.entry()), outcomes);
      List<Stop> stops = merged(stops(part), lister.law());
      for (Stop stop : stops) {
        double watched = stop.specimens();
        double firstSight = Double.NEGATIVE_INFINITY;
        if (part.plan() instanceof InspectionPlan plan) {
          watched *= plan.watchedShare();
          firstSight = plan.firstSight();
          inspect(
              lister,
              plan.inspections(Math.min(stop.time(), lister.law().quantile(0.999))),
              new Stop(stop.time(), stop.specimens() - watched));
        }
        watch(
            lister,
            firstSight,
            new Stop(stop.time(), watched),
            Math.max(1, Math.max(use.panels, 2 * lister.law().origins()) / stops.size()));
      }
    }
    return new Outcomes(outcomes);
  }

  /**
   * Runs of neighbouring strata are each stood for by their middle one. Several variables need more
   * runs, and a choice that keeps in step with no variable's levels.
   */
  private static List<Experiment.Part> merged(List<Experiment.Part> parts) {
    boolean isGrid = !parts.isEmpty() && parts.get(0).stratum().variables().length > 1;
    int runs = (isGrid ? 5 : 1) * MOST_STRATA;
    if (parts.size() <= runs) {
      return parts;
    }
    List<Experiment.Part> merged = new ArrayList<>();
    for (long run = 0; run < runs; run++) {
      List<Experiment.Part> own =
          parts.subList((int) (run * parts.size() / runs), (int) ((run + 1) * parts.size() / runs));
      Experiment.Part middle = own.get((int) (own.size() * (isGrid ? run * 0.618034 % 1 : 0.5)));
      double entry = middle.stratum().entry();
      Observations.Stratum pooled =
          middle
              .stratum()
              .with(
                  Sample.pool(own.stream().map(part -> entering(part.stratum(), entry)).toList()));
      merged.add(
          new Experiment.Part(
              pooled,
              TestPlan.of(pooled, TestPlan.Scheme.TIME),
              middle.stopping(),
              Math.max(
                  middle.lastStop(),
                  entry == Observations.NO_ENTRY ? entry : pooled.sample().longest())));
    }
    return merged;
  }

  /** A stratum's records, as if it had entered at another age and been watched for as long. */
  private static Sample entering(Observations.Stratum stratum, double entry) {
    double own = stratum.entry();
    return own == entry
        ? stratum.sample()
        : Sample.of(
            stratum.sample().records().stream()
                .map(
                    each ->
                        new Interval(
                            each.lower() - own + entry, each.upper() - own + entry, each.count()))
                .toList());
  }

  private List<Stop> stops(Experiment.Part part) {
    Sample sample = Condenser.condense(part.stratum().sample());
    Tally ends = sample.failureTimes();
    boolean once = part.plan() instanceof InspectionPlan plan && plan.inspectsOnce();
    Tally runouts = once ? sample.runouts().plus(ends) : sample.runouts();
    List<Stop> stops = new ArrayList<>();
    int failure = once ? ends.size() : 0;
    double running = runouts.total();
    double later = once ? 0 : ends.total();
    double factor = 1;
    for (int i = 0; i < runouts.size(); i++) {
      for (; failure < ends.size() && ends.value(failure) <= runouts.value(i); failure++) {
        later -= ends.count(failure);
        factor +=
            use == Use.CORRECTION
                ? ends.count(failure) / running
                : factor * ends.count(failure) / (running + later);
      }
      stops.add(new Stop(runouts.value(i), factor * runouts.count(i)));
      running -= runouts.count(i);
    }
    if (failure < ends.size()) {
      stops.add(new Stop(part.lastStop(), use == Use.CORRECTION ? later : factor * later));
    }
    return stops;
  }

  private List<Stop> merged(List<Stop> stops, Distribution law) {
    if (stops.size() <= use.mostStops) {
      return stops;
    }
    double[] expected =
        stops.stream().mapToDouble(stop -> stop.specimens() * failed(law, stop.time())).toArray();
    double each = Arrays.stream(expected).sum() / use.mostStops;
    List<Stop> merged = new ArrayList<>();
    double specimens = 0;
    double failures = 0;
    for (int i = 0; i < expected.length; i++) {
      specimens += stops.get(i).specimens();
      failures += expected[i];
      if (failures > each || i + 1 == expected.length) {
        // Once all have failed that can, the quantile is infinite.
        double time = law.quantile(Math.min(1, failures / specimens));
        merged.add(new Stop(Math.min(time, stops.get(i).time()), specimens));
        specimens = 0;
        failures = 0;
      }
    }
    return merged;
  }

  private static double failed(Distribution law, double time) {
    return Double.isInfinite(time) ? (time > 0 ? 1 : 0) : law.cdf(time);
  }

  private void inspect(Lister lister, double[] inspections, Stop stop) {
    int stride = 1 + inspections.length / MOST_INSPECTIONS;
    double before = Double.NEGATIVE_INFINITY;
    for (int i = stride - 1; i < inspections.length && inspections[i] < stop.time(); i += stride) {
      if (!hasMovingRange || inspections[i] >= lister.stratum().sample().firstFailure()) {
        between(lister, before, inspections[i], stop.specimens());
        before = inspections[i];
      }
    }
    between(lister, before, stop.time(), stop.specimens());
    between(lister, stop.time(), Double.POSITIVE_INFINITY, stop.specimens());
  }

  private void watch(Lister lister, double firstSight, Stop stop, int panels) {
    Distribution law = lister.law();
    Sample sample = lister.stratum().sample();
    boolean hasThreshold =
        hasMovingRange
            && model.at(lister.stratum().variables()).quantile(0) != 0
            && sample.failed() > 0;
    double end =
        hasThreshold && Double.isFinite(law.quantile(1))
            ? Math.min(stop.time(), sample.longest())
            : law.failingFraction() < 1 ? Math.min(stop.time(), Double.MAX_VALUE) : stop.time();
    double start =
        Math.min(end, hasThreshold ? Math.max(firstSight, sample.firstFailure()) : firstSight);
    between(lister, Double.NEGATIVE_INFINITY, start, stop.specimens());
    double from = failed(law, start);
    double width = failed(law, end) - from;
    int nodes = RULE.getNumberOfPoints();
    for (int k = 0; k < panels * nodes && stop.specimens() * width > NEGLIGIBLE; k++) {
      // The substitution 3u² − 2u³ tames the scores, which grow without limit at both ends.
      double u = (Math.floorDiv(k, nodes) + (1 + RULE.getPoint(k % nodes)) / 2) / panels;
      double life = law.quantile(from + width * u * u * (3 - 2 * u));
      if (Double.isFinite(life)) {
        add(
            lister,
            life,
            life,
            stop.specimens() * width * 3 * u * (1 - u) * RULE.getWeight(k % nodes) / panels);
      }
    }
    between(lister, end, Double.POSITIVE_INFINITY, stop.specimens());
  }

  private void between(Lister lister, double lower, double upper, double specimens) {
    if (lower < upper && specimens > 0) {
      add(lister, lower, upper, specimens * Quick.exp(lister.law().logLikelihood(lower, upper)));
    }
  }

  /** Adds an outcome, divided among the origins that may be found for it. */
  private void add(Lister lister, double lower, double upper, double count) {
    Distribution law = lister.law();
    double known =
        use == Use.CORRECTION && law.origins() > 0 && upper != Double.POSITIVE_INFINITY
            ? lister.stratum().sample().knownShare()
            : 0;
    for (int origin = Outcomes.NO_ORIGIN; origin < (known > 0 ? law.origins() : 0); origin++) {
      double share =
          origin == Outcomes.NO_ORIGIN
              ? 1 - known
              : known
                  * Quick.exp(
                      law.logLikelihood(lower, upper, origin) - law.logLikelihood(lower, upper));
      if (count * share > NEGLIGIBLE) {
        lister
            .outcomes()
            .add(new Outcomes.Outcome(lister.stratum(), lower, upper, origin, count * share));
      }
    }
  }

  /** Where one stratum's outcomes go. */
  private record Lister(
      Observations.Stratum stratum, Distribution law, List<Outcomes.Outcome> outcomes) {}
}
