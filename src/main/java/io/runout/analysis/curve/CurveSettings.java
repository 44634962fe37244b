package io.runout.analysis.curve;

import io.runout.analysis.inference.LimitName;
import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.law.Lognormal;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fixed;
import io.runout.study.AnalysisSpec;
import io.runout.study.EstimatorSpec;
import io.runout.study.Location;
import io.runout.study.ModelSpec;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a study asks of a curve, with the defaults filled in. */
public record CurveSettings(Fields fields, ModelSpec model, EstimatorSpec estimator) {
  public Relation relation() {
    return fields.getOr(CurveKind.RELATION, Relation.POWER);
  }

  public boolean isWeibull() {
    return model.family().text().equals("weibull");
  }

  public boolean isLeastSquares() {
    return estimator.method() == EstimatorSpec.Method.LEAST_SQUARES;
  }

  /** The symbol of the life that the coefficient belongs to. */
  public String lifeSymbol() {
    return inReversals() ? "(2N)" : "N";
  }

  Message lawTitle() {
    return Message.of(isWeibull() ? "curve.law.weibull" : "curve.law.lognormal");
  }

  boolean inReversals() {
    return fields.getOr(CurveKind.FORM, "").equals("reversals");
  }

  public List<Double> percentiles() {
    return fields.getOr(CurveKind.PERCENTILES, List.of(10.0, 50.0, 90.0)).stream()
        .distinct()
        .toList();
  }

  public boolean hasBounds() {
    return estimator.bounds() != EstimatorSpec.BoundsMethod.NONE;
  }

  /** Whether it has the simultaneous band and the lack-of-fit test. */
  public boolean hasBand() {
    return isLeastSquares() && relation() != Relation.STRAIN_LIFE;
  }

  /** The design curve's survival and confidence, if there is to be one. */
  public Optional<LimitName> design() {
    return fields
        .getOr(CurveKind.DESIGN, hasBounds() ? List.of(LimitName.R90C90) : List.of())
        .stream()
        .findFirst();
  }

  LocationScaleLaw law() {
    return isWeibull() ? Weibull.LAW : Lognormal.LAW;
  }

  /** The parameters that are given for a group, as they are reported. */
  Fixed fixed(String group) {
    Map<String, Double> values = new HashMap<>();
    model
        .fixed()
        .forEach(
            (name, given) -> given.of(group).ifPresent(value -> values.put(name.text(), value)));
    return new Fixed(values);
  }

  /** The quantities of each fitted line that describe its shape and scatter. */
  public List<String> parameters() {
    List<String> names = new ArrayList<>(List.of("intercept", "slope"));
    if (relation() == Relation.QUADRATIC) {
      names.add("curvature");
    }
    names.add("sigma");
    if (isWeibull()) {
      names.add("shape");
    }
    if (relation() == Relation.RANDOM_FATIGUE_LIMIT) {
      names.addAll(List.of("fatigue-limit", "fatigue-limit-sigma"));
    } else if (relation() != Relation.QUADRATIC) {
      names.addAll(List.of("coefficient", "exponent"));
    }
    return names;
  }

