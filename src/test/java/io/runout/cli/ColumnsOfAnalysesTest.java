package io.runout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected columns and rows are those of the test's own table. */
class ColumnsOfAnalysesTest {
  @TempDir Path folder;

  @Test
  void aColumnThatAnAnalysisReadsIsUsedAndListedUnfolded() throws IOException {
    Workspace work = new Workspace(folder);
    Studies.write(
        work.data(),
        """
        total,inelastic,cycles,rig
        1.2,0.85,420,a
        1.2,0.84,510,a
        0.8,0.48,1300,a
        0.8,0.47,1500,a
        0.5,0.22,5200,a
        0.5,0.23,4700,a
        0.3,0.07,41000,a
        0.3,0.0625,52000,a
        """);
    Studies.write(
        work.study(),
        """
        datasets:
          d: {file: data/lives.csv, value: cycles, load: total}
        analyses:
          e: {kind: curve, dataset: d, model: lognormal, relation: strain-life, plastic: inelastic, estimator: least-squares}
        figures: {}
        """);
    String[] account = {"'inelastic' for plastic strain", "Columns left unused: 'rig'."};
    assertThat(Call.of("check", work.study()).expect(0).out()).contains(account);
    Call.of("build", work.study(), "--out", work.out(), "--formats", "html,xlsx").expect(0);
    assertThat(work.output("results.json")).content().contains(account);
    assertThat(work.output("report.html")).content().contains("0.0625");
    assertThat(work.out().resolve("index.html")).content().contains("x/tables.xlsx");
    Studies.write(
        work.study(),
        """
        datasets:
          d: {file: out/x/tables.xlsx, sheet: specimens-d, value: Cycles, load: Total}
        analyses:
          e: {kind: curve, dataset: d, model: lognormal}
        """);
    assertThat(Call.of("check", work.study()).expect(0).out())
        .contains("8 failures", "'inelastic'");
  }
}
