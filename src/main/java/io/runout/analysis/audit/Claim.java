package io.runout.analysis.audit;

import io.runout.analysis.plan.Analysis;
import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.AuditEntry.Finding;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.GroupResult;
import io.runout.analysis.result.Outcome;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.analysis.verdict.Percentages;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.study.Name;
import io.runout.study.PrintedValue;
import io.runout.study.Problems;
import io.runout.study.PublishedSpec;
import io.runout.study.PublishedSpec.Status;
import io.runout.study.PublishedSpec.Tolerance;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import io.runout.study.schema.Key;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A published value whose names have been checked.
 *
 * @param analysis empty, as {@code group} may be, only for a value that is not checkable
 * @param tolerance null where the study states none
 */
record Claim(
    String analysis,
    String group,
    String quantity,
    PrintedValue printed,
    @Nullable Tolerance tolerance,
    Status status,
    String source,
    String explanation) {
  /** Lets a difference of exactly the tolerance pass, which binary fractions may overstate. */
  private static final double ROUNDING = 1e-14;

  /** Checks a row against the plan. It gives nothing only where a problem has been reported. */
  static Optional<Claim> of(
      PublishedRow row, Plan plan, Explanations explanations, Problems problems) {
    int before = problems.count();
    Status status = row.find(PublishedSpec.STATUS).orElse(Status.COMPARED);
    boolean checkable = status != Status.NOT_CHECKABLE;
    boolean knownStatus =
        row.lacks(PublishedSpec.STATUS) || row.find(PublishedSpec.STATUS).isPresent();
    Stream.<Key<?>>of(
            PublishedSpec.QUANTITY,
            PublishedSpec.VALUE,
            checkable ? PublishedSpec.ANALYSIS : PublishedSpec.EXPLANATION)
        .filter(key -> knownStatus && row.lacks(key))
        .forEach(
            key ->
                problems.add(
                    row.own().at(),
                    "this "
                        + (checkable ? "published" : "not-checkable")
                        + " value has no '"
                        + key.name()
                        + "'",
                    "Add '"
                        + key.name()
                        + "' to it"
                        + (row.shared().has(PublishedSpec.FILE) && !key.equals(PublishedSpec.VALUE)
                            ? ", or beside 'file' for every row."
                            : ".")));
    String explanation =
        row.find(PublishedSpec.EXPLANATION)
            .map(written -> explanations.text(written, problems))
            .orElse("");
    Optional<Name> analysis = row.find(PublishedSpec.ANALYSIS);
    Optional<Name> written = row.find(PublishedSpec.QUANTITY);
    Optional<String> group =
        analysis.isEmpty()
            ? Optional.of(row.find(PublishedSpec.GROUP).map(Name::text).orElse(""))
            : plan.analysis(analysis.get(), problems)
                .flatMap(planned -> group(row, analysis.get(), planned, checkable, problems));
    Optional<String> quantity =
        !checkable || !knownStatus
            ? written.map(Name::text)
            : analysis
                .flatMap(name -> written.flatMap(text -> plan.quantity(name, null, text, problems)))
                .map(QuantityName::toString);
    Optional<PrintedValue> printed = row.find(PublishedSpec.VALUE);
    if (problems.count() > before
        || !row.isSound()
        || group.isEmpty()
        || quantity.isEmpty()
        || printed.isEmpty()) {
      return Optional.empty();
    }
    Claim claim =
        new Claim(
            analysis.map(Name::text).orElse(""),
            group.get(),
            quantity.get(),
            printed.get(),
            row.find(PublishedSpec.TOLERANCE).orElse(null),
            status,
            row.find(PublishedSpec.SOURCE).orElse(""),
            explanation);
    return checkable && printed.get().isPercentage()
        ? claim.withSoundPercentage(plan, problems)
        : Optional.of(claim);
  }

  private Optional<Claim> withSoundPercentage(Plan plan, Problems problems) {
    try {
      QuantityName name = QuantityName.parse(quantity);
      inUnit(name, Percentages.plannedUnit(plan, analysis, group, name));
      return Optional.of(this);
    } catch (StudyException e) {
      problems.addAll(e);
      return Optional.empty();
    }
  }

  /**
   * The claim with a printed percentage put into the quantity's unit. Where there is no unit, a
   * plain percentage stays a fraction: if that is wrong it differs a hundredfold, and cannot pass
   * unseen.
   */
  private Claim inUnit(QuantityName name, String unit) {
    if (!printed.isPercentage()) {
      return this;
    }
    int power =
        Percentages.power(name, unit)
            .or(
                () ->
                    unit.isEmpty() && printed.relation() == PrintedValue.Relation.EQUAL
                        ? Optional.of(0)
                        : Optional.empty())
            .orElseThrow(
                () -> Percentages.meaningless(new Name(printed.text(), printed.at()), name, unit));
    return new Claim(
        analysis, group, quantity, printed.scaled(power), tolerance, status, source, explanation);
  }

  private static Optional<String> group(
      PublishedRow row, Name analysis, Analysis planned, boolean needed, Problems problems) {
    List<String> groups = planned.groups();
    Optional<Name> named = row.find(PublishedSpec.GROUP);
    if (named.isPresent() && !groups.contains(named.get().text())) {
      problems.unknown("group", named.get(), groups);
      return Optional.empty();
    }
    if (named.isPresent() || groups.size() == 1 || !needed) {
      return Optional.of(named.map(Name::text).orElse(groups.size() == 1 ? groups.get(0) : ""));
    }
    if (row.lacks(PublishedSpec.GROUP)) {
      problems.add(
          analysis.at(),
          "analysis '"
              + analysis.text()
              + "' has several groups, and this published value names none",
          "Add 'group'. " + Suggestions.remedy("", groups));
    }
    return Optional.empty();
  }

  /** Sets it beside the computed value. */
  AuditEntry judge(Map<String, AnalysisResult> results) {
    if (status == Status.NOT_CHECKABLE) {
      return entry(null, allowance(false), Finding.NOT_CHECKABLE, List.of());
    }
    QuantityName name = QuantityName.parse(quantity);
    GroupResult result = Objects.requireNonNull(results.get(analysis)).group(group).orElseThrow();
    Quantity found = result.quantity(name.quantity());
    Double computed = found.field(name.field()).orElse(null);
    Claim claim = computed == null && found.unit().isEmpty() ? this : inUnit(name, found.unit());
    AuditEntry entry = claim.judge(found, computed);
    return entry.finding() != Finding.UNEXPLAINED || !result.isEstimable()
        ? entry
        : result
            .outcome(Outcome.class)
            .flatMap(outcome -> outcome.byFormerDefault(name.quantity()))
            .flatMap(former -> claim.reproducedBy(former, name.field()))
            .orElse(entry);
  }

  private Optional<AuditEntry> reproducedBy(Outcome.Former former, QuantityName.Field field) {
    Double computed = former.quantity().field(field).orElse(null);
    Message hint = Message.of("audit.former-default").with("method", Bound.title(former.method()));
    return judge(former.quantity(), computed).finding() == Finding.REPRODUCED
        ? Optional.of(
            entry(computed, allowance(false), Finding.REPRODUCED, List.of()).withHint(hint))
        : Optional.empty();
  }

  /** Whether other results of its group reproduce it. */
  boolean holdsIn(GroupResult result) {
    QuantityName name = QuantityName.parse(quantity);
    Quantity found = result.quantity(name.quantity());
    return found
        .field(name.field())
        .filter(
            value -> inUnit(name, found.unit()).judge(found, value).finding() == Finding.REPRODUCED)
        .isPresent();
  }

  private AuditEntry judge(Quantity found, @Nullable Double computed) {
    double allowed = allowance(found.nature() == Quantity.Nature.COUNT);
    if (status == Status.INPUT) {
      return entry(computed, allowed, Finding.INPUT, List.of());
    }
    if (computed != null
        && printed.distance(computed)
            <= allowed + ROUNDING * (Math.abs(printed.value()) + allowed)) {
      // A parameter that the study fixed agrees with its own source, which proves nothing.
      return found.nature() == Quantity.Nature.FIXED
          ? entry(computed, allowed, Finding.INPUT, List.of())
          : entry(
              computed,
              allowed,
              Finding.REPRODUCED,
              explanation.isEmpty()
                  ? List.of()
                  : List.of(
                      new Caveat(
                          "needless-explanation", Message.of("audit.needless-explanation"))));
    }
    if (!explanation.isEmpty()) {
      return entry(computed, allowed, Finding.EXPLAINED, List.of());
    }
    return entry(
        computed,
        allowed,
        Finding.UNEXPLAINED,
        computed != null
            ? List.of()
            : List.of(
                new Caveat(
                    "nothing-to-compare",
                    Message.of("audit.nothing-to-compare")
                        .with(
                            "why",
                            Objects.requireNonNullElse(
                                found.why(), Message.of("audit.not-given"))))));
  }

  /** Neither a count nor an inequality is rounded, so they have no last digit to allow for. */
  private double allowance(boolean count) {
    if (tolerance != null) {
      return tolerance.around(printed.value());
    }
    return count || printed.relation() != PrintedValue.Relation.EQUAL ? 0 : printed.lastDigit();
  }

  private AuditEntry entry(
      @Nullable Double computed, double allowed, Finding finding, List<Caveat> warnings) {
    return new AuditEntry(
        analysis,
        group,
        quantity,
        printed.text(),
        printed.value(),
        computed,
        allowed,
        finding,
        source,
        explanation,
        Message.NONE,
        warnings);
  }
}
