package io.runout.report.dataset;

import io.runout.report.plot.Series;
import io.runout.report.text.NumberStyle;
import io.runout.study.schema.Key;
import io.runout.study.schema.Sections;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import java.util.Arrays;
import java.util.List;

/**
 * A law y = coefficient × x^exponent that a study states.
 *
 * @param percent whether the law gives a fraction while the y column is in percent
 * @param label empty to write the formula
 */
public record PowerLaw(double coefficient, double exponent, boolean percent, String label) {
  private static final int CORNERS = 120;
  private static final Key<Double> COEFFICIENT =
      Key.required("coefficient", Types.POSITIVE, "The law's y where x is 1.");
  private static final Key<Double> EXPONENT =
      Key.required("exponent", Types.NUMBER, "The power of x.");
  private static final Key<Boolean> PERCENT =
      Key.optional(
          "percent",
          Types.BOOLEAN,
          "Whether the law gives a fraction while the y column is in percent. Default: false.");
  private static final Key<String> LABEL =
      Key.optional("label", Types.TEXT, "The law's name in the legend. Default: its formula.");

  public static final Type<PowerLaw> TYPE =
      Sections.of("a power law", List.of(COEFFICIENT, EXPONENT, PERCENT, LABEL))
          .map(
              fields ->
                  new PowerLaw(
                      fields.get(COEFFICIENT),
                      fields.get(EXPONENT),
                      fields.getOr(PERCENT, false),
                      fields.getOr(LABEL, "")));

  /** The law's line between two positive values of x. The first law is solid, the others dashed. */
  public Series.Line line(double from, double to, boolean isFirst, NumberStyle numbers) {
    double[] x = new double[CORNERS];
    Arrays.setAll(
        x, i -> i == CORNERS - 1 ? to : from * StrictMath.pow(to / from, i / (CORNERS - 1.0)));
    double[] y =
        Arrays.stream(x)
            .map(value -> (percent ? 100 : 1) * coefficient * StrictMath.pow(value, exponent))
            .toArray();
    String formula =
        "y = "
            + numbers.exact(coefficient)
            + " x^{"
            + numbers.exact(exponent, false)
            + "}"
            + (percent ? " × " + numbers.percent(1) : "");
    return new Series.Line(
        label.isEmpty() ? formula : label,
        Series.NEUTRAL,
        isFirst ? Series.Stroke.MAIN : Series.Stroke.SECONDARY,
        x,
        y);
  }
}
