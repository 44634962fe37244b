package io.runout.report.fitfigure;

import static io.runout.report.plot.Shown.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.Studies;
import io.runout.message.Wording;
import io.runout.report.exhibit.Exhibit;
import io.runout.report.plot.Drawing;
import io.runout.report.plot.Figure;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.report.plot.Shown;
import io.runout.report.text.NumberStyle;
import io.runout.study.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Outside values are from R's survival package (survreg, vcov, survfit with log-log limits) and
 * qbeta.
 */
class FitFiguresTest {
  private static final double SHAPE = 4.579889889;
  private static final double SCALE = 244.789283335;
  private static final String STUDY =
      """
      title: Bearings
      datasets:
        d: {failures: [152, 172, 173, 193, 205, 216, 235, 262], runouts: [180, 280, 280], unit: h}
      models:
        shifted: {family: weibull-3p, fixed: {threshold: 100}}
        given: {family: weibull, fixed: {shape: 2, scale: 300}}
      estimators:
        fisher: {bounds: fisher}
        lower: {bounds: fisher, sides: lower}
      analyses:
        fit: {dataset: d, model: weibull, estimator: fisher, tests: []}
        low: {dataset: d, model: weibull, estimator: lower, tests: []}
        three: {dataset: d, model: weibull-3p, tests: []}
        shifted: {dataset: d, model: shifted, tests: []}
        given: {model: given}
      """;

  @TempDir Path folder;

  private Plot plot(String keys) {
    return Shown.of(folder, STUDY + "figures:\n  f: {" + keys + "}\n").plot();
  }

  @Test
  void thePaperShowsAdjustedMedianRanksTheirLimitsAndTheRunouts() {
    Plot plot = plot("kind: probability-plot, analyses: fit, rank-limits: true");
    Series.Points points = series(plot, Series.Points.class).get(0);
    assertThat(points.x()).containsExactly(152, 172, 173, 193, 205, 216, 235, 262);
    assertThat(points.y()[0]).isCloseTo(0.061069089338, within(1e-9));
    // After the run-out at 180 Johnson's rank is 3 + 9/8.
    assertThat(points.y()[3]).isCloseTo(0.3348127982, within(1e-9));
    Series.Bars bars = series(plot, Series.Bars.class).get(0);
    assertThat(new double[] {bars.lower()[0], bars.upper()[0]})
        .containsExactly(new double[] {0.002298972214, 0.284914152918}, within(1e-9));
    assertThat(series(plot, Series.Runouts.class).get(0).counts()).containsExactly(1, 2);
    assertThat(series(plot, Series.Rule.class).get(0).at())
        .isCloseTo(1 - Math.exp(-1), within(1e-15));
    assertThat(plot.x().label()).isEqualTo("Life (h)");
  }

  private static List<List<String>> box(Plot plot) {
    return series(plot, Series.Box.class).get(0).rows().stream()
        .map(Series.Box.Row::cells)
        .toList();
  }

  @Test
  void theBoxListsOneFitAndTabulatesSeveral() {
    assertThat(box(plot("kind: probability-plot, analyses: fit")))
        .map(cells -> cells.get(0))
        .containsExactly("β = 4.580", "η = 244.8 h", "n = 11", "8 failures", "3 run-outs");
    assertThat(box(plot("kind: probability-plot, analyses: [fit, three, given]")))
        .containsExactly(
            // A model with no data has no unit, so its scale is not put under one.
            List.of("β", "η (h)", "η", "n", "Failures", "Run-outs"),
            List.of("4.580", "244.8", "", "11", "8", "3"),
            List.of("", "", "", "11", "8", "3"),
            List.of("2 (fixed)", "", "300 (fixed)", "", "", ""));
  }

