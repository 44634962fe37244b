package io.runout.report.flaw;

import io.runout.analysis.fit.FitOutcome;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Quantity;
import java.util.List;
import java.util.Optional;

/** One group's fit of flaw populations, as the report reads it. */
record FlawFit(GroupResult group, FitOutcome outcome) {
  /** The fit of a group, if its model has populations. */
  static Optional<FlawFit> of(GroupResult group) {
    return group
        .outcome(FitOutcome.class)
        .filter(outcome -> !outcome.names().populations().isEmpty())
        .map(outcome -> new FlawFit(group, outcome));
  }

  static List<FlawFit> of(AnalysisResult analysis) {
    return analysis.groups().stream().flatMap(group -> of(group).stream()).toList();
  }

  List<String> populations() {
    return outcome.names().populations();
  }

  /** A quantity that the results list. */
  Optional<Quantity> quantity(String name) {
    return Optional.ofNullable(group.quantities().get(name));
  }

  Optional<Quantity> quantity(String population, String name) {
    return quantity(population + "." + name);
  }

  Optional<Double> value(String population, String name) {
    return quantity(population, name).map(Quantity::value);
  }

  boolean hasRunouts() {
    return quantity("runouts").map(Quantity::value).orElse(0.0) > 0;
  }
}
