package io.runout.data.specimen;

import io.runout.data.Specimens;
import io.runout.data.source.Findings;
import io.runout.data.source.HeadedRows;
import io.runout.study.Location;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names the specimen in each problem that stands in a row of data, by a second pass. */
final class SpecimenIds {
  private SpecimenIds() {}

  /** The same problems, with the names that {@code column} gives. */
  static StudyException name(StudyException refusal, HeadedRows grid, int column) {
    List<Problem> problems = refusal.problems();
    Set<Integer> lines =
        problems.stream().map(problem -> problem.at().line()).collect(Collectors.toSet());
    // A row in the study may share its line with others, or take several.
    boolean isByLine = Medium.of(grid) != Medium.STUDY;
    Map<Location, String> ids = new HashMap<>();
    Findings ignored = Findings.ignored();
    ignored.attempt(
        () -> {
          grid.scan(
              ignored,
              row -> {
                if (!isByLine || lines.contains(row.line())) {
                  for (int cell = -1; cell < Math.max(row.size(), grid.names().size()); cell++) {
                    ids.put(grid.at(row, cell), row.text(column));
                  }
                }
                return true;
              });
          return ids;
        });
    return new StudyException(
        problems.stream()
            .map(problem -> Specimens.naming(ids.getOrDefault(problem.at(), ""), problem))
            .toList());
  }
}
