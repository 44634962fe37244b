package io.runout.analysis.curve;

import io.runout.analysis.inference.Inference;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.Query;
import io.runout.message.Amount;
import io.runout.message.Message;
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
              Message.of("curve.few-failures")
                  .with("count", Amount.exact(failures))
                  .with("parameters", free)));
    }
    for (int i = 0; i < lines.size(); i++) {
      caveats.addAll(lines.get(i).fit().caveats());
      shape(lines.get(i).curve(), settings.relation().parts().get(i), caveats);
    }
    double unused = data.all().size() - lines.get(lines.size() - 1).fit().data().size();
    if (unused > 0) {
      caveats.add(
          new Caveat(
              "rows-left-out",
              Message.of(
                      lines.size() == 2
                          ? "curve.left-out-of-plastic"
                          : "curve.left-out-of-parabola")
                  .with("count", Amount.exact(unused))));
    }
    if (quantities.stream()
        .anyMatch(
            quantity ->
                quantity.name().equals("lack-of-fit")
                    && quantity.field(QuantityName.Field.P).orElse(1.0) < LEVEL)) {
      caveats.add(new Caveat("rejected-fit", Message.of("curve.rejected-fit")));
    }
    extrapolation(quantities, wanted).ifPresent(caveats::add);
    caveats.addAll(Inference.warnings(quantities));
    return caveats.stream().distinct().toList();
  }

  /** Whether the curve has the shape that its relation stands for. */
  private void shape(CurveFit fit, String part, List<Caveat> caveats) {
    if (!(fit.curve() instanceof Polynomial curve)) {
      return;
    }
    LifeModel model = fit.fit().model();
    double turn = curve.turningLoad(model);
    if (turn > range.lowestLoad() && turn < range.highestLoad()) {
      caveats.add(
          new Caveat(
              "curve-turns",
              Message.of(
                      model.parameter(Polynomial.CURVATURE) > 0
                          ? "curve.turns-upwards"
                          : "curve.turns-downwards")
                  .with("load", Amount.computed(turn))));
    } else if (fit.slope() + 2 * fit.fit().estimate().se(other -> other.parameter(Curve.SLOPE))
        >= 0) {
      caveats.add(
          new Caveat("flat-curve", Message.of("curve.flat." + (part.isEmpty() ? "load" : part))));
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
                Message.of("curve.extrapolation")
                    .with("quantities", Inference.listed(far))
                    .with("count", far.size())
                    .with("lowest", Amount.exact(range.lowestLoad()))
                    .with("highest", Amount.exact(range.highestLoad())),
                far));
  }
}
