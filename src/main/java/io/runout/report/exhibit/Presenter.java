package io.runout.report.exhibit;

import io.runout.analysis.result.AnalysisResult;
import io.runout.message.Message;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import java.util.List;
import java.util.Optional;

/** The tables and figures of one field of analysis, and which of them a short study gets. */
public interface Presenter {
  default List<ExhibitKind<Table>> tables() {
    return List.of();
  }

  default List<ExhibitKind<Figure>> figures() {
    return List.of();
  }

  /**
   * The tables for an analysis where the study declares none; nothing for an analysis of another
   * field.
   */
  default List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    return List.of();
  }

  /** Likewise the figures. */
  default List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    return List.of();
  }

  /** The few quantities of an analysis that belong in the report's summary. */
  default List<Headline> headlines(AnalysisResult analysis) {
    return List.of();
  }

  /** Sentences that state what an analysis concludes, for the summary and its section. */
  default List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return List.of();
  }

  /**
   * One sentence that gives an analysis's result, to open the summary; by default its first
   * conclusion.
   */
  default Optional<String> result(AnalysisResult analysis, NumberStyle numbers) {
    return conclusions(analysis, numbers).stream().findFirst();
  }

  /** A quantity's name, and how the summary calls it. */
  record Headline(String quantity, Message title) {}
}
