package io.runout.report.fitfigure;

import io.runout.analysis.fit.FitOutcome;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.data.Measure;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.plot.Figure;
import io.runout.study.ExhibitSpec;
import io.runout.study.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The figures of {@code kind: fit}. */
public final class FitFigures implements Presenter {
  /** One default figure holds up to this many groups; more are shared out among several. */
  private static final int MOST_TOGETHER = 6;

  private static final int MOST_FIGURES = 6;

  @Override
  public List<ExhibitKind<Figure>> figures() {
    List<ExhibitKind<Figure>> kinds =
        new ArrayList<>(Stream.of(LifeFigure.values()).map(LifeFigure::kind).toList());
    kinds.add(new ProfileFigure());
    return kinds;
  }

  /** The probability plot and, for a few groups, the reliability and any threshold's profile. */
  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    List<FitOutcome> fits =
        analysis.groups().stream()
            .flatMap(group -> group.outcome(FitOutcome.class).stream())
            .toList();
    if (!analysis.spec().kind().equals("fit") || fits.isEmpty()) {
      return List.of();
    }
    List<List<GroupResult>> sets = sets(analysis.groups());
    List<ExhibitSpec> specs = new ArrayList<>();
    for (int i = 0; i < Math.min(sets.size(), MOST_FIGURES); i++) {
      ExhibitSpec spec =
          spec(
                  analysis,
                  (analysis.dataset() == null ? LifeFigure.DENSITY : LifeFigure.PROBABILITY_PLOT)
                      .kind()
                      .name(),
                  sets.size() == 1 ? "" : "-" + (i + 1))
              .with(
                  ExhibitSpec.GROUPS,
                  sets.get(i).stream()
                      .map(group -> new Name(group.name(), analysis.spec().name().at()))
                      .toList());
      if (i == MOST_FIGURES - 1 && sets.size() > MOST_FIGURES) {
        int shown = sets.stream().limit(MOST_FIGURES).mapToInt(List::size).sum();
        spec =
            spec.with(
                FitKeys.REMARK,
                Message.of("figure.some-groups").with("shown", shown).with("all", fits.size()));
      }
      specs.add(spec);
    }
    if (sets.size() == 1 && fits.stream().anyMatch(fit -> fit.curves().isPresent())) {
      specs.add(spec(analysis, LifeFigure.RELIABILITY.kind().name(), ""));
    }
    if (sets.size() == 1 && fits.stream().anyMatch(fit -> fit.profile().isPresent())) {
      specs.add(spec(analysis, ProfileFigure.NAME, ""));
    }
    return specs;
  }

  private static ExhibitSpec spec(AnalysisResult analysis, String kind, String suffix) {
    return ExhibitSpec.of(analysis.id() + "-" + kind + suffix, kind, analysis.spec());
  }

  /**
   * The groups of each figure: those of one measure, in sets of about equal size. Flaw populations
   * need a figure to each group.
   */
  private static List<List<GroupResult>> sets(List<GroupResult> groups) {
    Map<Measure, List<GroupResult>> byMeasure = new LinkedHashMap<>();
    groups.forEach(
        group ->
            byMeasure
                .computeIfAbsent(Overlay.fit(group).measure(), measure -> new ArrayList<>())
                .add(group));
    boolean flaws =
        groups.stream().anyMatch(group -> !Overlay.fit(group).names().populations().isEmpty());
    List<List<GroupResult>> sets = new ArrayList<>();
    for (List<GroupResult> alike : byMeasure.values()) {
      int count =
          flaws
              ? alike.size()
              : alike.size() <= MOST_TOGETHER
                  ? 1
                  : (alike.size() + FitKeys.MOST_BANDS - 1) / FitKeys.MOST_BANDS;
      for (int i = 0; i < count; i++) {
        sets.add(alike.subList(i * alike.size() / count, (i + 1) * alike.size() / count));
      }
    }
    return sets;
  }
}
