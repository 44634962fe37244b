package io.runout.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GermanReportTest {
  @TempDir Path folder;

  private String words(String study) {
    String html = Reports.html(folder, "title: t\nreport: {language: de}\n" + study);
    return Reports.words(html.replaceAll("</?sub>", "")).replace('\u00a0', ' ');
  }

  @Test
  void quantitiesKeepTheirUnitsAndTakeTheDecimalComma() {
    String study =
        """
        datasets:
          none: {runouts: [500, 600], unit: h}
          some: {failures: [10, 20, 35, 50], unit: h}
          sn: {columns: [s, n], rows: [[400, 1000], [400, 1500], [300, 9000], [300, 14000]], value: n, load: s, load-unit: MPa}
        estimators: {quick: {bounds: fisher, samples: 100}}
        analyses:
          none: {dataset: none, model: weibull}
          some: {dataset: some, model: weibull, estimator: quick, percentiles: [0.1]}
          sn: {kind: curve, dataset: sn, model: lognormal, estimator: least-squares}
        requirements: [{analysis: none, quantity: B10, at-least: 100}]
        published: [{analysis: sn, values: {B50@370: 2e3}}]
        """;
    assertThat(words(study))
        .contains("B10 ≥ 100 h", "B50 bei 370 MPa", "B0,1 (h)")
        .doesNotContain("B0.1");
  }

  @Test
  void basisValuesHaveTheirGermanNamesAndALowTotalIsExplained() {
    // The batches have the same mean.
    String study =
        """
        datasets:
          d: {columns: [g, b, x], rows: [[dry, A, 99], [dry, A, 101], [dry, B, 98], [dry, B, 102]], value: x, group: g, batch: b}
        analyses: {a: {kind: basis, dataset: d, model: anova}}
        """;
    assertThat(words(study))
        .contains("dry: Der A-Wert beträgt", "Die Chargenmittelwerte unterscheiden sich weniger");
    assertThat(words(study.replace("B, 98", "B, 110"))).doesNotContain("Die Chargenmittelwerte");
  }
}
