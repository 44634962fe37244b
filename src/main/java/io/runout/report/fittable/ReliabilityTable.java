package io.runout.report.fittable;

import io.runout.analysis.fit.ObservedLives;
import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.report.exhibit.Request;
import io.runout.report.fittable.TableKeys.Extra;
import io.runout.report.fittable.TableKeys.Layout;
import io.runout.report.table.Cell;
import io.runout.report.table.Table;
import io.runout.study.AnalysisSpec;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import io.runout.study.schema.Type;
import io.runout.study.schema.Types;
import io.runout.study.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table {@code reliability}: R(t) at given times, or at each failure. */
final class ReliabilityTable implements FitTable {
  /** The times; none stands for each failure. */
  private static final Key<List<Double>> AT =
      Key.optional(
          "at",
          times(),
          "A list of times, or `failures` for each group's own failure times. Default: the analyses' `reliability` times, or else `failures`.");

  private static final Key<List<Extra>> SHOW =
      TableKeys.show(
          "What stands beside the estimates. Default: `bounds`.", Extra.SE, Extra.BOUNDS);
  private static final int MOST_WHOLE = 100;
  private static final int THINNED = 25;

  private static Type<List<Double>> times() {
    Type<List<Double>> numbers =
        Types.list(Types.NUMBER)
            .where(
                list -> !list.isEmpty(),
                "at least one time",
                "List some, or write 'at: failures'.");
    Type<List<Double>> failures =
        Types.word("choice of times", List.of("failures")).map(word -> List.of());
    return new Type<>(
        Types.either(numbers, failures).schema(),
        (node, problems) ->
            (node instanceof Node.Scalar scalar && scalar.text().matches("\\p{L}.*")
                    ? failures
                    : numbers)
                .read(node, problems));
  }

  @Override
  public String name() {
    return "reliability";
  }

  @Override
  public String description() {
    return "The reliability R(t) at given times or at each failure, with its bounds.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, AT, SHOW, TableKeys.LAYOUT);
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    List<AnalysisSpec> analyses = FitTable.analyses(spec, plan);
    boolean listed =
        spec.fields()
            .find(AT)
            .map(times -> !times.isEmpty())
            .orElseGet(
                () ->
                    analyses.stream()
                        .flatMap(
                            each ->
                                Objects.requireNonNull(plan.analyses().get(each.id()))
                                    .quantities()
                                    .stream())
                        .anyMatch(name -> QuantityName.argumentOf("R", name).isPresent()));
    if (listed) {
      return;
    }
    if (!analyses.isEmpty()
        && analyses.stream().noneMatch(each -> each.fields().has(AnalysisSpec.DATASET))) {
      problems.add(
          spec.fields().at(AT),
          "'" + spec.id() + "' has no times: its models have no data, and so no failures",
          "List the times, as in 'at: [1000, 2000]'.");
    } else if (spec.fields().find(TableKeys.LAYOUT).equals(Optional.of(Layout.ROWS))) {
      problems.add(
          spec.fields().at(TableKeys.LAYOUT),
          "'layout: rows' needs times that the groups share",
          "List the times under 'at', or choose 'columns' or 'blocks'.");
    }
  }

  @Override
  public Table make(Request request) {
    List<ShownFit> fits = ShownFit.of(request);
    List<Extra> show = request.fields().getOr(SHOW, List.of(Extra.BOUNDS));
    List<Double> times =
        request
            .fields()
            .find(AT)
            .orElseGet(
                () -> fits.stream().flatMap(fit -> fit.names().times().stream()).sorted().toList());
    if (times.isEmpty()) {
      return atFailures(request, fits, show);
    }
    String unit = ShownFit.sharedUnit(fits);
    CrossTable table =
        new CrossTable(
            fits,
            times.stream().distinct().map(time -> Topic.reliability(time, unit)).toList(),
            show,
            request.numbers());
    return table.table(
        request.fields().getOr(TableKeys.LAYOUT, table.fitting()),
        FitTable.caption(Message.of("table.reliability"), request),
        Message.of("table.reliability"),
        Message.of("table.note.reliability"));
  }

  private static Table atFailures(Request request, List<ShownFit> fits, List<Extra> show) {
    List<double[]> times =
        fits.stream()
            .map(fit -> failureTimes(fit, hasManyFailures(fit) ? THINNED : MOST_WHOLE))
            .toList();
    List<List<Reading>> readings =
        IntStream.range(0, fits.size())
            .mapToObj(
                i ->
                    Arrays.stream(times.get(i))
                        .mapToObj(
                            time ->
                                new Reading(
                                    fits.get(i),
                                    fits.get(i).quantity(QuantityName.reliability(time))))
                        .toList())
            .toList();
    List<Reading> all = readings.stream().flatMap(List::stream).toList();
    TableMarks marks =
        new TableMarks(show.contains(Extra.BOUNDS) ? all : List.of(), request.numbers());
    EstimateColumns set = new EstimateColumns(all, show, marks);
    Listing listing =
        new Listing(
            fits,
            request.numbers(),
            (above, life) ->
                Stream.concat(
                        Stream.of(Table.Column.of(above, life)),
                        set.columns(above, request.say("table.reliability-symbol")).stream())
                    .toList());
    for (int i = 0; i < fits.size(); i++) {
      List<List<Cell>> rows = new ArrayList<>();
      for (int j = 0; j < times.get(i).length; j++) {
        rows.add(
            Stream.concat(
                    Stream.of(Listing.life(fits.get(i), times.get(i)[j])),
                    set.cells(readings.get(i).get(j)).stream())
                .toList());
      }
      listing.add(
          !fits.get(i).group().isEstimable()
              ? List.of(List.of(marks.notEstimable(fits.get(i), 1 + set.width())))
              : rows);
    }
    boolean thinned = fits.stream().anyMatch(ReliabilityTable::hasManyFailures);
    return listing.table(
        request.fields().find(TableKeys.LAYOUT),
        FitTable.caption(Message.of("table.reliability-at-failures"), request),
        marks.notes(
            thinned
                ? Message.of("table.note.thinned-times")
                    .with("most", MOST_WHOLE)
                    .with("shown", THINNED)
                : Message.NONE));
  }

  private static boolean hasManyFailures(ShownFit fit) {
    // A thinned list is only about as long as was asked, so ask for plenty.
    return failureTimes(fit, 10 * MOST_WHOLE).length > MOST_WHOLE;
  }

  /** Failures known only within intervals are shown at the times by which they were found. */
  private static double[] failureTimes(ShownFit fit, int most) {
    if (!fit.group().isEstimable()) {
      return new double[0];
    }
    ObservedLives lives = fit.outcome().observed();
    return lives.isInspected() ? lives.steps(most).times() : lives.failureTimes(most);
  }
}
