package io.runout.data.source;

import io.runout.data.cell.Spelling;
import io.runout.data.source.WorkbookArchive.Link;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An xlsx file: its sheets, and what their cells share (ECMA-376, part 1, 18.2). */
final class Workbook {
  private final Inputs.Input input;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sharedTexts = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;

  private record Sheet(String name, String part, boolean hasCells, boolean isVisible) {}

  private Workbook(Inputs.Input input) {
    this.input = input;
  }

  /** Opens a workbook, or throws a {@link StudyException}. */
  static Workbook open(Inputs.Input input) {
    Workbook workbook = new Workbook(input);
    try (WorkbookArchive archive = WorkbookArchive.open(input)) {
      String main = linked(archive.links(""), "officeDocument").orElse("xl/workbook.xml");
      if (main.endsWith(".bin") || !(archive.has(main) || archive.has("_rels/.rels"))) {
        throw workbook.otherFormat();
      }
      List<Link> links = archive.links(main);
      workbook.readSheets(archive.load(main), links);
      String texts =
          linked(links, "sharedStrings").orElse(WorkbookArchive.resolve(main, "sharedStrings.xml"));
      if (archive.has(texts)) {
        workbook.readTexts(archive.load(texts));
      }
      String styles = linked(links, "styles").orElse(WorkbookArchive.resolve(main, "styles.xml"));
      if (archive.has(styles)) {
        workbook.readFormats(archive.load(styles));
      }
    }
    return workbook;
  }

  private static Optional<String> linked(List<Link> links, String kind) {
    return links.stream().filter(link -> link.kind().equals(kind)).map(Link::part).findFirst();
  }

  private StudyException otherFormat() {
    return new StudyException(
        input.location(),
        "this is not an xlsx workbook, but an ods, xlsb, zip or similar file",
        "Open it in a spreadsheet program and save it as xlsx or CSV, or unpack it.");
  }

  private void readSheets(XmlPart xml, List<Link> links) {
    if (!xml.next() || !xml.is("workbook")) {
      throw otherFormat();
    }
    while (xml.next()) {
      switch (xml.name()) {
        case "workbookPr" -> countsFrom1904 |= xml.flag("date1904", false);
        case "calcPr" ->
            awaitsCalculation |=
                xml.flag("fullCalcOnLoad", false)
                    || !xml.flag("calcCompleted", true)
                    || (xml.attribute("calcMode").equals("manual")
                        && !xml.flag("calcOnSave", true));
        case "sheet" -> addSheet(xml, links);
        case "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  private void addSheet(XmlPart xml, List<Link> links) {
    String name = XmlPart.unescape(xml.attribute("name"));
    String id = xml.attribute("id");
    // A macro's module is listed as a sheet with no part.
    if (id.isEmpty()) {
      return;
    }
    Link link =
        links.stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(() -> xml.damaged("sheet " + Spelling.quote(name) + " has no content"));
    String state = xml.attribute("state");
    sheets.add(
        new Sheet(
            name,
            link.part(),
            link.kind().equalsIgnoreCase("worksheet"),
            !state.equals("hidden") && !state.equals("veryHidden")));
    if (sheets.size() > InputLimits.SHEETS) {
      throw WorkbookArchive.tooLarge(input, "more than " + InputLimits.SHEETS + " sheets");
    }
  }

  private void readTexts(XmlPart xml) {
    while (xml.next()) {
      if (xml.is("si")) {
        sharedTexts.add(xml.richText());
      }
    }
  }

  private void readFormats(XmlPart xml) {
    Map<Integer, CellFormat> own = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (xml.next()) {
      switch (xml.name()) {
        case "numFmt" ->
            own.put(xml.number("numFmtId", -1), CellFormat.of(xml.attribute("formatCode")));
        case "xf" -> ids.add(xml.number("numFmtId", 0));
        case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
        default -> {}
      }
    }
    ids.forEach(id -> formats.add(own.getOrDefault(id, CellFormat.builtIn(id))));
  }

  Inputs.Input input() {
    return input;
  }

  List<String> sharedTexts() {
    return sharedTexts;
  }

  /** The format of the cells with a given style; a plain number where the file gives none. */
  CellFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /** Whether the program that saved it left the formulas to be calculated when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** The visible sheets that hold cells, as a chart's does not. */
  List<SheetRows> visibleSheets() {
    return sheets.stream()
        .filter(sheet -> sheet.isVisible() && sheet.hasCells())
        .map(this::rows)
        .toList();
  }

  /** The sheet with a given name, in any case and spacing. */
  SheetRows sheet(Name name) {
    List<Integer> matches = Header.matches(sheets.stream().map(Sheet::name).toList(), name.text());
    if (matches.size() == 1 && sheets.get(matches.get(0)).hasCells()) {
      return rows(sheets.get(matches.get(0)));
    }
    throw new StudyException(
        name.at(),
        matches.size() == 1
            ? "sheet " + Spelling.quote(name.text()) + " holds a chart or a macro, and no data"
            : "there is no sheet "
                + Spelling.quote(name.text())
                + " in "
                + Spelling.quote(input.name()),
        Suggestions.remedy(
            name.text(), sheets.stream().filter(Sheet::hasCells).map(Sheet::name).toList()));
  }

  private SheetRows rows(Sheet sheet) {
    return new SheetRows(this, sheet.name(), sheet.part());
  }
}
