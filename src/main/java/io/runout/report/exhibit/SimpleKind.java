package io.runout.report.exhibit;

import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Verdict;
import io.runout.report.plot.AxisKeys;
import io.runout.report.plot.Figure;
import io.runout.report.plot.Plot;
import io.runout.report.table.Table;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A kind of table or figure that shows one kind of analysis, and is made by a function. */
public record SimpleKind<T>(
    String name,
    String description,
    String analysisKind,
    List<Key<?>> ownKeys,
    boolean isOnPaper,
    Function<Request, T> maker)
    implements ExhibitKind<T> {
  public static ExhibitKind<Table> table(
      String name, String description, String analysisKind, Function<Request, Table> maker) {
    return new SimpleKind<>(name, description, analysisKind, List.of(), false, maker);
  }

  /** A plot whose axes the study can set. */
  public static ExhibitKind<Figure> plot(
      String name,
      String description,
      String analysisKind,
      boolean isOnPaper,
      Function<Request, Plot> maker,
      Key<?>... ownKeys) {
    return new SimpleKind<>(
        name,
        description,
        analysisKind,
        Stream.concat(Stream.of(ownKeys), Stream.<Key<?>>of(AxisKeys.X, AxisKeys.Y)).toList(),
        isOnPaper,
        request -> AxisKeys.apply(maker.apply(request), request.fields()));
  }

  /**
   * The default exhibits of the given kinds for an analysis, each named after the analysis and its
   * kind.
   */
  public static List<ExhibitSpec> defaults(AnalysisResult analysis, String... kinds) {
    return Stream.of(kinds)
        .map(kind -> ExhibitSpec.of(analysis.id() + "-" + kind, kind, analysis.spec()))
        .toList();
  }

  /** One default figure for each of the given groups. */
  public static List<ExhibitSpec> forEach(
      List<GroupResult> groups, AnalysisResult analysis, String kind) {
    return groups.stream()
        .map(
            group ->
                ExhibitSpec.of(
                        analysis.id()
                            + "-"
                            + kind
                            + (analysis.groups().size() == 1 ? "" : "-" + group.name()),
                        kind,
                        analysis.spec())
                    .with(
                        ExhibitSpec.GROUPS,
                        List.of(new Name(group.name(), analysis.spec().name().at()))))
        .toList();
  }

  /** A caption, with what is shown where that is one of several groups. */
  public static String caption(String text, List<Request.Item> items) {
    return items.size() == 1 && !items.get(0).label().isEmpty()
        ? text + ": " + items.get(0).label()
        : text;
  }

  /** A legend entry, which names its item where the figure shows several. */
  public static String entry(String text, Request.Item item, List<Request.Item> items) {
    return items.size() == 1 ? text : text.isEmpty() ? item.label() : item.label() + ": " + text;
  }

  /** The verdicts on one item. */
  public static List<Verdict> verdicts(Request request, Request.Item item) {
    return request.results().verdicts().stream()
        .filter(
            verdict ->
                verdict.analysis().equals(item.analysis().id())
                    && verdict.group().equals(item.group().name()))
        .toList();
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(
            Stream.<Key<?>>of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS), ownKeys.stream())
        .toList();
  }

  @Override
  public List<String> shows() {
    return List.of(analysisKind);
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    if (isOnPaper) {
      AxisKeys.checkProbabilities(spec.fields(), AxisKeys.Y, true, problems);
    }
  }

  @Override
  public T make(Request request) {
    return maker.apply(request);
  }
}
