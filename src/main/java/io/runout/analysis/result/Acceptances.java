package io.runout.analysis.result;

import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.study.AcceptSpec;
import io.runout.study.AnalysisSpec;
import io.runout.study.Study;
import io.runout.study.schema.Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds warnings against a study's {@code accept}. */
public record Acceptances(Study study) {
  /** The codes of warnings that arise only when the pages are made. */
  private static final Set<String> OF_PAGES =
      Set.of("quote-missing", "outside-axes", "crowded-figure", "missing-glyph", "untranslated");

  /** Why a warning may stand, if the study says. */
  public Optional<String> reason(StudyResults.Warning warning) {
    return study.accepted().stream()
        .filter(spec -> matches(spec, warning))
        .map(spec -> spec.fields().get(AcceptSpec.REASON))
        .findFirst();
  }

  /** The warnings that the study does not accept. */
  public List<StudyResults.Warning> standing(List<StudyResults.Warning> warnings) {
    return warnings.stream().filter(warning -> reason(warning).isEmpty()).toList();
  }

  /**
   * An acceptance that matches no warning.
   *
   * @param index its place in {@code accept}, which is the same for every lot of a series
   */
  public record Idle(int index, String code, String reason, int line) {
    public StudyResults.Warning warning() {
      return new StudyResults.Warning(
          "accept",
          new Caveat(
              "nothing-to-accept",
              Message.of("common.nothing-to-accept")
                  .with("reason", reason)
                  .with("code", code)
                  .with("line", String.valueOf(line))));
    }
  }

  /**
   * A warning for each of the {@link #idle} acceptances. A lot has none, since another lot may need
   * them.
   */
  public List<StudyResults.Warning> unmatched(
      Collection<StudyResults.Warning> warnings, boolean ofPages) {
    return study.isLot() ? List.of() : idle(warnings, ofPages).stream().map(Idle::warning).toList();
  }

  /** The acceptances that match none of the results' warnings, or of the pages'. */
  public List<Idle> idle(Collection<StudyResults.Warning> warnings, boolean ofPages) {
    List<Idle> idle = new ArrayList<>();
    for (int index = 0; index < study.accepted().size(); index++) {
      AcceptSpec spec = study.accepted().get(index);
      if (OF_PAGES.contains(code(spec)) == ofPages
          && warnings.stream().noneMatch(warning -> matches(spec, warning))) {
        idle.add(
            new Idle(
                index,
                code(spec),
                spec.fields().get(AcceptSpec.REASON),
                spec.fields().at().line()));
      }
    }
    return idle;
  }

  private static String code(AcceptSpec spec) {
    return spec.fields().get(AcceptSpec.CODE).text();
  }

  private boolean matches(AcceptSpec spec, StudyResults.Warning warning) {
    Fields fields = spec.fields();
    return code(spec).equals(warning.caveat().code())
        && fields
            .find(AcceptSpec.GROUP)
            .map(name -> name.text().equals(warning.group()))
            .orElse(true)
        && fields
            .find(AcceptSpec.DATASET)
            .map(
                name ->
                    name.text().equals(warning.dataset()) || reads(warning.analysis(), name.text()))
            .orElse(true)
        && fields
            .find(AcceptSpec.ANALYSIS)
            .map(
                name ->
                    name.text().equals(warning.analysis()) || reads(name.text(), warning.dataset()))
            .orElse(true);
  }

  private boolean reads(String analysis, String dataset) {
    return study
        .analyses()
        .find(analysis)
        .flatMap(spec -> spec.fields().find(AnalysisSpec.DATASET))
        .filter(name -> name.text().equals(dataset))
        .isPresent();
  }
}
