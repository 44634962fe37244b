package io.runout.analysis.verdict;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.result.StudyResults.Warning;
import io.runout.data.Dataset;
import io.runout.stats.Caveat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which warnings bear on a verdict. Every warning of its dataset, of its group and of its
 * own does, unless a rule here shows it to be about something else. So a new code counts unlisted.
 *
 * @param ownBound whether the verdict rests on a bound of its own, which brings its own warnings
 */
record Reservations(
    AnalysisResult analysis, GroupResult group, QuantityName name, boolean ownBound) {
  /** About the bounds that the analysis lists beside its estimates. */
  private static final Set<String> OF_LISTED_BOUNDS =
      Set.of(
          "ambiguous-stop",
          "approximate-bounds",
          "bootstrap-discards",
          "no-bounds",
          "negative-bound");

  /** These are read from the data, so that no model or method can alter them. */
  private static final Set<String> COUNTS = Set.of("n", "failures", "runouts", "batches");

  /** The warnings that bear on the verdict, given its own. */
  List<Warning> among(List<Caveat> own) {
    Dataset dataset = analysis.dataset();
    return Stream.concat(
            dataset == null ? Stream.empty() : Warning.of(dataset).stream(),
            Stream.concat(group.warnings().stream().filter(this::bears), own.stream())
                .map(caveat -> Warning.of(analysis.id(), group.name(), caveat)))
        .distinct()
        .toList();
  }

  private boolean bears(Caveat caveat) {
    String code = caveat.code();
    return !COUNTS.contains(name.quantity())
        && (!OF_LISTED_BOUNDS.contains(code) || restsOnListedBounds())
        && caveat.concerns(name.quantity())
        && (!code.equals("approximate-p") || name.field() == QuantityName.Field.P);
  }

  /** A tolerance limit or a point on a design curve is a bound, though it is listed as a value. */
  private boolean restsOnListedBounds() {
    return switch (name.field()) {
      case LOWER, UPPER, SE -> true;
      case P -> false;
      case VALUE ->
          !ownBound
              && (name.quantity().startsWith("design-")
                  || LimitName.ofQuantity(name.quantity()).isPresent());
    };
  }
}
