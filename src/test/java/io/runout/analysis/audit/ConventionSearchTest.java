package io.runout.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.analysis.result.AuditEntry;
import io.runout.message.Message;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The printed values are from R 4: {@code lm} on the stated positions, and {@code survreg}. */
class ConventionSearchTest {
  @TempDir Path folder;

  private List<AuditEntry> audit(String values) {
    return Studies.results(
            folder,
            """
            datasets: {d: {failures: [12, 20, 20, 20, 31, 38, 38, 47, 60, 60, 72, 95]}}
            analyses: {life: {dataset: d, model: weibull, tests: []}}
            published: [{analysis: life, values: {%s}}]
            """
                .formatted(values))
        .audit();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          shape: 1.9113, scale: 48.310 | rank regression of probability on life with Hazen's positions
          shape: 1.8447, scale: 47.074 | rank regression of life on probability with median ranks and one point for each tied group
          B10.lower: 7.443, B10.upper: 29.56 | two-sided 95% Fisher bounds
          B10.lower: 8.316 | one-sided 95% Fisher bounds
          """)
  void theConventionIsNamedAndTheFindingStays(String values, String convention) {
    assertThat(audit(values))
        .isNotEmpty()
        .allMatch(entry -> entry.finding() == AuditEntry.Finding.UNEXPLAINED)
        .extracting(entry -> entry.hint().english())
        .containsOnly("The printed value follows from " + convention + ".");
  }

  @Test
  void aConventionThatGivesOnlySomeValuesIsCalledDoubtful() {
    List<AuditEntry> audit = audit("shape: 1.9113, scale: 61.234");
    assertThat(audit.get(0).hint().english()).contains("Hazen", "may be chance");
    assertThat(audit.get(1).hint()).isEqualTo(Message.NONE);
  }
}
