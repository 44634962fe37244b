package io.runout.report.document;

import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.StudyResults;
import io.runout.data.Dataset;
import io.runout.report.Provenance;
import io.runout.report.document.content.AuditTable;
import io.runout.report.document.content.DataAccount;
import io.runout.report.document.content.ProvenanceList;
import io.runout.report.document.content.Subjects;
import io.runout.report.document.content.SummaryTables;
import io.runout.report.document.model.Block;
import io.runout.report.table.Table;
import io.runout.report.table.TableCut;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.report.text.Typography;
import io.runout.report.text.Words;
import io.runout.study.DatasetSpec.Origin;
import io.runout.study.ReportSpec;
import io.runout.study.ReportSpec.BuiltIn;
import io.runout.study.schema.Fields;
import io.runout.study.schema.Types;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the sections that need no text from the study. */
record BuiltInSections(
    StudyResults results,
    Provenance provenance,
    ExhibitBlocks blocks,
    Outline outline,
    ResultSections exhibits,
    NumberStyle numbers,
    Typography typography) {
  static final int MOST_CONCLUSIONS = 6;

  static String title(BuiltIn section) {
    return section == BuiltIn.AUDIT
        ? "Audit of published values"
        : Words.capital(Types.spell(section));
  }

  void add(BuiltIn section) {
    switch (section) {
      case SUMMARY -> summary();
      case CONTENTS -> outline.add(List.of(new Block.Contents()));
      case DATA -> data();
      case RESULTS -> exhibits.addResults();
      case AUDIT -> audit();
      case METHODS -> methods();
      case REFERENCES -> references();
      case PROVENANCE -> outline.add(ProvenanceList.of(provenance));
    }
  }

  private void summary() {
    outline.add(
        SummaryTables.of(results, numbers).stream()
            .map(entry -> blocks.unnumbered(entry.table(), entry.origin()))
            .toList());
    Subjects subjects = new Subjects(results);
    for (AnalysisResult analysis : results.analyses().values()) {
      List<String> conclusions = SummaryTables.conclusions(analysis, numbers);
      if (!conclusions.isEmpty() && results.study().report().summarises(analysis.id())) {
        Html name =
            results.analyses().size() > 1
                ? Html.of(
                        subjects.marked(
                                analysis.id(), subjects.sharedOrigin(results.analyses().keySet()))
                            + ".")
                    .in("strong")
                    .then(" ")
                : Html.EMPTY;
        Html text =
            name.then(
                conclusions.stream().limit(MOST_CONCLUSIONS).collect(Collectors.joining(" ")));
        outline.addLater(
            () ->
                paragraph(
                    conclusions.size() > MOST_CONCLUSIONS
                        ? text.then(" ").then(outline.link("results")).then(" has the rest.")
                        : text));
      }
    }
    if (!results.audit().isEmpty()) {
      AuditTable audit = new AuditTable(results, numbers);
      outline.add(List.of(blocks.unnumbered(audit.counts(), audit.origin())));
    }
    Map<String, Long> codes =
        results.warnings().stream()
            .collect(
                Collectors.groupingBy(
                    warning -> warning.caveat().code(), LinkedHashMap::new, Collectors.counting()));
    if (!codes.isEmpty()) {
      long count = codes.values().stream().mapToLong(Long::longValue).sum();
      String list =
          codes.entrySet().stream()
              .map(
                  code ->
                      Html.of(code.getKey()).in("code").markup()
                          + (code.getValue() > 1 ? "\u00a0(" + code.getValue() + ")" : ""))
              .collect(Collectors.joining(", "));
      outline.add(
          paragraph(
              Html.of(Words.count(count, "warning"))
                  .in("strong")
                  .then(count == 1 ? " stands beside the result: " : " stand beside the results: ")
                  .then(new Html(list))
                  .then(".")));
    }
  }

  private void data() {
    Collection<Dataset> datasets = results.datasets().values();
    outline.add(DataAccount.readings(datasets, numbers));
    if (!datasets.isEmpty()) {
      Table counts = DataAccount.counts(datasets, numbers);
      outline.add(
          List.of(
              blocks.unnumbered(
                  TableCut.of(counts, results.study().report().maxRows(), "results.csv"),
                  Origin.MEASURED)));
    }
    exhibits.addData();
  }

  private void audit() {
    if (!results.audit().isEmpty()) {
      AuditTable audit = new AuditTable(results, numbers);
      outline.add(paragraph(Html.of(audit.introduction())));
      outline.add(List.of(blocks.audit(audit)));
      outline.add(audit.warnings());
    }
  }

  private void methods() {
    for (MethodNote note : results.methods()) {
      String text = typography.set(note.text().english().strip());
      Html body =
          note.sources().isEmpty()
              ? Html.of(text)
              : Html.of(text.replaceFirst("\\.$", "") + "\u00a0")
                  .then(outline.cite(note.sources()))
                  .then(".");
      outline.add(List.of(Block.Text.method(typography.set(note.title().english()), body)));
    }
  }

  private void references() {
    Fields report = results.study().report().fields();
    boolean cited =
        !report.getOr(ReportSpec.OMIT, List.of()).contains(BuiltIn.METHODS)
            && results.methods().stream().anyMatch(note -> !note.sources().isEmpty());
    if (cited || !report.getOr(ReportSpec.REFERENCES, Map.of()).isEmpty()) {
      outline.addLater(() -> List.of(new Block.Entries("references", outline.references())));
    }
  }

  private static List<Block> paragraph(Html content) {
    return List.of(Block.Text.paragraph(content));
  }
}
