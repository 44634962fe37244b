package io.runout.analysis.curve;

import io.runout.analysis.inference.Inference;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.message.Digits;
import io.runout.stats.Caveat;
import io.runout.stats.curve.Curve;
import io.runout.stats.curve.CurveFit;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.model.LifeModel;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The warnings that go with one group's curve. */
record CurveCaveats(CurveSettings settings, CurveData data, FittedCurve fitted, TestedRange range) {
  private static final double LEVEL = 0.05;

  List<Caveat> of(List<Quantity> quantities, List<String> wanted) {
    List<Caveat> caveats = new ArrayList<>();
    List<FittedLine> lines = fitted.lines();
    double failures = fitted.failures();
    int free = lines.get(0).fit().freeParameters();
    if (failures < 2 * free + 1) {
      caveats.add(
          new Caveat(
              "few-failures",
              "The curve rests on "
                  + Inference.failures(failures)
                  + " for "
                  + free
                  + " free parameters. Go by the bounds, not the estimates."));
    }
    for (int i = 0; i < lines.size(); i++) {
      caveats.addAll(lines.get(i).fit().caveats());
      shape(lines.get(i).curve(), settings.relation().prefixes().get(i), caveats);
    }
    double unused = data.all().size() - lines.get(lines.size() - 1).fit().data().size();
    if (unused > 0) {
      caveats.add(
          new Caveat(
              "rows-left-out",
              QuantityName.number(unused)
                  + (unused == 1 ? " specimen is" : " specimens are")
                  + (lines.size() == 2
                      ? " left out of the plastic line, for too little plastic strain."
                      : " left out: a run-out so far below the failures would bend the parabola for no physical reason.")));
    }
    if (quantities.stream()
        .anyMatch(
            quantity ->
                quantity.name().equals("lack-of-fit")
                    && quantity.field(QuantityName.Field.P).orElse(1.0) < LEVEL)) {
      caveats.add(
          new Caveat(
              "rejected-fit",
              "The lack-of-fit test rejects this relation at the 5% level: the levels’ mean lives stray from the curve by more than their scatter explains. Try another 'relation'."));
    }
    extrapolation(quantities, wanted).ifPresent(caveats::add);
    caveats.addAll(Inference.warnings(quantities));
    return caveats.stream().distinct().toList();
  }

  /** Whether the curve has the shape that its relation stands for. */
  private void shape(CurveFit fit, String prefix, List<Caveat> caveats) {
    if (!(fit.curve() instanceof Polynomial curve)) {
      return;
    }
    LifeModel model = fit.fit().model();
    double turn = curve.turningLoad(model);
    if (turn > range.lowestLoad() && turn < range.highestLoad()) {
      caveats.add(
          new Caveat(
              "curve-turns",
              "The parabola turns at a load of "
                  + Digits.rounded(turn, 4)
                  + ", inside the tested range. No life is given "
                  + (model.parameter(Polynomial.CURVATURE) > 0 ? "above" : "below")
                  + " that load, where it would rise with load. Use 'relation: power' or 'random-fatigue-limit'."));
    } else if (fit.slope() + 2 * fit.fit().estimate().se(other -> other.parameter(Curve.SLOPE))
        >= 0) {
      caveats.add(
          new Caveat(
              "flat-curve",
              "The data do not show clearly that life falls with "
                  + (prefix.isEmpty() ? "load" : prefix.replace(".", " strain"))
                  + ", so strengths are barely determined, if at all. Test a wider range of loads."));
    }
  }

  /** Only what the study asks for counts; the tables mark the rest. */
  private Optional<Caveat> extrapolation(List<Quantity> quantities, List<String> wanted) {
    Fields fields = settings.fields();
    List<String> far =
        quantities.stream()
            .filter(
                quantity ->
                    wanted.contains(quantity.name())
                        ? range.extrapolates(quantity)
                        : range.isOutside(quantity))
            .map(Quantity::name)
            .filter(
                name ->
                    wanted.contains(name)
                        || fields.has(
                            Query.onCurve(name).orElseThrow().isStrength()
                                ? CurveKind.LIVES
                                : CurveKind.AT))
            .toList();

    return far.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Caveat(
                "extrapolation",
                Inference.listed(far)
                    + (far.size() == 1 ? " lies" : " lie")
                    + " outside the tested loads that the curve rests on, "
                    + QuantityName.number(range.lowestLoad())
                    + " to "
                    + QuantityName.number(range.highestLoad())
                    + ", or beyond the longest test. Out there a result rests on the choice of relation, which its bounds do not allow for.",
                far));
  }
}
