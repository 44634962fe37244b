package io.runout.analysis.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.runout.Studies;
import io.runout.analysis.inference.Estimates;
import io.runout.analysis.result.StudyResults;
import io.runout.stats.curve.Polynomial;
import io.runout.stats.law.LocationScaleLaw;
import io.runout.stats.law.Lognormal;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.LoadRows;
import io.runout.stats.sample.Observations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example's finishes were drawn from knees with k = 7, TN = 2.6 and TS = 1.13. */
class RivalFitsTest {
  @TempDir Path folder;

  private String study(String fixed, String keys) throws IOException {
    Studies.write(
        folder.resolve("d.csv"), Files.readString(Path.of("studies/data/sn-finishes.csv")));
    return """
        datasets:
          d: {file: d.csv, value: cycles, status: result, group: finish, load: stress}
        models: {m: {family: lognormal, fixed: {%s}}}
        estimators: {e: {bounds: fisher, samples: 100}}
        analyses:
          a: {dataset: d, model: m, estimator: e, at: [], lives: [], %s}
        """
        .formatted(fixed, keys);
  }

  private List<String> codes(String fixed, String keys, String group) throws IOException {
    return CurveKindTest.codes(
        Studies.group(Studies.results(folder, study(fixed, keys)), "a", group));
  }

  @Test
  void aLineThroughAFatigueLimitIsWarnedOf() throws IOException {
    assertThat(codes("", "kind: curve", "ground")).contains("ignored-fatigue-limit");
    assertThat(codes("", "kind: compare, relation: power", "all"))
        .contains("ignored-fatigue-limit");
  }

  @ParameterizedTest
  @CsvSource({
    "k: 7, false",
    "TS: 1.13, false",
    "k: 3, true",
    "TN: 1.3, true",
    "fatigue-limit: 380, true"
  })
  void aGivenValueIsHeldAgainstTheData(String fixed, boolean warns) throws IOException {
    assertThat(codes(fixed, "kind: curve, relation: knee", "ground").contains("contradicted-value"))
        .isEqualTo(warns);
  }

  @Test
  void aValueForOneGroupLeavesTheOthersAndTheTestsAsTheyWere() throws IOException {
    StudyResults free = Studies.results(folder, study("", "kind: compare, relation: knee"));
    StudyResults given =
        Studies.results(folder, study("TS: {ground: 1.2}", "kind: compare, relation: knee"));
    assertThat(Studies.value(given, "a", "all", "ground.TS")).isEqualTo(1.2);
    for (String name : List.of("peened.TS", "peened.S10@1e6.lower", "common-curve")) {
      assertThat(Studies.value(given, "a", "all", name))
          .isCloseTo(Studies.value(free, "a", "all", name), withinPercentage(1e-3));
    }
    assertThat(Studies.problems(folder, study("TS: {grund: 1.2}", "kind: curve, relation: knee")))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("unknown group 'grund'"));
    assertThat(
            Studies.problems(folder, study("k: 7, TN: 3, intercept: {ground: 23}", "kind: curve")))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains("every parameter of some"));
  }

  @Test
  void theAdviceNamesTheGroup() throws IOException {
    String study = study("", "kind: curve, relation: knee");
    Path data = folder.resolve("d.csv");
    Studies.write(
        data,
        Files.readString(data).replaceAll(".*ground.*runout\n", "") + "99,ground,250,1e7,runout\n");
    assertThat(Studies.group(Studies.results(folder, study), "a", "ground").warnings())
        .anySatisfy(warning -> assertThat(warning.message()).contains("'fixed: {TS: {ground: 1."));
  }

  /** Four loads on a true line, with the test stopped at a multiple of the lowest load's median. */
  @ParameterizedTest
  @CsvSource({"3, 1, false", "3, 0.3, true", "6, 1, true", "6, 0.5, false", "15, 0.7, false"})
  void anOrdinaryStopRaisesNoAlarm(int each, double stop, boolean isWeibull) {
    SplittableRandom random = new SplittableRandom(1);
    LocationScaleLaw law = isWeibull ? Weibull.LAW : Lognormal.LAW;
    int trials = 200;
    int alarms = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<Observations.Row> rows = new ArrayList<>();
      for (int i = 0; i < 4 * each; i++) {
        double load = 1 + 0.15 * (i % 4);
        double life =
            Math.pow(load, -6) * Math.exp(0.5 * law.standard().quantile(random.nextDouble()));
        rows.add(LoadRows.atLoad(load, Math.min(life, stop), life < stop, 1));
      }
      Observations data = Observations.of(rows);
      alarms +=
          Estimates.optional(() -> new Polynomial(law, false, Fixed.NONE, data).fit(data))
                  .flatMap(RivalFits::ignoredLimit)
                  .isPresent()
              ? 1
              : 0;
    }
    assertThat(alarms).isLessThanOrEqualTo(trials / 100);
  }
}
