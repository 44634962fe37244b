package io.runout.starter;

import io.runout.data.Dataset;
import io.runout.data.DatasetReader;
import io.runout.data.Extent;
import io.runout.data.Group;
import io.runout.data.Specimens;
import io.runout.study.DatasetSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problem;
import io.runout.study.Problems;
import io.runout.study.yaml.YamlReader;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A dataset's keys, tried on the whole file as a build will read it. */
record Trial(Optional<Dataset> dataset, List<Problem> faults) {
  private static final String UNSAVED = "";

  static Trial of(List<Entry> keys, Name file, Inputs inputs) {
    Problems problems = new Problems();
    Optional<Dataset> dataset =
        DatasetSpec.read(file, YamlReader.parse(Entry.lines(keys, ""), UNSAVED, problems), problems)
            .flatMap(spec -> DatasetReader.read(spec, inputs, problems));
    return new Trial(
        dataset,
        problems.list().stream()
            .map(
                problem ->
                    problem.at().file().equals(UNSAVED)
                        ? new Problem(file.at(), problem.message(), problem.remedy())
                        : problem)
            .toList());
  }

  List<String> warnings() {
    return dataset.stream()
        .flatMap(read -> read.warnings().stream())
        .map(warning -> warning.message())
        .toList();
  }

  /** Whether a value rules out the laws of positive values. */
  boolean hasNonPositive() {
    return hasRow(
        (rows, row) ->
            rows.upper(row) <= 0 || (rows.lower(row) < 0 && Double.isFinite(rows.lower(row))));
  }

  /** Whether every value is known exactly. */
  boolean isComplete() {
    return !hasRow((rows, row) -> rows.lower(row) != rows.upper(row));
  }

  /**
   * Whether some group has run-outs that outlast its failures at its lowest load, and none at its
   * highest. A single one among failures is no more than the line's own scatter.
   */
  boolean showsFatigueLimit() {
    return groups().stream().map(Group::specimens).anyMatch(Trial::showsFatigueLimit);
  }

  private static boolean showsFatigueLimit(Specimens rows) {
    Extent.Span loads = rows.extent().loads();
    double longest =
        IntStream.range(0, rows.rows())
            .filter(rows::failed)
            .mapToDouble(rows::lower)
            .max()
            .orElse(Double.NaN);
    int[] beyond =
        IntStream.range(0, rows.rows())
            .filter(row -> !rows.failed(row) && rows.lower(row) >= longest)
            .toArray();
    DoubleSummaryStatistics outlasted =
        IntStream.of(beyond).mapToDouble(rows::load).summaryStatistics();
    return loads != null
        && (IntStream.of(beyond).mapToDouble(rows::count).sum() > 1
            || IntStream.range(0, rows.rows())
                .noneMatch(row -> rows.failed(row) && rows.load(row) == loads.least()))
        && outlasted.getMin() == loads.least()
        && outlasted.getMax() < loads.greatest();
  }

  private boolean hasRow(BiPredicate<Specimens, Integer> test) {
    return groups().stream()
        .map(Group::specimens)
        .anyMatch(rows -> IntStream.range(0, rows.rows()).anyMatch(row -> test.test(rows, row)));
  }

  List<Group> groups() {
    return dataset.map(Dataset::groups).orElse(List.of());
  }
}
