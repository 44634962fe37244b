package io.runout.report.fitfigure;

import io.runout.analysis.fit.FitOutcome;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.report.plot.Series;
import io.runout.report.text.NumberStyle;
import io.runout.study.EstimatorSpec;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One overlay's profile. A gap is a threshold's distance below the first failure. */
record ProfileCurve(Overlay overlay, FitOutcome.ThresholdProfile profile) {
  Optional<Double> estimate() {
    return overlay.group().quantity(ProfileFigure.THRESHOLD).field(QuantityName.Field.VALUE);
  }

  /** The gap of the estimate; zero where there is none. */
  double estimatedGap() {
    return estimate().map(threshold -> profile.firstFailure() - threshold).orElse(0.0);
  }

  void draw(double base, NumberStyle numbers, Set<Series> series, DoubleSummaryStatistics heights) {
    String entry = overlay.label().isEmpty() ? "" : overlay.entry();
    series.add(
        new Series.Line(
            entry,
            overlay.style(),
            overlay.repeats() ? Series.Stroke.SECONDARY : Series.Stroke.MAIN,
            profile.thresholds(),
            Arrays.stream(profile.values()).map(value -> value - base).toArray()));
    estimate()
        .ifPresent(
            threshold ->
                series.add(
                    new Series.Points(
                        entry,
                        overlay.style(),
                        Series.Mark.FAILURE,
                        new double[] {threshold},
                        new double[] {peak() - base})));
    shown().forEach(value -> heights.accept(value - base));
    if (!Double.isNaN(profile.cutoff())) {
      EstimatorSpec estimator = overlay.fit().estimator();
      Message level =
          Message.of(
                  estimator.sides() == EstimatorSpec.Sides.BOTH
                      ? "figure.profile.level"
                      : "figure.profile.one-sided-level")
              .with("level", Amount.percent(estimator.confidence()));
      // Rounded, so that the groups' equal levels make one rule.
      series.add(
          new Series.Rule(
              numbers.say(level), false, Math.rint(1e6 * (profile.cutoff() - base)) / 1e6, false));
      heights.accept(profile.cutoff() - base);
    }
  }

  /** The criterion at the estimate or, with none, its highest value on show. */
  double peak() {
    if (!Double.isNaN(profile.cutoff())) {
      return overlay
          .group()
          .quantity("log-likelihood")
          .field(QuantityName.Field.VALUE)
          .orElseThrow();
    }
    double[] thresholds = profile.thresholds();
    return estimate()
        .map(
            threshold -> {
              int above =
                  IntStream.range(1, thresholds.length)
                      .filter(i -> thresholds[i] >= threshold)
                      .findFirst()
                      .orElse(thresholds.length - 1);
              double share =
                  (threshold - thresholds[above - 1]) / (thresholds[above] - thresholds[above - 1]);
              return profile.values()[above - 1]
                  + share * (profile.values()[above] - profile.values()[above - 1]);
            })
        .orElseGet(() -> shown().max().orElse(0));
  }

  /**
   * The widest gap worth showing: well past the estimate, and past its lower bound if that is near.
   */
  double farthest() {
    double span = overlay.fit().observed().longest() - profile.firstFailure();
    double usual =
        estimate().map(threshold -> 4 * (profile.firstFailure() - threshold)).orElse(span);
    double bound =
        IntStream.range(0, profile.values().length)
            .filter(i -> profile.values()[i] >= profile.cutoff())
            .mapToDouble(this::gap)
            .findFirst()
            .orElse(0);
    return Math.max(usual, bound < 5 * Math.max(usual, span) ? 1.3 * bound : span);
  }

  /** The values that the axis must hold. Those next to the first failure run off to infinity. */
  private DoubleStream shown() {
    double farthest = farthest();
    double nearest =
        estimate()
            .map(threshold -> (profile.firstFailure() - threshold) / 3)
            .orElse(farthest / 500);
    return IntStream.range(0, profile.values().length)
        .filter(i -> gap(i) >= nearest && gap(i) <= farthest)
        .mapToDouble(i -> profile.values()[i])
        .filter(Double::isFinite);
  }

  private double gap(int index) {
    return profile.firstFailure() - profile.thresholds()[index];
  }
}
