package io.runout.report.fitfigure;

import io.runout.analysis.fit.FittedCurves;
import io.runout.analysis.plan.Plan;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.AxisKeys;
import io.runout.report.plot.Figure;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;

/** The figures that show a function of life. */
enum LifeFigure {
  PROBABILITY_PLOT(
      FittedCurves.Kind.DISTRIBUTION,
      "Failures at their plotting positions, with the fitted line and its band, on probability paper."),
  DENSITY(FittedCurves.Kind.DENSITY, "The probability density f(t)."),
  DISTRIBUTION(FittedCurves.Kind.DISTRIBUTION, "The probability of failure F(t)."),
  RELIABILITY(FittedCurves.Kind.RELIABILITY, "The reliability R(t), on a linear or a log scale."),
  HAZARD(FittedCurves.Kind.HAZARD, "The hazard rate h(t)."),
  CUMULATIVE_HAZARD(FittedCurves.Kind.CUMULATIVE_HAZARD, "The cumulative hazard H(t).");

  final FittedCurves.Kind function;
  private final String description;

  LifeFigure(FittedCurves.Kind function, String description) {
    this.function = function;
    this.description = description;
  }

  /** The name of the function that it shows. */
  Message title() {
    return Message.of("figure.function." + Types.spell(function));
  }

  /** Whether it shows a rate, so that a fraction failed has no height on it. */
  boolean isRate() {
    return this == DENSITY || this == HAZARD;
  }

  boolean isProbability() {
    return !isRate() && this != CUMULATIVE_HAZARD;
  }

  /** The height at which a fraction failed stands, on a figure that shows no rate. */
  double height(double failed) {
    return this == RELIABILITY
        ? 1 - failed
        : this == CUMULATIVE_HAZARD ? -StrictMath.log1p(-failed) : failed;
  }

  ExhibitKind<Figure> kind() {
    return new LifeKind(this);
  }

  private record LifeKind(LifeFigure figure) implements ExhibitKind<Figure> {
    @Override
    public String name() {
      return Types.spell(figure);
    }

    @Override
    public String description() {
      return figure.description;
    }

    @Override
    public List<String> shows() {
      return List.of("fit");
    }

    @Override
    public List<Key<?>> keys() {
      List<Key<?>> keys =
          new ArrayList<>(
              List.of(
                  ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, AxisKeys.X, AxisKeys.Y, FitKeys.BANDS));
      if (figure != HAZARD) {
        keys.add(FitKeys.POINTS);
      }
      if (!figure.isRate()) {
        keys.addAll(List.of(FitKeys.ORIGINS, FitKeys.RANK_LIMITS, FitKeys.KAPLAN_MEIER));
      }
      if (figure == PROBABILITY_PLOT) {
        keys.addAll(List.of(FitKeys.PAPER, FitKeys.SUBTRACT_THRESHOLD));
      }
      return keys;
    }

    @Override
    public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
      if (figure.isProbability()) {
        AxisKeys.checkProbabilities(
            spec.fields(), AxisKeys.Y, figure == PROBABILITY_PLOT, problems);
      }
    }

    @Override
    public Figure make(Request request) {
      return LifePlot.of(figure, request);
    }
  }
}
