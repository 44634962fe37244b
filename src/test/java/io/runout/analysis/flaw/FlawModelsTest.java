package io.runout.analysis.flaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.Studies;
import io.runout.analysis.result.StudyResults;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlawModelsTest {
  private static final String ROWS =
      "[[21, oxide], [48, oxide], [62, ''], [77, oxide], [85, oxide], [96, oxide], [118, oxide], [152, oxide], [390, slip], [520, slip], [610, slip], [740, ''], [850, slip], [940, slip], [1040, slip], [1170, slip]]";
  @TempDir Path folder;

  @Test
  void namesThatRestOnOrderAloneAreFlagged() {
    String study =
        """
        datasets:
          d: {failures: [2, 5, 9, 14, 22, 37, 60, 290, 310, 330, 345, 360, 372, 385, 400, 420]}
        models: {named: {family: exclusive, populations: [slip, oxide]}}
        estimators: {bare: {bounds: none}}
        analyses:
          named: {dataset: d, model: named, estimator: bare}
          lettered: {dataset: d, model: exclusive, estimator: bare}
        """;
    assertThat(Studies.results(folder, study).warnings())
        .filteredOn(warning -> warning.caveat().code().equals("populations-named-by-life"))
        .extracting(StudyResults.Warning::subject)
        .containsExactly("analysis named");
  }

  private static String study(String model, boolean modes) {
    return "datasets:\n  d: {columns: [t, m], rows: "
        + ROWS
        + ", value: t"
        + (modes ? ", mode: m" : "")
        + "}\nmodels:\n  m: "
        + model
        + "\nestimators:\n  e: {bounds: none}\n  r: {method: rank-regression, bounds: none}\nanalyses:\n  a: {dataset: d, model: m, estimator: e}\n";
  }

  private double value(String study, String quantity) {
    return Studies.value(Studies.results(folder, study), "a", "all", quantity);
  }

  @Test
  void populationsTakeTheirNames() {
    assertThat(value(study("{family: exclusive}", false), "A.scale")).isLessThan(200);
    assertThat(value(study("{family: exclusive, populations: [z, a]}", false), "z.scale"))
        .isLessThan(200);
    assertThat(
            value(
                study("{family: partially-concurrent, populations: [z, a], always: a}", false),
                "z.scale"))
        .isLessThan(200);
    assertThat(value(study("{family: partially-concurrent, always: slip}", true), "oxide.fraction"))
        .isCloseTo(0.5, within(0.02));
    assertThat(value(study("{family: exclusive}", true), "oxide.observed-share")).isEqualTo(0.5);
  }

  @Test
  void regressionNamesItsPopulationsAfterTheOrigins() {
    assertThat(
            value(
                study("{family: exclusive, populations: [slip, oxide]}", true)
                    .replace("estimator: e", "estimator: r"),
                "oxide.scale"))
        .isLessThan(200);
  }

  @Test
  void anyExclusiveFractionMayBeFixed() {
    assertThat(value(study("{family: exclusive, fixed: {A.fraction: 0.4}}", false), "B.fraction"))
        .isEqualTo(0.6);
    assertThat(
            value(
                study("{family: exclusive, fixed: {A.fraction: 0.4, B.fraction: 0.6}}", false),
                "A.share"))
        .isEqualTo(0.4);
  }

  @Test
  void simulatedOriginsFollowTheShares() {
    String study =
        """
        datasets:
          d: {simulate: {model: m, size: 3000, modes: true, sampling: SAMPLING}}
        models:
          m: {family: concurrent, fixed: {A.shape: 1, A.scale: 3, B.shape: 1, B.scale: 6}}
        analyses:
          a: {dataset: d, model: m}
        """;
    // A's rate is twice B's.
    assertThat(value(study.replace("SAMPLING", "quantiles"), "A.observed-share"))
        .isCloseTo(2.0 / 3, within(1e-3));
    assertThat(value(study.replace("SAMPLING", "random"), "A.observed-share"))
        .isCloseTo(2.0 / 3, within(0.025));
  }

  @Test
  void mistakesAreNamed() {
    Map.of(
            "{family: partially-concurrent}",
            "must be told which",
            "{family: partially-concurrent, always: slp}",
            "unknown population",
            "{family: partially-concurrent, populations: 3}",
            "has two populations",
            "{family: concurrent, always: slip}",
            "is for a partially concurrent model",
            "{family: concurrent, populations: [slip, pore]}",
            "mode 'oxide'",
            "{family: concurrent, populations: 1}",
            "two or more",
            "{family: concurrent, populations: 40}",
            "the limit is 12",
            "{family: concurrent, max-shape: 1}",
            "above 1",
            "{family: exclusive, fixed: {slip.fraction: 0.63, oxide.fraction: 0.27}}",
            "add up to 1")
        .forEach(
            (model, message) ->
                assertThat(Studies.problems(folder, study(model, true)))
                    .singleElement()
                    .satisfies(problem -> assertThat(problem.message()).contains(message)));
  }
}
