package io.runout.report.fittable;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.AnalysisResult;
import io.runout.build.CheckedStudy;
import io.runout.message.Wording;
import io.runout.report.Exhibits;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.RichText;
import io.runout.study.Problems;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected numbers have closed forms. With the shape fixed at 2, the scale is the root of the
 * sum of squares over the failures, B10 is 0.32459 of it, and its Fisher bounds lie a factor exp(z
 * / (2 √failures)) to each side. With no failures the sum is divided by −ln 0.05.
 */
class FitWordingTest {
  private static final String STUDY =
      """
      datasets:
        pins: {failures: [100000, 700000], unit: cycles}
        bars: {failures: [100, 700], unit: MPa}
        survivors: {runouts: [500, 500], unit: h}
        lots: {columns: [lot, t], rows: [[A, 200], [A, 1400], [B, 100], [B, 700]], value: t, group: lot}
        some: {columns: [lot, t, s], rows: [[A, 5, S], [B, 100, F], [B, 700, F]], value: t, status: s, group: lot}
        none: {columns: [lot, t, s], rows: [[A, 900, S], [B, 500, S], [B, 500, S]], value: t, status: s, group: lot}
      models:
        slope: {family: weibull, fixed: {shape: 2}}
        given: {family: weibull, fixed: {shape: 2, scale: 100}}
      estimators:
        fisher: {bounds: fisher}
      analyses:
      """;
  private static final NumberStyle GERMAN = new NumberStyle(4, ',').in(Wording.of("de", Map.of()));

  @TempDir Path folder;

  private String result(String keys, NumberStyle numbers) {
    AnalysisResult analysis =
        Studies.results(folder, STUDY + "  a: {" + keys + "}").analyses().get("a");
    return RichText.plain(new FitTables().result(analysis, numbers).orElseThrow())
        .replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dataset: pins, model: slope, estimator: fisher | The B10 life, by which 10% fail, is estimated at 162300 cycles (95% bounds 81160 to 324500 cycles).
      dataset: bars, model: slope, estimator: fisher | The characteristic strength is 500.0 MPa (95% bounds 250.0 to 999.8 MPa), and the Weibull modulus is 2 (fixed).
      model: given | By the given model, the B10 life is 32.46.
      dataset: lots, model: given | By the given model, the B10 life is 32.46.
      dataset: survivors, model: slope | No specimen failed: if the fixed parameters hold, the B10 life is at least 132.6 h with 95% confidence.
      dataset: survivors, model: weibull | The B10 life cannot be estimated from these data.
      dataset: lots, model: slope, estimator: fisher | Of the 2 groups, the B10 life is lowest for B, at 162.3 (95% bounds 81.16 to 324.5), and highest for A, at 324.6.
      dataset: some, model: slope, estimator: fisher | Of 2 groups only B gives an estimate: the B10 life is 162.3 (95% bounds 81.16 to 324.5).
      dataset: none, model: slope | No specimen failed in any of 2 groups: if the fixed parameters hold, the lowest bound is that of B, where the B10 life is at least 132.6 with 95% confidence.
      """)
  void givesTheResultInOneSentence(String keys, String sentence) {
    assertThat(result(keys, NumberStyle.DEFAULT)).isEqualTo(sentence);
  }

  @Test
  void givesItInGerman() {
    assertThat(result("dataset: bars, model: slope, estimator: fisher", GERMAN))
        .isEqualTo(
            "Die charakteristische Festigkeit beträgt 500,0 MPa (Vertrauensbereich zu 95 %: 250,0 bis 999,8 MPa), der Weibull-Modul 2 (vorgegeben).");
  }

  @Test
  void noTableOfStrengthsSpeaksOfLives() {
    CheckedStudy study =
        Studies.check(
            folder,
            STUDY
                + """
                    a: {dataset: bars, model: slope, estimator: fisher, tests: []}
                  tables:
                    parameters: {kind: parameters}
                    percentiles: {kind: percentiles}
                    listed: {kind: reliability, at: [200]}
                    each: {kind: reliability}
                    counts: {kind: properties, quantities: [failures, runouts]}
                    ranks: {kind: ranks}
                  """);
    assertThat(
            Exhibits.check(study.analyzer().plan(), study.inputs(), new Problems())
                .tables(study.analyzer().run(step -> {}), NumberStyle.DEFAULT)
                .stream()
                .map(table -> table.content().toString())
                .collect(Collectors.joining()))
        .contains("10% strength (MPa)", "Probability of survival", "probability of fracture")
        .doesNotContainPattern("(?i)\\bli(fe|ves)\\b|reliability|fail|run-out|B_\\{|\\(t\\)");
  }
}
