package io.runout.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.Studies;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Renders every registered kind of table and figure, so that a new one is covered without being
 * listed.
 */
class EveryExhibitTest {
  private static final String STUDY =
      """
      title: Every exhibit
      datasets:
        coupons: {file: allowables.csv, value: strength, group: condition, batch: batch}
        sn: {file: sn-curve.csv, value: cycles, status: result, load: stress}
        steps: {file: sn-staircase.csv, status: result, load: stress}
      models:
        known: {family: concurrent, populations: [a, b], fixed: {a.shape: 9, a.scale: 600, b.shape: 20, b.scale: 650}}
      estimators:
        quick: {method: mle, bounds: fisher}
      analyses:
        fit: {dataset: coupons, model: weibull, estimator: quick, tests: [], reliability: [500]}
        shifted: {dataset: coupons, groups: [dry], model: weibull-3p, estimator: quick, tests: []}
        flaws: {dataset: coupons, groups: [dry], model: known, estimator: quick, tests: []}
        stepped: {dataset: coupons, groups: [dry], model: johnson-sb, estimator: quick, tests: [], upper-thresholds: [800, 900]}
        describe: {kind: describe, dataset: coupons}
        compare: {kind: compare, dataset: coupons, model: weibull, estimator: quick}
        ranking: {kind: compare, dataset: coupons, models: [weibull, normal], estimator: quick}
        curve: {kind: curve, dataset: sn, model: lognormal, estimator: quick, at: [400], lives: [1e6]}
        staircase: {kind: staircase, dataset: steps}
        basis: {kind: basis, dataset: coupons, model: normal}
      """;

  /** The keys of the kinds that need more than the first analysis that they can show. */
  private static final Map<String, String> KEYS =
      Map.of(
          "populations", "analyses: [flaws]",
          "threshold-profile", "analyses: [shifted]",
          "upper-thresholds", "analyses: [stepped]",
          "model-ranking", "analyses: [ranking]",
          "data", "dataset: steps",
          "scatter", "dataset: sn, x: cycles, y: stress",
          "image", "file: image.png");

  @Test
  void rendersEveryKind(@TempDir Path folder) throws IOException {
    for (String file : List.of("allowables.csv", "sn-curve.csv", "sn-staircase.csv")) {
      Files.copy(Path.of("studies/data", file), folder.resolve(file));
    }
    ImageIO.write(
        new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("image.png").toFile());
    List<ExhibitKind<Table>> tables =
        Exhibits.PRESENTERS.stream().flatMap(field -> field.tables().stream()).toList();
    List<ExhibitKind<Figure>> figures =
        Exhibits.PRESENTERS.stream().flatMap(field -> field.figures().stream()).toList();
    String yaml = STUDY + "tables:\n" + declare(tables) + "figures:\n" + declare(figures);

    Map<String, byte[]> files =
        Studies.render(Studies.check(folder, yaml), Report.Format.HTML).files();

    for (ExhibitKind<Table> kind : tables) {
      assertThat(text(files, "tables/" + kind.name() + ".csv"))
          .as(kind.name())
          .containsPattern("\n.*\\d");
    }
    for (ExhibitKind<Figure> kind : figures) {
      assertThat(text(files, "figures/" + kind.name() + ".svg"))
          .as(kind.name())
          .containsAnyOf("<path", "<image");
    }
    assertThat(text(files, "report.html")).doesNotContainPattern("\\b(NaN|null)\\b");
  }

  private static String declare(List<? extends ExhibitKind<?>> kinds) {
    StringBuilder yaml = new StringBuilder();
    for (ExhibitKind<?> kind : kinds) {
      String shown = kind.shows().stream().findFirst().orElse("");
      String keys = KEYS.getOrDefault(kind.name(), "analyses: [" + shown + "]");
      yaml.append("  %s: {kind: %s, %s}\n".formatted(kind.name(), kind.name(), keys));
    }
    return yaml.toString();
  }

  private static String text(Map<String, byte[]> files, String name) {
    assertThat(files.keySet()).contains(name);
    return new String(files.get(name), StandardCharsets.UTF_8);
  }
}
