package io.runout.report.export;

import io.runout.analysis.result.Acceptances;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.StudyResults;
import io.runout.analysis.result.Verdict;
import io.runout.data.Dataset;
import io.runout.report.Provenance;
import io.runout.report.text.RichText;
import io.runout.stats.Caveat;
import io.runout.study.schema.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes results.json, whose keys docs/results.md lists. */
public final class ResultsJson {
  /** The file's name. */
  public static final String FILE = "results.json";

  /** The version of the file's layout. */
  public static final int FORMAT = 1;

  private ResultsJson() {}

  public static byte[] write(StudyResults results, Provenance provenance) {
    return Json.write(
        Json.object(
            "format", FORMAT,
            "title", results.study().title(),
            "verdict",
                results.verdicts().isEmpty() && results.audit().isEmpty()
                    ? "none"
                    : verdict(results.passes()),
            "datasets", each(results.datasets(), ResultsJson::dataset),
            "analyses", each(results.analyses(), ResultsJson::analysis),
            "verdicts", results.verdicts().stream().map(ResultsJson::verdict).toList(),
            "audit", results.audit().stream().map(ResultsJson::auditEntry).toList(),
            "warnings",
                results.warnings().stream()
                    .map(each -> warning(each, results.acceptances()))
                    .toList(),
            "provenance", provenance(provenance)));
  }

  private static Object dataset(Dataset dataset) {
    return Json.object(
        "origin",
        Types.spell(dataset.spec().origin()),
        "reading",
        dataset.reading(),
        "warnings",
        warnings(dataset.warnings()));
  }

  private static Object analysis(AnalysisResult analysis) {
    Map<String, Object> groups = new LinkedHashMap<>();
    analysis.groups().forEach(group -> groups.put(group.name(), group(group)));
    Dataset dataset = analysis.dataset();
    return Json.object(
        "kind",
        analysis.spec().kind(),
        "description",
        analysis.description().english(),
        "dataset",
        dataset == null ? null : dataset.id(),
        "origin",
        dataset == null ? null : Types.spell(analysis.origin()),
        "groups",
        groups);
  }

  private static Object group(GroupResult group) {
    return Json.object(
        "status",
        group.isEstimable() ? "ok" : "not-estimable",
        "reason",
        group.reason(),
        "quantities",
        each(group.quantities(), quantity -> quantity(quantity, group)),
        "warnings",
        warnings(group.warnings()));
  }

  private static Object quantity(Quantity quantity, GroupResult group) {
    Map<String, Object> fields = Json.object("value", quantity.value(), "se", quantity.se());
    group
        .outcome(Outcome.class)
        .filter(any -> quantity.value() != null)
        .flatMap(outcome -> outcome.methodOfValue(quantity.name()))
        .ifPresent(method -> fields.put("bounds", method));
    Bound bound = quantity.bound();
    if (bound != null) {
      fields.putAll(
          Json.object(
              "lower",
              bound.lower(),
              "upper",
              bound.upper(),
              "bounds",
              bound.method(),
              "confidence",
              bound.confidence(),
              "sides",
              bound.sides()));
    }
    fields.putAll(
        Json.object(
            "p",
            quantity.p(),
            "unit",
            unlessEmpty(quantity.unit()),
            "fixed",
            quantity.nature() == Quantity.Nature.FIXED ? true : null,
            "reason",
            quantity.reason()));
    return fields;
  }

  private static Object verdict(Verdict verdict) {
    return Json.object(
        "label",
        unlessEmpty(verdict.label()),
        "analysis",
        verdict.analysis(),
        "group",
        verdict.group(),
        "quantity",
        verdict.quantity(),
        Types.spell(verdict.sense()),
        verdict.limit(),
        "unit",
        unlessEmpty(verdict.unit()),
        "estimate",
        verdict.estimate(),
        "confidence",
        verdict.confidence(),
        "bound",
        verdict.bound(),
        "method",
        verdict.method(),
        "margin",
        verdict.margin().orElse(null),
        "verdict",
        verdict(verdict.passes()),
        "reason",
        verdict.reason(),
        "warnings",
        warnings(verdict.warnings()),
        "reservations",
        verdict.reservations().isEmpty()
            ? null
            : verdict.reservations().stream().map(ResultsJson::warning).toList());
  }

  private static String verdict(boolean passes) {
    return passes ? "pass" : "fail";
  }

  private static Object auditEntry(AuditEntry entry) {
    return Json.object(
        "analysis",
        entry.analysis(),
        "group",
        entry.group(),
        "quantity",
        entry.quantity(),
        "printed",
        entry.printed(),
        "computed",
        entry.computed(),
        "tolerance",
        entry.tolerance(),
        "finding",
        Types.spell(entry.finding()),
        "source",
        unlessEmpty(entry.source()),
        "explanation",
        unlessEmpty(entry.explanation()),
        "hint",
        unlessEmpty(entry.hint().english()),
        "warnings",
        warnings(entry.warnings()));
  }

  private static Object provenance(Provenance provenance) {
    return Json.object(
        "version",
        provenance.version(),
        "date",
        provenance.date(),
        "git",
        Json.object(
            "state", Types.spell(provenance.git().state()), "commit", provenance.git().commit()),
        "inputs",
        provenance.inputs().stream().map(ResultsJson::source).toList(),
        "values",
        provenance.edition().values().isEmpty() ? null : provenance.edition().values(),
        "lot",
        provenance.edition().lot(),
        "seeds",
        provenance.seeds());
  }

  private static Object source(Provenance.Source source) {
    return Json.object(
        "name",
        source.name(),
        "role",
        source.role(),
        "sha256",
        source.sha256(),
        "built-in",
        source.builtIn() ? true : null,
        "uncommitted",
        source.uncommitted() ? true : null);
  }

  /** A warning with its subject, as {@link SavedResults#warnings(JsonObject)} reads it. */
  public static Map<String, Object> warning(StudyResults.Warning warning) {
    return Json.object(
        "subject",
        warning.subject(),
        "code",
        warning.caveat().code(),
        "message",
        RichText.plain(warning.caveat().message()));
  }

  private static Object warning(StudyResults.Warning warning, Acceptances acceptances) {
    Map<String, Object> fields = warning(warning);
    acceptances.reason(warning).ifPresent(reason -> fields.put("accepted", reason));
    return fields;
  }

  private static Object warnings(List<Caveat> warnings) {
    return warnings.stream()
        .map(
            caveat ->
                Json.object("code", caveat.code(), "message", RichText.plain(caveat.message())))
        .toList();
  }

  private static <T> Object each(Map<String, T> items, Function<T, Object> convert) {
    Map<String, Object> converted = new LinkedHashMap<>();
    items.forEach((name, item) -> converted.put(name, convert.apply(item)));
    return converted;
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