  @Test
  void strengthsAreDrawnInTheirOwnWordsAndInGerman() {
    Shown shown =
        Shown.of(
            folder,
            STUDY.replace("unit: h", "unit: MPa")
                + "figures:\n  f: {kind: probability-plot, analyses: fit}\n");
    assertThat(shown.plot().x().label()).isEqualTo("Strength (MPa)");
    assertThat(shown.plot().y().label()).isEqualTo("Probability of fracture");
    NumberStyle german = new NumberStyle(4, ',').in(Wording.of("de", Map.of()));
    Figure figure = shown.exhibits().figures(shown.results(), german).get(0).content();
    assertThat(Drawing.of(figure, german).svg("f"))
        .contains(
            "Festigkeit (MPa)", "Bruchwahrscheinlichkeit (%)", "Ungebrochen", "4,580", "8 Brüche");
  }

  @Test
  void theBandOnPaperHoldsTheBoundsOnLife() {
    Plot plot = plot("kind: probability-plot, analyses: fit");
    Series.Band band = series(plot, Series.Band.class).get(0);
    for (int i = 0; i < band.x().length; i++) {
      double offset = Math.log(-Math.log1p(-band.y()[i])) / SHAPE;
      double se =
          Math.sqrt(
              0.0059634522496 - 2 * offset * 0.0005721335208 + offset * offset * 0.0800748215967);
      assertThat(band.x()[i])
          .isCloseTo(
              SCALE * Math.exp(offset + (i < band.x().length / 2 ? -1 : 1) * 1.959963985 * se),
              withinPercentage(1e-3));
    }
    assertThat(plot.caption()).contains("two-sided 95% Fisher bounds");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probability-plot",
        "density",
        "distribution",
        "reliability",
        "hazard",
        "cumulative-hazard"
      })
  void eachCurveFollowsItsFormulaAcrossTheFrame(String kind) {
    Plot plot = plot("kind: " + kind + ", analyses: fit");
    Series.Line line = series(plot, Series.Line.class).get(0);
    for (int i = 0; i < line.x().length; i++) {
      double cumulative = Math.pow(line.x()[i] / SCALE, SHAPE);
      double hazard = SHAPE / SCALE * Math.pow(line.x()[i] / SCALE, SHAPE - 1);
      double expected =
          switch (kind) {
            case "density" -> hazard * Math.exp(-cumulative);
            case "reliability" -> Math.exp(-cumulative);
            case "hazard" -> hazard;
            case "cumulative-hazard" -> cumulative;
            default -> 1 - Math.exp(-cumulative);
          };
      assertThat(line.y()[i]).isCloseTo(expected, within(1e-12 + 1e-5 * expected));
    }
    assertThat(line.x()[line.x().length - 1]).isCloseTo(plot.x().max(), withinPercentage(1e-9));
    assertThat(Drawing.of(plot, NumberStyle.DEFAULT).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"reliability, -1", "distribution, 1", "cumulative-hazard, 1"})
  void aLowerBoundOnLifeIsShadedOnTheSafeSide(String kind, int side) {
    Series.Band band = series(plot("kind: " + kind + ", analyses: low"), Series.Band.class).get(0);
    int middle = band.x().length / 4;
    double cumulative = Math.pow(band.x()[middle] / SCALE, SHAPE);
    double estimate =
        kind.equals("reliability")
            ? Math.exp(-cumulative)
            : kind.equals("distribution") ? 1 - Math.exp(-cumulative) : cumulative;
    double[] offsets =
        DoubleStream.of(band.y()[middle], band.y()[band.y().length - 1 - middle])
            .map(y -> side * (y - estimate))
            .sorted()
            .toArray();
    assertThat(offsets[0]).isCloseTo(0, within(1e-6));
    assertThat(offsets[1]).isGreaterThan(0.05);
  }

  @Test
  void kaplanMeierStepsAndTheirBandReplaceThePoints() {
    Plot plot = plot("kind: reliability, analyses: fit, kaplan-meier: true");
    Series.Line steps =
        series(plot, Series.Line.class).stream()
            .filter(line -> line.stroke() == Series.Stroke.STEPS)
            .findFirst()
            .orElseThrow();
    assertThat(steps.x()).endsWith(262, 280);
    assertThat(new double[] {steps.y()[0], steps.y()[4], steps.y()[9]})
        .containsExactly(new double[] {1, 0.6233766234, 0.2077922078}, within(1e-9));
    assertThat(series(plot, Series.Band.class))
        .singleElement()
        .satisfies(
            band -> {
              assertThat(band.x()).startsWith(152, 172, 172);
              assertThat(new double[] {band.y()[1], band.y()[band.y().length - 1]})
                  .containsExactly(new double[] {0.50808020577, 0.9866738227}, within(1e-9));
            });
    assertThat(series(plot, Series.Points.class)).isEmpty();
  }

  @Test
  void sharedPointsAreDrawnOnceAndWhatIsNotEstimableHasNoLine() {
    Plot plot = plot("kind: probability-plot, analyses: [three, fit, given], bands: false");
    assertThat(series(plot, Series.Points.class)).hasSize(1);
    assertThat(series(plot, Series.Runouts.class)).hasSize(1);
    assertThat(series(plot, Series.Line.class))
        .extracting(Series.Line::style)
        .containsExactly(1, 2);
    assertThat(series(plot, Series.Band.class)).isEmpty();
    assertThat(plot.series()).anyMatch(one -> one.label().endsWith("(not estimable)"));
  }

  @Test
  void subtractingTheThresholdMakesTheLineStraight() {
    Plot plot = plot("kind: probability-plot, analyses: shifted, subtract-threshold: true");
    assertThat(series(plot, Series.Points.class).get(0).x()).startsWith(52, 72);
    Series.Line line = series(plot, Series.Line.class).get(0);
    DoubleBinaryOperator slope =
        (i, j) ->
            Math.log(Math.log1p(-line.y()[(int) j]) / Math.log1p(-line.y()[(int) i]))
                / Math.log(line.x()[(int) j] / line.x()[(int) i]);
    assertThat(slope.applyAsDouble(0, 60))
        .isCloseTo(slope.applyAsDouble(60, 150), withinPercentage(1e-6));
  }

  @Test
  void limitsOfRequirementsStandWhereTheyBelong() {
    String limits =
        """
        requirements:
          - {analysis: fit, quantity: B1, at-least: 20}
          - {analysis: fit, quantity: R(100), at-least: 0.95}
          - {analysis: fit, quantity: shape, at-least: 2}
          - {analysis: low, quantity: B5, at-least: 30}
        figures:
          f: {kind: reliability, analyses: fit}
          g: {kind: probability-plot, analyses: fit}
        """;
    List<Exhibit<Figure>> figures = Shown.of(folder, STUDY + limits).figures();
    assertThat(series((Plot) figures.get(0).content(), Series.Target.class))
        .containsExactly(
            new Series.Target("B_{1} ≥ 20 h", 20, 0.99),
            new Series.Target("R(100 h) ≥ 0.95", 100, 0.95));
    assertThat(((Plot) figures.get(1).content()).x().min()).isLessThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kind: probability-plot, y-axis: {max: 99} | is a probability",
        "kind: probability-plot, y-axis: {scale: log} | cannot be changed",
        "kind: hazard, x-axis: {min: 5, max: 2} | not above",
        "kind: hazard, x-axis: {min: 0, scale: log} | above zero",
        "kind: threshold-profile, analyses: fit | no single threshold"
      })
  void mistakesAreNamed(String keys, String message) {
    assertThat(Studies.problems(folder, STUDY + "figures:\n  f: {" + keys + "}\n"))
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains(message);
  }

  @Test
  void eachFlawPopulationSharesItsStyleWithTheFailuresThatItCaused() {
    Plot plot =
        Shown.of(
                folder,
                """
        title: Flaws
        datasets:
          d:
            columns: [t, origin]
            rows: [[10, pore], [14, pore], [19, slip], [23, pore], [27, slip], [31, slip], [36, slip]]
            value: t
            mode: origin
        analyses:
          fit: {dataset: d, model: concurrent, tests: []}
        figures:
          f: {kind: probability-plot, bands: false}
        """)
            .plot();
    List<Series.Line> lines = series(plot, Series.Line.class);
    assertThat(lines).extracting(Series.Line::style).hasSize(3).doesNotHaveDuplicates();
    assertThat(series(plot, Series.Points.class))
        .hasSize(2)
        .allSatisfy(
            points -> {
              assertThat(lines)
                  .anyMatch(
                      line ->
                          line.label().equals(points.label()) && line.style() == points.style());
              assertThat(points.x())
                  .containsExactly(
                      points.label().equals("pore")
                          ? new double[] {10, 14, 23}
                          : new double[] {19, 27, 31, 36});
            });
    // At the frame's right edge, a specimen survives only if it survives both flaws.
    double[] surviving =
        lines.stream().mapToDouble(line -> 1 - line.y()[line.y().length - 1]).toArray();
    assertThat(surviving[0]).isCloseTo(surviving[1] * surviving[2], within(1e-12));
  }

  @Test
  void theProfilePeaksAtTheEstimate() {
    Shown shown =
        Shown.of(
            folder,
            """
        title: Threshold
        datasets:
          d: {failures: [118, 131, 142, 150, 157, 166, 171, 180, 189, 196, 207, 219, 233, 251, 284]}
        analyses:
          fit: {dataset: d, model: weibull-3p, tests: []}
        figures:
          f: {kind: threshold-profile}
        """);
    Series.Points peak = series(shown.plot(), Series.Points.class).get(0);
    // SciPy: weibull_min.fit and its log-likelihood; the level lies chi2.ppf(0.95, 1) / 2 below.
    assertThat(
            new double[] {
              peak.x()[0], peak.y()[0], series(shown.plot(), Series.Rule.class).get(0).at()
            })
        .containsExactly(new double[] {110.9388, -77.2792, -79.2000}, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "4, 2", "7, 2", "20, 5", "40, 6"})
  void aShortStudyGetsFewClearFigures(int groups, int figures) {
    String rows =
        IntStream.range(0, 4 * groups)
            .mapToObj(i -> "[g" + i / 4 + ", " + (10 + i / 4 + 3 * (i % 4)) + "]")
            .collect(Collectors.joining(", "));
    List<Exhibit<Figure>> shown =
        Shown.of(
                folder,
                "title: T\ndatasets:\n  d: {columns: [g, t], rows: ["
                    + rows
                    + "], value: t, group: g}\nanalyses:\n  a: {dataset: d, model: weibull, tests: []}\n")
            .figures();
    assertThat(shown)
        .hasSize(figures)
        .allSatisfy(
            figure -> {
              assertThat(series((Plot) figure.content(), Series.Line.class)).hasSizeLessThan(5);
              assertThat(Drawing.of(figure.content(), NumberStyle.DEFAULT).warnings()).isEmpty();
            });
    assertThat(shown.get(figures - 1).content().caption().contains("show 24 of the 40 groups"))
        .isEqualTo(groups > 24);
  }

  @Test
  void aFigureOfVeryManyCurvesSaysWhatItLeavesOut() {
    String scales =
        IntStream.rangeClosed(1, 120)
            .mapToObj(i -> "g" + i + ": " + i)
            .collect(Collectors.joining(", "));
    Plot plot =
        Shown.of(
                folder,
                "title: T\nmodels:\n  m: {family: exponential, fixed: {scale: {"
                    + scales
                    + "}}}\nanalyses:\n  a: {model: m}\nfigures:\n  f: {kind: reliability}\n")
            .plot();
    assertThat(series(plot, Series.Line.class)).hasSize(100);
    assertThat(plot.caption()).contains("the first 100 of 120 curves");
  }
}
