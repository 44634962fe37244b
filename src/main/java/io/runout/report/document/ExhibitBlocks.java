package io.runout.report.document;

import io.runout.analysis.result.StudyResults;
import io.runout.report.document.content.AuditTable;
import io.runout.report.document.content.Subjects;
import io.runout.report.document.content.VerdictTable;
import io.runout.report.document.content.WarningList;
import io.runout.report.document.model.Block;
import io.runout.report.document.model.Drawings;
import io.runout.report.plot.Figure;
import io.runout.report.table.Grid;
import io.runout.report.table.Table;
import io.runout.report.table.TableCsv;
import io.runout.report.table.TableCut;
import io.runout.report.table.TableLayout;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Words;
import io.runout.study.DatasetSpec.Origin;
import io.runout.study.ExhibitSpec;
import io.runout.study.schema.Fields;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the blocks in which tables and figures are printed, with their captions and notes. */
record ExhibitBlocks(
    Gallery gallery, Drawings drawings, NumberStyle numbers, StudyResults results) {
  private static final int MOST_AUDIT_ROWS = 1000;

  /** More requirements than fit on a page are set densely. */
  private static final int MANY_REQUIREMENTS = 60;

  int maxRows() {
    return results.study().report().maxRows();
  }

  Block numbered(Gallery.Item item) {
    Fields fields = item.exhibit().spec().fields();
    List<String> note = fields.find(ExhibitSpec.NOTE).stream().toList();
    if (item.exhibit().content() instanceof Table whole) {
      Table table = TableCut.of(whole, maxRows(), item.file(), numbers);
      NumberStyle style =
          fields
              .find(ExhibitSpec.DIGITS)
              .map(digits -> numbers.withDigits(digits.intValue()))
              .orElse(numbers);
      return new Block.Tabular(
          caption(item, fields.getOr(ExhibitSpec.CAPTION, table.caption())),
          TableLayout.of(table, style),
          html(table.notes(), note));
    }
    String caption =
        fields.getOr(ExhibitSpec.CAPTION, ((Figure) item.exhibit().content()).caption());
    Stream<Html> warnings =
        new WarningList(results, new Subjects(results, numbers).style(item.exhibit().analyses()))
                .add(
                    "",
                    drawings.get(item.drawing()).warnings().stream()
                        .map(caveat -> new StudyResults.Warning("report", caveat))
                        .toList())
                .items()
                .stream()
                .map(Block.Warning::message);
    return new Block.Graphic(
        caption(item, caption),
        Drawings.placeholder(item.drawing(), caption),
        Stream.concat(html(note, List.of()).stream(), warnings).toList());
  }

  /** A table of a built-in section, which has no number. */
  Block unnumbered(Table table, Origin origin) {
    return unnumbered(table, origin, TableLayout.of(table, numbers));
  }

  /** The table of requirements, with its CSV file. */
  Block requirements(VerdictTable verdicts) {
    Origin origin = verdicts.origin();
    Table shown =
        TableCut.of(
            verdicts.table(),
            maxRows(),
            gallery.file(
                "requirements", () -> TableCsv.of(verdicts.whole(), Subjects.word(origin))),
            numbers);
    boolean many =
        shown.blocks().stream().mapToInt(block -> block.rows().size()).sum() > MANY_REQUIREMENTS;
    return unnumbered(
        shown, origin, many ? TableLayout.dense(shown, numbers) : TableLayout.of(shown, numbers));
  }

  /** The table of the audit, with its CSV file. */
  Block audit(AuditTable audit) {
    Table table =
        TableCut.of(
            audit.table(),
            Math.max(maxRows(), MOST_AUDIT_ROWS),
            gallery.file("audit", () -> TableCsv.of(audit.whole(), "")),
            numbers);
    return unnumbered(table, audit.origin(), TableLayout.dense(table, numbers));
  }

  static Block unnumbered(Table table, Origin origin, List<Grid> parts) {
    return new Block.Tabular(
        new Block.Caption("", "", Html.of(table.caption()), Subjects.word(origin)),
        parts,
        html(table.notes(), List.of()));
  }

  private Block.Caption caption(Gallery.Item item, String text) {
    return new Block.Caption(
        item.anchor(),
        gallery.label(item.place()),
        Html.of(Words.sentence(text)),
        Subjects.word(item.exhibit().origin()));
  }

  /** Notes as paragraphs: a lettered note has its own, and the others run on. */
  private static List<Html> html(List<String> first, List<String> second) {
    Map<Boolean, List<String>> lettered =
        Stream.concat(first.stream(), second.stream())
            .collect(Collectors.partitioningBy(note -> note.startsWith("^{")));
    String plain =
        lettered.getOrDefault(false, List.of()).stream()
            .map(Words::sentence)
            .collect(Collectors.joining(" "));
    return Stream.concat(Stream.of(plain), lettered.getOrDefault(true, List.of()).stream())
        .filter(note -> !note.isBlank())
        .map(Html::of)
        .toList();
  }
}
