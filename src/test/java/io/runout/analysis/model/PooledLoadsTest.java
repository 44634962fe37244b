package io.runout.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PooledLoadsTest {
  @TempDir Path folder;

  /**
   * Two finishes at four loads, with lives that fall by a power of the load. The serial number
   * rises with the life.
   */
  private List<String> codes(double power, String dataset, String analysis) {
    SplittableRandom random = new SplittableRandom(3);
    Studies.write(
        folder.resolve("d.csv"),
        IntStream.range(0, 32)
            .mapToObj(
                i -> {
                  double load = 460 - 50 * (i / 8);
                  return "%s,%s,%d,%d"
                      .formatted(
                          i % 2 == 0 ? "ground" : "peened",
                          load,
                          Math.round(
                              1e5
                                  * Math.pow(400 / load, power)
                                  * Math.exp(0.3 * random.nextGaussian())),
                          i + 1);
                })
            .collect(Collectors.joining("\n", "finish,stress,t,serial\n", "\n")));
    return Studies.results(
            folder,
            "datasets: {d: {file: d.csv, value: t, %s}}\nanalyses: {a: {dataset: d, %s}}"
                .formatted(dataset, analysis))
        .warnings()
        .stream()
        .map(warning -> warning.caveat().code())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "load: stress, group: finish; model: lognormal",
        "load: stress, group: finish; kind: compare, model: weibull",
        "load: stress; kind: compare, models: [weibull, lognormal]",
        "group: finish; model: weibull"
      })
  void loadsThatExplainTheLivesAreNamed(String dataset, String analysis) {
    assertThat(codes(8, dataset, analysis)).contains("pooled-loads");
    assertThat(codes(0, dataset, analysis)).doesNotContain("pooled-loads");
  }

  @Test
  void loadsThatAreKeptApartAreNotPooled() {
    assertThat(codes(8, "group: stress", "model: lognormal")).doesNotContain("pooled-loads");
    assertThat(codes(8, "load: stress", "kind: curve, model: lognormal"))
        .doesNotContain("pooled-loads");
  }
}
