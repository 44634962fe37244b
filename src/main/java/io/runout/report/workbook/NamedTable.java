package io.runout.report.workbook;

import io.runout.analysis.result.StudyResults;
import io.runout.data.Dataset;
import io.runout.report.Exhibits;
import io.runout.report.document.content.AuditTable;
import io.runout.report.document.content.DataAccount;
import io.runout.report.document.content.SpecimenList;
import io.runout.report.document.content.VerdictTable;
import io.runout.report.exhibit.Exhibit;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.DatasetSpec.Origin;
import io.runout.study.ExhibitSpec;
import io.runout.study.ReportSpec;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of a report's tables, whole, for the workbook.
 *
 * @param name what its sheet is called, as far as a workbook allows
 */
public record NamedTable(String name, Table table, Origin origin) {
  /** The tables of the built-in sections, and every one that has a number. */
  public static List<NamedTable> of(Exhibits exhibits, StudyResults results, NumberStyle numbers) {
    List<NamedTable> sheets = new ArrayList<>();
    if (!results.verdicts().isEmpty()) {
      VerdictTable verdicts = new VerdictTable(results, numbers);
      sheets.add(new NamedTable("requirements", verdicts.whole(), verdicts.origin()));
    }
    MainResults.of(results, numbers).ifPresent(sheets::add);
    List<ReportSpec.BuiltIn> omitted =
        results.study().report().fields().getOr(ReportSpec.OMIT, List.of());
    if (!results.datasets().isEmpty() && !omitted.contains(ReportSpec.BuiltIn.DATA)) {
      Table counts = DataAccount.counts(results.datasets().values(), numbers);
      sheets.add(
          new NamedTable(
              "data",
              new Table(
                  numbers.say("archive.counts"), counts.columns(), counts.blocks(), counts.notes()),
              Origin.MEASURED));
    }
    exhibits.tables(results, numbers).forEach(table -> sheets.add(of(table)));
    if (!results.audit().isEmpty()) {
      AuditTable audit = new AuditTable(results, numbers);
      sheets.add(new NamedTable("audit", audit.whole(), audit.origin()));
      sheets.add(new NamedTable("audit-counts", audit.counts(), audit.origin()));
    }
    if (!omitted.contains(ReportSpec.BuiltIn.SPECIMENS)) {
      for (Dataset dataset : results.datasets().values()) {
        String name = "specimens-" + dataset.id();
        SpecimenList.of(dataset, results, numbers)
            .ifPresent(
                list -> sheets.add(new NamedTable(name, list.whole(), dataset.spec().origin())));
      }
    }
    return sheets;
  }

  private static NamedTable of(Exhibit<Table> exhibit) {
    Fields fields = exhibit.spec().fields();
    Table table = exhibit.content();
    return new NamedTable(
        exhibit.spec().id(),
        new Table(
            fields.getOr(ExhibitSpec.CAPTION, table.caption()),
            table.columns(),
            table.blocks(),
            Stream.concat(table.notes().stream(), fields.find(ExhibitSpec.NOTE).stream()).toList()),
        exhibit.origin());
  }
}
