package io.runout.report.fittable;

import io.runout.analysis.fit.FitNames;
import io.runout.analysis.result.AnalysisResult;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.exhibit.SimpleKind;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables of {@code kind: fit} analyses, and what the summary says of them. */
public final class FitTables implements Presenter {
  private static final int MOST_HEADLINES = 5;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return List.of(
        new ParametersTable(),
        new PercentilesTable(),
        new ReliabilityTable(),
        new PropertiesTable(),
        new RanksTable());
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    List<ShownFit> fits = ShownFit.of(analysis);
    if (fits.isEmpty()) {
      return List.of();
    }
    FitNames names = fits.get(0).names();
    List<String> kinds = new ArrayList<>(List.of("parameters"));
    if (fits.stream().anyMatch(fit -> fit.group().isEstimable())) {
      if (!names.percents().isEmpty()) {
        kinds.add("percentiles");
      }
      if (!names.times().isEmpty()) {
        kinds.add("reliability");
      }
      if (fits.stream().anyMatch(fit -> fit.quantity("median").value() != null)) {
        kinds.add("properties");
      }
    }
    return SimpleKind.defaults(analysis, kinds.toArray(String[]::new));
  }

  @Override
  public List<Headline> headlines(AnalysisResult analysis) {
    List<ShownFit> fits = ShownFit.of(analysis);
    if (fits.isEmpty()) {
      return List.of();
    }
    ShownFit fit = fits.get(0);
    if (fit.onlyIllustrates()) {
      return List.of();
    }
    List<Topic> topics = new ArrayList<>();
    if (fit.names().populations().isEmpty()) {
      fit.names().terms().stream()
          .filter(term -> !term.isDerived())
          .forEach(term -> topics.add(Topic.of(term)));
    }
    topics.add(Topic.percentile(fit.leadingPercent()));
    if (fit.leadingPercent() != 50) {
      topics.add(Topic.named("median", fits));
    }
    if (!fit.names().times().isEmpty()) {
      if (topics.size() == MOST_HEADLINES && fit.leadingPercent() != 50) {
        topics.remove(MOST_HEADLINES - 1);
      }
      topics.add(Topic.reliability(fit.names().times().get(0), ShownFit.sharedUnit(fits)));
    }
    return topics.stream()
        .limit(MOST_HEADLINES)
        .map(topic -> new Headline(topic.name(), topic.title()))
        .toList();
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    List<ShownFit> fits = ShownFit.of(analysis);
    return fits.isEmpty() ? List.of() : new FitConclusions(fits, numbers).conclusions();
  }

  @Override
  public Optional<String> result(AnalysisResult analysis, NumberStyle numbers) {
    List<ShownFit> fits = ShownFit.of(analysis);
    return fits.isEmpty() || fits.get(0).onlyIllustrates()
        ? Optional.empty()
        : new FitConclusions(fits, numbers).result();
  }
}
