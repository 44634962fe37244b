package io.runout.data.source;

import io.runout.data.source.SheetCursor.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What must be known of a whole sheet before its first row is read. Finding it also shows that the
 * sheet is not damaged.
 *
 * @param merges the merged ranges of more than one row, by their first row
 */
record SheetLayout(List<Range> merges, int hiddenRows, SheetFormulas formulas) {
  private static final int MOST_MERGES = 1_000_000;

  /** Reads a sheet's part, or throws a {@link io.runout.study.StudyException}. */
  static SheetLayout read(Workbook workbook, String part) {
    List<Range> merges = new ArrayList<>();
    SheetFormulas formulas = new SheetFormulas(workbook.awaitsCalculation());
    int hidden = 0;
    try (WorkbookArchive archive = WorkbookArchive.open(workbook.input())) {
      XmlPart xml = archive.stream(part);
      while (xml.next()) {
        if (xml.is("sheetData")) {
          for (SheetCursor cursor = new SheetCursor(xml); cursor.nextRow(); ) {
            hidden += xml.flag("hidden", false) ? 1 : 0;
            while (cursor.nextCell()) {
              formulas.see(cursor);
            }
          }
        } else if (xml.is("sheetCalcPr") && xml.flag("fullCalcOnLoad", false)) {
          formulas.awaitCalculation();
        } else if (xml.is("mergeCell")) {
          merges.add(Range.of(xml.attribute("ref"), xml));
          if (merges.size() > MOST_MERGES) {
            throw WorkbookArchive.tooLarge(
                workbook.input(), "more than " + MOST_MERGES + " merged ranges in a sheet");
          }
        }
      }
    }
    return new SheetLayout(
        merges.stream()
            .filter(range -> range.lastLine() > range.firstLine())
            .sorted(Comparator.comparingInt(Range::firstLine))
            .toList(),
        hidden,
        formulas);
  }
}
