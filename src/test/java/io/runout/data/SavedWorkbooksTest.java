package io.runout.data;

import static io.runout.data.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.stats.Caveat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks that other programs saved. Expected values are those that were typed into them. */
class SavedWorkbooksTest {
  private DataFolder files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new DataFolder(folder);
  }

  private Dataset read(String name, String keys) throws IOException {
    try (InputStream saved = getClass().getResourceAsStream("workbooks/" + name + ".xlsx")) {
      return files.file("d.xlsx", saved.readAllBytes()).read("file: d.xlsx, " + keys);
    }
  }

  private static List<String> cells(Dataset dataset, int row) {
    DataTable table = dataset.table().get();
    return IntStream.range(0, table.columns().size())
        .mapToObj(column -> table.text(row, column))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"libreoffice", "libreoffice-1904"})
  void readsEveryKindOfCell(String name) throws IOException {
    Dataset dataset = read(name, "value: hours, status: result, group: lot");
    assertThat(DataFolder.show(dataset)).isEqualTo("Lot A: 120 340 410 | Lot B: 515 620 850+");
    assertThat(cells(dataset, 0))
        .containsExactly(
            "Lot A",
            "120",
            "failed",
            "7200",
            "240",
            "2026-03-02",
            "2026-04-01 14:30:00",
            "120:00:00",
            "1.25%",
            "#DIV/0!",
            "");
    assertThat(cells(dataset, 1)).contains("680", "340:00:00", "crack at weld 2 mm, left");
    assertThat(dataset.reading())
        .contains(
            "Read from d.xlsx (sheet 'Rig 2', including 1 hidden row), with the header on row 3.");
    assertThat(dataset.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"openpyxl", "openpyxl-iso-dates"})
  void readsAllButTheFormulasOfAScript(String name) throws IOException {
    Dataset dataset = read(name, "value: run time, status: none");
    assertThat(DataFolder.show(dataset)).isEqualTo("120 340 410 515 620 850");
    assertThat(cells(dataset, 5)).contains("2026-03-07", "2026-04-06 14:30:00");
    assertThatThrownBy(() -> read(name, "value: doubled, status: result"))
        .hasMessageContaining(
            "d.xlsx:4:3: column 'result' holds formulas that were never calculated")
        .hasMessageContaining("d.xlsx:4:5: column 'doubled'");
    assertThatThrownBy(() -> read(name, "value: hours, sheet: Plot"))
        .hasMessageContaining("holds a chart");
  }

  @Test
  void tellsAScriptsZerosFromTheValuesThatItSupplied() throws IOException {
    assertThatThrownBy(
            () -> read("xlsxwriter", "value: doubled, status: {column: stopped, failed: 0}"))
        .hasMessageContaining(
            "d.xlsx:2:2: column 'stopped' holds formulas that were never calculated")
        .hasMessageContaining("d.xlsx:2:3: column 'doubled'");
    Dataset supplied = read("xlsxwriter", "value: minutes, group: lot, status: none");
    assertThat(DataFolder.show(supplied)).isEqualTo("A: 7200 20400 24600 30900 37200 51000");
    assertThat(supplied.warnings()).extracting(Caveat::code).containsExactly("stale-formulas");
  }
}
