package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptTest {
  /** Every fit rests on three failures, and the lots "a" and "A" look like one. */
  private static final String STUDY =
      """
      datasets:
        pins:
          columns: [lot, hours]
          rows: [[a, 11], [a, 23], [a, 37], [A, 13], [A, 29], [A, 41]]
          value: hours
          group: lot
        bolts: {failures: [17, 31, 43]}
      analyses:
        pin: {dataset: pins, model: exponential}
        bolt: {dataset: bolts, model: exponential}
      requirements:
        - {analysis: pin, quantity: scale, at-least: 5}
      accept:
      """;

  private static final String NAMES = "  - {code: similar-names, reason: Two furnaces}\n";
  private static final String FEW =
      "  - {code: few-failures, reason: No more <parts> exist.}\n  - {code: untested-fit, reason: Known law}\n";

  @TempDir Path folder;

  @Test
  void printsEachReasonBesideItsWarningAndLetsStrictPass() throws IOException {
    Workspace work = study(NAMES + FEW);

    Call first = work.build("--strict", "--formats", "html").expect(0);
    Call again = work.build("--strict", "--formats", "html").expect(0);

    assertThat(first.err() + again.err()).doesNotContain("warning");
    assertThat(again.out()).contains("unchanged", "with reservations");
    assertThat(Call.of("check", work.study(), "--strict").expect(0).err()).isEmpty();
    String html = Files.readString(work.output("report.html"));
    assertThat(html)
        .containsSubsequence(
            "met with reservations:",
            "Accepted: Two furnaces.",
            "Accepted: No more &lt;parts&gt; exist.",
            "id=\"section-data\"",
            "Accepted: Two furnaces.",
            "id=\"section-results-pin\"",
            "Accepted: No more",
            "id=\"section-results-bolt\"",
            "Accepted: No more")
        .doesNotContain("few-failures", "similar-names");
  }

  @Test
  void strictStillFailsOnWhatIsNotAccepted() {
    Workspace work = study(FEW);

    assertThat(work.build("--strict").exit()).isNotZero();
    Call again = work.build("--strict");
    assertThat(again.exit()).isNotZero();
    assertThat(again.err()).contains("similar-names").doesNotContain("few-failures");
    assertThat(Call.of("check", work.study(), "--strict").exit()).isNotZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analysis: bolt | analysis bolt",
        "dataset: pins | analysis pin, group a; analysis pin, group A",
        "group: A | analysis pin, group A",
        "analysis: pin, group: a | analysis pin, group a"
      })
  void narrowsToWhatItNames(String narrowing, String subjects) {
    Workspace work = study("  - {code: few-failures, " + narrowing + ", reason: Enough}\n");

    work.build().expect(0);

    assertThat(work.results().json().objects("warnings"))
        .filteredOn(warning -> warning.text("accepted").equals("Enough"))
        .extracting(warning -> warning.text("subject"))
        .containsExactly(subjects.split("; ", -1));
  }

  @Test
  void warnsOnceOfAnAcceptanceThatMatchesNothing() {
    Workspace work =
        study(NAMES + FEW + "  - {code: similar-names, dataset: bolts, reason: Once so}\n");

    Call call = work.build("--strict", "--formats", "html");

    assertThat(call.exit()).isNotZero();
    assertThat(call.err()).containsOnlyOnce("nothing-to-accept").contains("line 17");
    assertThat(work.output("report.html"))
        .content()
        .containsOnlyOnce("did not arise (Once so")
        .doesNotContain("Remove the entry");
  }

  @Test
  void printsTheReasonBeneathAFigure() {
    Workspace work =
        study(
            NAMES
                + FEW
                + "  - {code: outside-axes, reason: The early lives matter}\n"
                + "figures: {paper: {kind: probability-plot, analyses: [bolt], x-axis: {max: 35}}}\n");

    work.build("--strict", "--formats", "html").expect(0);

    assertThat(work.output("report.html"))
        .content()
        .containsSubsequence("id=\"figure-paper\"", "Accepted: The early lives matter.")
        .doesNotContain("outside-axes");
  }

  private Workspace study(String accepted) {
    Workspace work = new Workspace(folder);
    Studies.write(work.study(), STUDY + accepted);
    return work;
  }
}
