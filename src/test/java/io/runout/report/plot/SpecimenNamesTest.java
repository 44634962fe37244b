package io.runout.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.report.text.NumberStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class SpecimenNamesTest {
  private static final String ROWS =
      """
      name,t,state,n,size
      </title><b>&,100,failure,1,1
      B,170.5,failure,1,2
      C,170.5,failure,1,3
      D,300,runout,3,4
      """;

  @TempDir Path folder;

  private Drawn drawn(String rows, String id, String figure) throws IOException {
    Files.writeString(folder.resolve("d.csv"), rows);
    String study =
        """
        title: T
        datasets:
          d: {file: d.csv, value: t, status: state, count: n, unit: h%s}
        analyses:
          a: {dataset: d, model: weibull, tests: []}
        figures:
          f: {%s}
        """;
    return Drawn.of(Shown.of(folder, study.formatted(id, figure)).plot(), NumberStyle.DEFAULT);
  }

  private static List<String> names(Drawn drawn) {
    return drawn.elements("title").stream().map(Element::getTextContent).toList();
  }

  @Test
  void eachMarkerNamesItsSpecimensAtItsOwnPlace() throws IOException {
    Drawn drawn = drawn(ROWS, ", id: name", "kind: probability-plot, bands: false");
    assertThat(names(drawn))
        .containsExactly(
            "</title><b>&: 100 h",
            "2 specimens (B, C): 170.5 h",
            "2 specimens (B, C): 170.5 h",
            "3 specimens (D): 300 h, run-out");
    List<Element> targets = drawn.elements("circle");
    assertThat(Double.parseDouble(targets.get(0).getAttribute("cx")))
        .isCloseTo(drawn.across("100"), within(0.2));
    assertThat(Double.parseDouble(targets.get(3).getAttribute("cx")))
        .isCloseTo(drawn.across("300"), within(0.2));
  }

  @Test
  void aSpecimenWithNoIdIsKnownByItsLine() throws IOException {
    assertThat(names(drawn(ROWS, "", "kind: scatter, dataset: d, x: t, y: size")))
        .containsExactlyInAnyOrder(
            "Line 2: 100 h",
            "Line 3: 170.5 h",
            "Line 4: 170.5 h",
            "3 specimens (Line 5): 300 h, run-out");
  }

  @Test
  void aLargeDatasetGivesNoNames() throws IOException {
    String rows = ROWS + "E,200,failure,1,1\n".repeat(10_000);
    assertThat(names(drawn(rows, "", "kind: scatter, dataset: d, x: t, y: size"))).isEmpty();
  }
}
