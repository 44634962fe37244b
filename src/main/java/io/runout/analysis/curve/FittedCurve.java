package io.runout.analysis.curve;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.Quantity;
import io.runout.data.Dataset;
import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.Limits;
import io.runout.stats.curve.CurveBounds;
import io.runout.stats.curve.StrainLife;
import io.runout.study.EstimatorSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One group's relation between load and life: a fitted line or, for strain-life, the sum of two.
 */
final class FittedCurve {
  private final List<FittedLine> lines;
  private final @Nullable StrainLife strainLife;

  private FittedCurve(List<FittedLine> lines) {
    this.lines = lines;
    strainLife =
        lines.size() == 2 ? new StrainLife(lines.get(0).curve(), lines.get(1).curve()) : null;
  }

  /** Fits it, or throws a {@link NotEstimableException}. */
  static FittedCurve of(CurveSettings settings, Dataset dataset, CurveData data) {
    List<FittedLine> lines = new ArrayList<>();
    for (String part : settings.relation().parts()) {
      try {
        FittedLine line =
            FittedLine.of(
                settings, dataset, data.group().name(), data.lines().get(lines.size()).lives());
        if (!part.isEmpty() && line.curve().slope() >= 0) {
          throw new NotEstimableException(Message.of("curve.rises-with-strain"));
        }
        lines.add(line);
      } catch (NotEstimableException e) {
        throw part.isEmpty()
            ? e
            : new NotEstimableException(
                Message.sentences(Message.of("curve.no-line." + part), e.why()));
      }
    }
    return new FittedCurve(lines);
  }

  /** The same curve with other bounds. */
  FittedCurve with(EstimatorSpec.BoundsMethod method) {
    return new FittedCurve(lines.stream().map(line -> line.with(method)).toList());
  }

  List<FittedLine> lines() {
    return lines;
  }

  /** The only line, or the elastic one. */
  FittedLine first() {
    return lines.get(0);
  }

  /** The failures of the line that has the fewest. */
  double failures() {
    return lines.stream().mapToDouble(line -> line.fit().data().failed()).min().orElseThrow();
  }

  double transitionLife() {
    return Objects.requireNonNull(strainLife).transitionLife();
  }

  double life(double share, double load) {
    return strainLife == null ? first().curve().life(share, load) : strainLife.life(share, load);
  }

  /** The same as a quantity, which for a single line has a standard error. */
  Quantity life(String name, double share, double load) {
    return strainLife == null
        ? first().life(name, share, load)
        : Quantity.of(name, life(share, load));
  }

  double strength(double share, double life) {
    return strainLife == null
        ? first().curve().strength(share, life)
        : strainLife.strength(share, life);
  }

  /** The same as a quantity, which for a single line has a standard error. */
  Quantity strength(String name, double share, double life) {
    return strainLife == null
        ? first().strength(name, share, life)
        : Quantity.of(name, strength(share, life));
  }

  CurveBounds bounds() {
    return strainLife == null
        ? first().bounds()
        : strainLife.bounds(first().bounds(), lines.get(1).bounds());
  }

  /**
   * The design curve's strength at a life, or its life at a load: the lower bound on that
   * percentile.
   */
  Limits design(LimitName design, boolean isStrength, double at) {
    Confidence confidence = Confidence.oneSided(design.confidence(), -1);
    Limits limits =
        isStrength
            ? bounds().strength(design.below(), at, confidence)
            : bounds().life(design.below(), at, confidence);
    if (limits.lower() == 0) {
      throw new NotEstimableException(Message.of("curve.design-not-reached"));
    }
    return limits;
  }
}
