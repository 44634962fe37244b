package io.runout.report.document;

import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.StudyResults;
import io.runout.report.document.content.Conclusions;
import io.runout.report.document.content.Subjects;
import io.runout.report.document.content.WarningList;
import io.runout.report.document.model.Block;
import io.runout.report.document.prose.Manuscript;
import io.runout.report.text.Html;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import io.runout.study.ReportSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Shows tables and figures, each analysis's warnings after the first of them, and finds a place for
 * those that no text places.
 */
final class ResultSections {
  private final List<Gallery.Item> unplaced;
  private final Set<String> warned = new HashSet<>();
  private final Set<String> tabled = new HashSet<>();
  private final Set<String> shown = new HashSet<>();
  private final StudyResults results;
  private final Subjects subjects;
  private final ExhibitBlocks blocks;
  private final Gallery gallery;
  private final Outline outline;
  private final NumberStyle numbers;

  private final boolean hasDataSection;

  ResultSections(
      Manuscript manuscript, StudyResults results, ExhibitBlocks blocks, Outline outline) {
    this.results = results;
    this.subjects = new Subjects(results, blocks.numbers());
    this.blocks = blocks;
    this.gallery = blocks.gallery();

    this.outline = outline;
    this.numbers = blocks.numbers();
    this.unplaced =
        gallery.items().stream().filter(item -> !manuscript.places(item.place())).toList();
    this.hasDataSection = manuscript.has(ReportSpec.BuiltIn.DATA);

    gallery
        .items()
        .forEach(item -> (item.isTable() ? tabled : shown).addAll(item.exhibit().analyses()));
    shown.addAll(tabled);
  }

  void show(Gallery.Item item) {
    gallery.number(item);
    outline.addLater(() -> List.of(blocks.numbered(item)));
    warn(
        item.exhibit().analyses().stream()
            .filter(id -> item.isTable() || !tabled.contains(id))
            .toList(),
        item.exhibit().analyses().size() > 1);
  }

  /** Shows what concerns the data alone. */
  void addData() {
    results
        .datasets()
        .values()
        .forEach(
            dataset ->
                outline.add(
                    new WarningList(results, numbers)
                        .add(
                            results.datasets().size() > 1 ? dataset.id() : "",
                            StudyResults.Warning.of(dataset))
                        .blocks()));
    unplaced.stream().filter(ResultSections::isOfData).forEach(this::show);
  }

  /** Shows the rest: each analysis in turn, then what shows several, then what shows none. */
  void addResults() {
    if (!hasDataSection) {
      addData();
    }
    outline.add(
        new WarningList(results, numbers)
            .add(
                "",
                results.warnings().stream()
                    .filter(warning -> warning.caveat().code().equals("nothing-to-accept"))
                    .toList())
            .blocks());
    boolean several = results.analyses().size() > 1;
    for (AnalysisResult analysis : results.analyses().values()) {
      if (several) {
        subsection("results-" + analysis.id(), subjects.analysis(analysis.id()));
      }
      Conclusions conclusions = Conclusions.of(analysis, numbers);
      List<Gallery.Item> own =
          unplaced.stream()
              .filter(item -> item.exhibit().analyses().equals(List.of(analysis.id())))
              .toList();
      boolean summarised = results.study().report().summarises(analysis.id());

      boolean unsaid =
          summarised ? conclusions.overflow() : !own.isEmpty() || !shown.contains(analysis.id());
      if (unsaid) {
        outline.add(
            (summarised ? conclusions.others() : conclusions.all())
                .stream().<Block>map(text -> Block.Text.paragraph(Html.of(text))).toList());
      }
      showMainFigureFirst(own);
      if (!shown.contains(analysis.id())) {
        warn(List.of(analysis.id()), false);
      }
    }
    if (several) {
      subsection("results-compared", numbers.say("report.section.side-by-side"));
    }
    showMainFigureFirst(
        unplaced.stream().filter(item -> item.exhibit().analyses().size() > 1).toList());
    if (several) {
      subsection("results-further", numbers.say("report.section.further"));
    }
    unplaced.stream()
        .filter(item -> item.exhibit().analyses().isEmpty() && !isOfData(item))
        .forEach(this::show);
  }

  /** The first figure, then the tables, then the other figures. */
  private void showMainFigureFirst(List<Gallery.Item> items) {
    Stream.concat(items.stream().filter(item -> !item.isTable()).limit(1), items.stream())
        .map(Gallery.Item::place)
        .distinct()
        .forEach(place -> gallery.item(place).ifPresent(this::show));
  }

  private static boolean isOfData(Gallery.Item item) {
    return item.exhibit().analyses().isEmpty()
        && item.exhibit().spec().fields().has(ExhibitSpec.DATASET);
  }

  private void subsection(String id, String title) {
    outline.offer(id, Html.of(title), 2, Outline.Numbering.NUMBER);
  }

  private void warn(List<String> analyses, boolean named) {
    WarningList list = new WarningList(results, numbers);
    for (String id : analyses) {
      if (warned.add(id)) {
        for (GroupResult group : Objects.requireNonNull(results.analyses().get(id)).groups()) {
          list.add(
              named ? subjects.analysis(id) : "",
              subjects.group(id, group.name()),
              StudyResults.Warning.of(id, group.name(), group.warnings()));
        }
      }
    }
    outline.add(list.blocks());
  }
}
