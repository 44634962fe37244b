package io.runout.report.describe;

import io.runout.analysis.describe.Description;
import io.runout.analysis.describe.Statistic;
import io.runout.analysis.describe.Variate;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Presenter;
import io.runout.report.plot.Figure;
import io.runout.report.table.Table;
import io.runout.report.text.NumberStyle;
import io.runout.study.ExhibitSpec;
import io.runout.study.Name;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables and the figure of {@code kind: describe} analyses, and what the summary says of them.
 */
public final class DescribePresenter implements Presenter {
  /** Up to so many groups, one table holds several rows for each. */
  private static final int FEW_GROUPS = 4;

  private static final int MOST_TOGETHER = 6;
  private static final int MOST_SETS = 6;

  @Override
  public List<ExhibitKind<Table>> tables() {
    return Stream.of(
            MomentTables.kinds(),
            ThresholdTables.kinds(),
            List.<ExhibitKind<Table>>of(new UpperThresholdsTable()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<ExhibitKind<Figure>> figures() {
    return List.of(new NormalPlotFigure());
  }

  @Override
  public List<ExhibitSpec> defaultTables(AnalysisResult analysis) {
    if (!describes(analysis)) {
      return analysis.groups().stream()
              .anyMatch(group -> !UpperThresholdsTable.given(group).isEmpty())
          ? List.of(spec(analysis, "upper-thresholds", ""))
          : List.of();
    }
    if (analysis.groups().stream().noneMatch(GroupResult::isEstimable)) {
      return List.of(spec(analysis, "thresholds", ""));
    }
    List<ExhibitSpec> specs = new ArrayList<>();
    boolean few = analysis.groups().size() <= FEW_GROUPS;
    if (analysis.groups().stream().anyMatch(group -> group.quantity("mean").value() != null)) {
      specs.addAll(
          few
              ? List.of(spec(analysis, "sample-statistics", ""))
              : Stream.of(Variate.values())
                  .map(
                      variate ->
                          spec(analysis, "sample-statistics", "-" + Types.spell(variate))
                              .with(MomentTables.TRANSFORM, variate))
                  .toList());
    }
    Stream.of(few ? "law-moments" : "skewness", "thresholds", "threshold-rules", "threshold-effect")
        .forEach(kind -> specs.add(spec(analysis, kind, "")));
    return specs;
  }

  /** A plot of each transform that exists, for each set of groups that can share an axis. */
  @Override
  public List<ExhibitSpec> defaultFigures(AnalysisResult analysis) {
    List<List<GroupResult>> sets = describes(analysis) ? sets(analysis.groups()) : List.of();
    List<ExhibitSpec> specs = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_SETS, sets.size()); i++) {
      List<GroupResult> set = sets.get(i);
      for (Variate variate : Variate.values()) {
        if (set.stream()
            .flatMap(group -> group.outcome(Description.class).stream())
            .anyMatch(description -> description.has(variate))) {
          specs.add(
              spec(
                      analysis,
                      "normal-plot",
                      "-" + Types.spell(variate) + (sets.size() == 1 ? "" : "-" + (i + 1)))
                  .with(NormalPlotFigure.TRANSFORMS, List.of(variate))
                  .with(
                      ExhibitSpec.GROUPS,
                      set.stream()
                          .map(group -> new Name(group.name(), analysis.spec().name().at()))
                          .toList()));
        }
      }
    }
    if (sets.size() > MOST_SETS && !specs.isEmpty()) {
      specs.add(specs.remove(specs.size() - 1).with(NormalPlotFigure.OMITS_GROUPS, true));
    }
    return specs;
  }

  @Override
  public List<Headline> headlines(AnalysisResult analysis) {
    return !describes(analysis) || analysis.groups().size() > 2 * MOST_TOGETHER
        ? List.of()
        : List.of(
            new Headline("n", Message.verbatim("n")),
            new Headline("mean", Statistic.MEAN.title()),
            new Headline("sd", Statistic.SD.title()),
            new Headline("skewness", Statistic.SKEWNESS.title()),
            new Headline(Description.GAIN, Message.of("describe.headline-gain")));
  }

  @Override
  public List<String> conclusions(AnalysisResult analysis, NumberStyle numbers) {
    return describes(analysis)
        ? DescribeConclusions.of(analysis.groups()).stream()
            .map(numbers.about(List.of(analysis))::say)
            .filter(text -> !text.isEmpty())
            .toList()
        : List.of();
  }

  private static boolean describes(AnalysisResult analysis) {
    return analysis.spec().kind().equals("describe");
  }

  private static ExhibitSpec spec(AnalysisResult analysis, String kind, String suffix) {
    return ExhibitSpec.of(analysis.id() + "-" + kind + suffix, kind, analysis.spec());
  }

  /** With several properties, those of one material and unit; otherwise the groups in turn. */
  private static List<List<GroupResult>> sets(List<GroupResult> groups) {
    Function<GroupResult, Group> data = group -> Objects.requireNonNull(group.data());
    boolean properties = groups.stream().map(data).map(Group::measure).distinct().count() > 1;
    List<List<GroupResult>> sets = new ArrayList<>();
    groups.stream()
        .collect(
            Collectors.groupingBy(
                group ->
                    List.of(
                        properties ? data.apply(group).cellLabel() : "",
                        data.apply(group).measure().unit()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            alike -> {
              for (int from = 0; from < alike.size(); from += MOST_TOGETHER) {
                sets.add(alike.subList(from, Math.min(alike.size(), from + MOST_TOGETHER)));
              }
            });
    return sets;
  }
}