  /** Reports the choices that do not go together. */
  void check(List<Group> groups, Problems problems) {
    checkEstimator(problems);
    checkFixed(groups, problems);
    boolean parts = relation() == Relation.STRAIN_LIFE;
    for (Key<?> key :
        List.<Key<?>>of(CurveKind.ELASTIC, CurveKind.PLASTIC, CurveKind.MIN_PLASTIC)) {
      refuse(
          !parts && fields.has(key),
          fields.at(key),
          "'" + key.name() + "' belongs to a strain-life curve",
          "Add 'relation: strain-life', or remove it.",
          problems);
    }
    refuse(
        parts && !fields.has(CurveKind.ELASTIC) && !fields.has(CurveKind.PLASTIC),
        fields.at(CurveKind.RELATION),
        "a strain-life curve needs the parts of the strain",
        "Name a column in 'elastic', 'plastic' or both. The dataset's 'load' is the total strain.",
        problems);
    refuse(
        fields.has(CurveKind.FORM) && !parameters().contains("coefficient"),
        fields.at(CurveKind.FORM),
        "this relation has no coefficient for 'form' to change",
        "Remove 'form'.",
        problems);
    refuse(
        fields.has(CurveKind.LEVEL) && (parts || !isLeastSquares()),
        fields.at(CurveKind.LEVEL),
        "'level' is for the lack-of-fit test, which this analysis does not have",
        "Remove it, or fit a 'power' or 'quadratic' relation with 'estimator: least-squares'.",
        problems);
    refuse(
        design().isPresent() && !hasBounds(),
        fields.at(CurveKind.DESIGN),
        "a design curve is a confidence bound, and the estimator has 'bounds: none'",
        "Remove one of the two.",
        problems);
  }

  private void checkEstimator(Problems problems) {
    Location method = fields.at(AnalysisSpec.ESTIMATOR);
    Location bounds = estimator.fields().at(EstimatorSpec.BOUNDS);
    boolean exact = estimator.bounds() == EstimatorSpec.BoundsMethod.T;
    refuse(
        estimator.method() == EstimatorSpec.Method.RANK_REGRESSION,
        method,
        "rank regression cannot fit a curve",
        "Use 'mle' or 'least-squares'.",
        problems);
    refuse(
        estimator.correctsBias(),
        method,
        "'bias-correction' does not apply to a curve",
        "Use an estimator without it.",
        problems);
    refuse(
        isLeastSquares() && isWeibull(),
        method,
        "least squares and its t intervals assume lognormal scatter",
        "Use 'model: lognormal', or 'estimator: mle'.",
        problems);
    refuse(
        isLeastSquares() && relation() == Relation.RANDOM_FATIGUE_LIMIT,
        method,
        "least squares cannot fit a random fatigue limit",
        "Use 'estimator: mle'.",
        problems);
    refuse(
        isLeastSquares() && hasBounds() && !exact,
        bounds,
        "least squares has exact 't' bounds, and no others",
        "Remove 'bounds', or use 'method: mle'.",
        problems);
    refuse(
        !isLeastSquares() && exact,
        bounds,
        "'t' bounds belong to least squares",
        "Remove 'bounds', or use 'method: least-squares'.",
        problems);
  }

  private void checkFixed(List<Group> groups, Problems problems) {
    List<String> fixable =
        relation().fixable().stream()
            .filter(name -> !isLeastSquares() || name.equals("slope"))
            .toList();
    for (Name name : model.fixed().keySet()) {
      if (!fixable.contains(name.text())) {
        problems.add(
            name.at(),
            "'" + name.text() + "' cannot be fixed in this curve",
            fixable.isEmpty()
                ? "Remove 'fixed'."
                : "Remove it. This curve can fix: " + String.join(", ", fixable) + ".");
        continue;
      }
      for (Group group : groups) {
        double value = fixed(group.name()).getOr(name.text(), Double.NaN);
        boolean slope = name.text().equals("slope");
        refuse(
            Double.isNaN(value),
            name.at(),
            "'" + name.text() + "' has no value for group '" + group.name() + "'",
            "Add one, or name the groups to analyse with 'groups'.",
            problems);
        refuse(
            slope && value >= 0,
            name.at(),
            "'slope' must be below zero, since life falls with load",
            "For S^m N = C, write minus m, such as -3.",
            problems);
        refuse(
            !slope && value <= 0,
            name.at(),
            "'" + name.text() + "' must be above zero",
            "Give the scatter in decimal logs, such as 0.2.",
            problems);
      }
    }
  }

  private static void refuse(
      boolean wrong, Location at, String message, String remedy, Problems problems) {
    if (wrong) {
      problems.add(at, message, remedy);
    }
  }
}
