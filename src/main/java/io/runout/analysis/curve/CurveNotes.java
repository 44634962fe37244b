package io.runout.analysis.curve;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.MethodNote;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.model.Nouns;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;

/** The methods section's paragraphs on a curve. */
final class CurveNotes {
  private static final String NELSON =
      "W. Nelson, Accelerated Testing: Statistical Models, Test Plans, and Data Analyses, Wiley, 1990.";
  private static final String PASCUAL =
      "F. G. Pascual and W. Q. Meeker, Estimating fatigue curves with the random fatigue-limit model, Technometrics 41 (1999) 277–290.";
  private static final MethodNote LIKELIHOOD =
      MethodNote.of(Message.of("curve.method.likelihood"), NELSON);
  private static final MethodNote LEAST_SQUARES =
      MethodNote.of(Message.of("curve.method.least-squares"), NELSON);
  private static final MethodNote BAND =
      MethodNote.of(
          Message.of("curve.method.band"),
          "H. Working and H. Hotelling, Applications of the theory of error to the interpretation of trends, Journal of the American Statistical Association 24 (1929) 73–85.");
  private static final MethodNote STRENGTH =
      MethodNote.of(Message.of("curve.method.strength-bounds"));
  private static final MethodNote NEAR_LIMIT = MethodNote.of(Message.of("curve.method.near-limit"));

  private CurveNotes() {}

  static List<MethodNote> model(CurveSettings settings) {
    boolean hasLimit = settings.relation() == Relation.RANDOM_FATIGUE_LIMIT;
    Message scatter =
        Message.of(
            (hasLimit ? "curve.limit-scatter." : "curve.scatter.")
                + settings.model().family().text());
    MethodNote relation =
        new MethodNote(
            Message.joined(", ", List.of(settings.relation().title(), settings.lawTitle())),
            Message.of("curve.model." + Types.spell(settings.relation()))
                .with("scatter", scatter)
                .with("life", settings.lifeSymbol()),
            settings.relation() == Relation.STRAIN_LIFE
                ? List.of()
                : List.of(hasLimit ? PASCUAL : NELSON));
    return !settings.isLeastSquares()
        ? List.of(relation, LIKELIHOOD)
        : settings.relation() == Relation.STRAIN_LIFE
            ? List.of(relation, LEAST_SQUARES)
            : List.of(relation, LEAST_SQUARES, BAND);
  }

  /** The paragraphs on a curve's bounds and its design curve. */
  static List<MethodNote> bounds(CurveSettings settings, BoundPolicy policy) {
    List<MethodNote> notes = new ArrayList<>();
    settings.design().ifPresent(design -> notes.add(design(design, policy.name())));
    notes.addAll(policy.notes());
    if (policy.hasBounds()) {
      notes.add(settings.relation() == Relation.RANDOM_FATIGUE_LIMIT ? NEAR_LIMIT : STRENGTH);
    }
    return notes;
  }

  private static MethodNote design(LimitName design, String method) {
    Message bound =
        method.equals("t") ? Message.of("curve.method.exact-tolerance") : Bound.title(method);
    return MethodNote.of(
        Message.of("curve.method.design.title")
            .with("name", Nouns.of(design.name()))
            .with("method", bound),
        Message.of("curve.method.design")
            .with("content", Amount.percent(design.content()))
            .with("confidence", Amount.percent(design.confidence())),
        LimitName.SOURCE);
  }
}
