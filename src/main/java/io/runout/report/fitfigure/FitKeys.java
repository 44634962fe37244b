package io.runout.report.fitfigure;

import io.runout.analysis.result.ProbabilityPaper;
import io.runout.message.Message;
import io.runout.study.schema.Key;
import io.runout.study.schema.Types;
import java.util.List;

/** The keys of the figures of a fit. */
final class FitKeys {
  /** More bands than this hide each other. */
  static final int MOST_BANDS = 4;

  static final Key<Boolean> BANDS =
      Key.optional(
          "bands",
          Types.BOOLEAN,
          "Whether confidence bands are shaded. Default: for up to four curves that have them.");
  static final Key<Boolean> POINTS =
      Key.optional(
          "points",
          Types.BOOLEAN,
          "Whether the failures and run-outs are marked. Default: true, but the Kaplan-Meier estimate replaces the failures.");
  static final Key<Boolean> ORIGINS =
      Key.optional(
          "origins",
          Types.BOOLEAN,
          "Whether failures are marked by origin, and each flaw population has its own line. Default: for models of flaw populations.");
  static final Key<Boolean> RANK_LIMITS =
      Key.optional(
          "rank-limits",
          Types.BOOLEAN,
          "Whether each plotted rank gets a bar with its beta-binomial limits. Default: false.");
  static final Key<Boolean> KAPLAN_MEIER =
      Key.optional(
          "kaplan-meier",
          Types.BOOLEAN,
          "Whether the Kaplan-Meier estimate and its band replace the plotted ranks and the model's band. Default: false.");
  static final Key<ProbabilityPaper> PAPER =
      Key.optional(
          "paper",
          Types.word("paper", List.copyOf(ProbabilityPaper.all().keySet()))
              .map(ProbabilityPaper::named),
          "The probability paper. Default: that of the first model.");
  static final Key<Boolean> SUBTRACT_THRESHOLD =
      Key.optional(
          "subtract-threshold",
          Types.BOOLEAN,
          "Whether to plot against life minus the threshold, which makes a `-3p` fit straight. Default: false.");

  /** No study can write it: it is how a default figure gets a remark that is not yet worded. */
  static final Key<Message> REMARK =
      Key.optional("remark", Types.TEXT.map(Message::verbatim), "A sentence for the caption.");

  private FitKeys() {}
}
