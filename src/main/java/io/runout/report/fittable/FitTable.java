package io.runout.report.fittable;

import io.runout.analysis.plan.Plan;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.table.Table;
import io.runout.study.AnalysisSpec;
import io.runout.study.ExhibitSpec;
import io.runout.study.Name;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A kind of table that shows fits. */
interface FitTable extends ExhibitKind<Table> {
  @Override
  default List<String> shows() {
    return List.of("fit");
  }

  /** A default caption, which names the analysis where there is only one. */
  static String caption(Message subject, Request request) {
    return request.say(
        request.analyses().size() == 1
            ? Message.joined(": ", List.of(subject, request.analyses().get(0).title()))
            : subject);
  }

  /** The fits that a declared table shows, as far as they are sound. */
  static List<AnalysisSpec> analyses(ExhibitSpec spec, Plan plan) {
    Optional<List<String>> named = spec.fields().find(ExhibitSpec.ANALYSES).map(Name::texts);
    Optional<List<String>> groups = spec.fields().find(ExhibitSpec.GROUPS).map(Name::texts);
    return plan.study().analyses().all().stream()
        .filter(
            each ->
                each.kind().equals("fit")
                    && plan.analyses().containsKey(each.id())
                    && named.map(ids -> ids.contains(each.id())).orElse(true))
        .filter(
            each ->
                groups.isEmpty()
                    || !Collections.disjoint(
                        groups.get(),
                        Objects.requireNonNull(plan.analyses().get(each.id())).groups()))
        .toList();
  }
}
