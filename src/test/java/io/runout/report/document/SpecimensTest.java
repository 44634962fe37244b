package io.runout.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The appendix that lists a small dataset. */
class SpecimensTest {
  private static final String STUDY =
      """
      datasets:
        pins:
          columns: [name, lot, stress, hours, result]
          rows: [[P9, b, 300, 410.5, failed], [P2, a, 250, 900, runout], [P5, b, 280, 620, failed]]
          id: name
          group: lot
          load: stress
          value: hours
          status: result
      """;

  @TempDir Path folder;

  @Test
  void listsEachSpecimenInTheOrderOfTheFile() {
    assertThat(words(STUDY))
        .contains("P9 b 300 410.5 failed P2 a 250 900 run-out P5 b 280 620 failed");
  }

  @Test
  void runsDownPanelsSideBySide() {
    assertThat(words("datasets: {pins: {failures: [19, 12, 13, 14, 15, 16, 17, 18, 11]}}"))
        .contains("1 19 6 16 2 12 7 17 3 13 8 18 4 14 9 11 5 15");
  }

  @Test
  void keepsIntervalsAndCounts() {
    assertThat(
            words(
                "datasets: {pins: {columns: [from, to, n], rows: [[10, 20, 3], [20, 35, 1]], lower: from, upper: to, count: n}}"))
        .contains("1 10 to 20 3 2 20 to 35 1");
  }

  @Test
  void followsTheStudysOwnAppendices() {
    assertThat(words(STUDY + "report: {sections: [{title: Rig, text: Old., appendix: true}]}"))
        .contains("Appendix A Rig", "Appendix B Specimens", "Appendix C Provenance");
  }

  @Test
  void leavesOutWhatIsOmittedListedOrLarge() {
    for (String yaml :
        List.of(
            STUDY + "report: {omit: [specimens]}",
            STUDY + "tables: {rows: {kind: data, dataset: pins}}",
            "datasets: {pins: {failures: [" + "17, ".repeat(200) + "18]}}")) {
      assertThat(words(yaml)).contains("Appendix A Provenance");
    }
  }

  private String words(String yaml) {
    return Reports.words(
        Reports.html(folder, "analyses: {life: {dataset: pins, model: exponential}}\n" + yaml));
  }
}
