package io.runout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.AuditEntry.Finding;
import io.runout.analysis.result.StudyResults;
import io.runout.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Builds the quickstart and the studies of Paun and of Szymszal, and checks them against what the
 * papers print.
 */
class PaperStudiesTest {
  private static final Path ZIRCALOY = Path.of("studies/paun-zircaloy.yaml");
  private static final Path SILUMIN = Path.of("studies/szymszal-silumin.yaml");
  private static final Path QUICKSTART = Path.of("studies/quickstart.yaml");
  private static final StudyResults PAUN = Studies.results(ZIRCALOY);
  private static final StudyResults SZYMSZAL = Studies.results(SILUMIN);

  private static Map<Finding, Long> findings(StudyResults results) {
    return results.audit().stream()
        .collect(Collectors.groupingBy(AuditEntry::finding, Collectors.counting()));
  }

  private static List<String> warnings(StudyResults results) {
    return results.warnings().stream().map(warning -> warning.caveat().code()).distinct().toList();
  }

  @Test
  void theQuickstartIsShortAndNeedsNoWarning() throws IOException {
    assertThat(Files.readAllLines(QUICKSTART)).hasSizeLessThanOrEqualTo(10);
    StudyResults results = Studies.results(QUICKSTART);
    assertThat(results.warnings()).isEmpty();
    // scipy.stats.weibull_min.fit with floc=0
    assertThat(Studies.value(results, "life", "4", "shape")).isCloseTo(7.3076, within(1e-3));
  }

  /**
   * Table 3 of the paper; the fitted lines are from numpy.polyfit on scipy.stats.beta.median, and
   * the sd from scipy.stats.weibull_min.
   */
  @ParameterizedTest
  @CsvSource({
    "4, 497.39, 486.37, 464.61, 205.5, 6.57, 603",
    "6.5, 560.24, 550.03, 530.79, 223.8, 5.18, 693",
    "8, 722.26, 713.83, 700.09, 270.6, 3.40, 889"
  })
  void zircaloy(
      String radius,
      double mean,
      double median,
      double mode,
      double sd,
      double shape,
      double scale) {
    assertThat(Studies.value(PAUN, "printed", radius, "mean")).isBetween(mean, mean + 0.01);
    assertThat(Studies.value(PAUN, "printed", radius, "median")).isBetween(median, median + 0.01);
    assertThat(Studies.value(PAUN, "printed", radius, "mode")).isBetween(mode, mode + 0.01);
    assertThat(Studies.value(PAUN, "printed", radius, "sd")).isCloseTo(sd, within(0.05));
    assertThat(Studies.value(PAUN, "fitted", radius, "shape")).isCloseTo(shape, within(0.005));
    assertThat(Studies.value(PAUN, "fitted", radius, "scale")).isCloseTo(scale, within(0.5));
  }

  /** Table 1 of the paper. None of these values went into the back-solving. */
  @ParameterizedTest
  @CsvSource({
    "as-cast, 0.4229, 0.5154, 7.325, 1.951",
    "modified, 0.4573, 0.3027, 1.969, 0.597",
    "heat-treated, 0.5336, 0.3831, 1.444, 0.424",
    "modified-heat-treated, 0.6086, 0.5795, 3.691, 1.015"
  })
  void silumin(
      String variant, double twoParameters, double threeParameters, double shape, double error) {
    assertThat(Studies.value(SZYMSZAL, "two", variant, "mann-scheuer-fertig"))
        .isCloseTo(twoParameters, within(1e-4));
    assertThat(Studies.value(SZYMSZAL, "held", variant, "mann-scheuer-fertig"))
        .isCloseTo(threeParameters, within(1e-4));
    assertThat(Studies.value(SZYMSZAL, "held", variant, "shape")).isCloseTo(shape, within(0.003));
    assertThat(Studies.value(SZYMSZAL, "held", variant, "shape.se"))
        .isCloseTo(error, within(0.003));
  }

  /**
   * An explanation accepts any difference, so this holds each to the size that the report claims
   * for it.
   */
  @Test
  void theSiluminValuesThatComeCloseStayClose() {
    assertThat(SZYMSZAL.audit())
        .filteredOn(entry -> entry.finding() == Finding.INPUT)
        .hasSize(20)
        .allSatisfy(
            entry -> assertThat(entry.computed()).isCloseTo(entry.printedValue(), within(0.001)));
    assertThat(SZYMSZAL.audit())
        .filteredOn(entry -> entry.explanation().startsWith("It misses by"))
        .hasSize(5)
        .allSatisfy(
            entry -> assertThat(entry.computed()).isCloseTo(entry.printedValue(), within(0.0025)));
    assertThat(SZYMSZAL.audit())
        .filteredOn(entry -> entry.explanation().startsWith("It comes close"))
        .hasSize(16)
        .allSatisfy(
            entry ->
                assertThat(entry.computed())
                    .isCloseTo(
                        entry.printedValue(),
                        within(entry.quantity().endsWith("er") ? 0.01 : 0.003)));
    assertThat(Studies.value(SZYMSZAL, "two", "as-cast", "B50.upper"))
        .isCloseTo(4.652, within(0.0005));
    assertThat(Studies.value(SZYMSZAL, "three", "as-cast", "threshold"))
        .isCloseTo(-4.287, within(0.06));
    assertThat(Studies.value(SZYMSZAL, "three", "modified-heat-treated", "threshold"))
        .isCloseTo(1.137, within(0.02));
  }

  @Test
  void bothAuditsPassWithOnlyTheWarningsThatTheDataEarn() {
    assertThat(findings(PAUN))
        .isEqualTo(Map.of(Finding.REPRODUCED, 9L, Finding.EXPLAINED, 9L, Finding.INPUT, 6L));
    assertThat(findings(SZYMSZAL))
        .isEqualTo(
            Map.of(
                Finding.REPRODUCED,
                120L,
                Finding.EXPLAINED,
                35L,
                Finding.INPUT,
                20L,
                Finding.NOT_CHECKABLE,
                16L));
    assertThat(warnings(PAUN)).isEmpty();
    assertThat(warnings(SZYMSZAL))
        .containsExactlyInAnyOrder(
            "approximate-bounds",
            "barely-determined",
            "negative-threshold",
            "negative-bound",
            "not-estimable");
  }

  @Test
  void bothReportsRenderWithEveryQuoteInPlace() {
    for (Path study : List.of(ZIRCALOY, SILUMIN)) {
      assertThat(Studies.render(Studies.check(study), Report.Format.HTML).warnings()).isEmpty();
    }
  }
}
