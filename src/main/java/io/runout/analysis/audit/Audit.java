package io.runout.analysis.audit;

import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.AnalysisResult;
import io.runout.analysis.result.AuditEntry;
import io.runout.analysis.result.QuantityName;
import io.runout.study.Inputs;
import io.runout.study.Problems;
import io.runout.study.PublishedSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Sets a study's published values beside the computed ones. */
public final class Audit {
  private final Plan plan;
  private final List<Claim> claims;

  private Audit(Plan plan, List<Claim> claims) {
    this.plan = plan;
    this.claims = claims;
  }

  /** Reads the published values, and checks that each names a quantity that exists. */
  public static Audit check(Plan plan, Inputs inputs, Problems problems) {
    List<PublishedSpec> entries = plan.study().published();
    Explanations explanations = new Explanations(entries, problems);
    List<Claim> claims = new ArrayList<>();
    for (PublishedSpec entry : entries) {
      PublishedRow.of(entry, inputs, problems)
          .forEach(row -> Claim.of(row, plan, explanations, problems).ifPresent(claims::add));
    }
    return new Audit(plan, claims);
  }

  /**
   * The quantities of an analysis that published values name, to be listed for each of its groups.
   * R(t) of one group among several is left to be computed on demand, since its time may mean
   * nothing to the others.
   */
  public List<String> quantities(String analysis) {
    boolean several = Objects.requireNonNull(plan.analyses().get(analysis)).groups().size() > 1;
    return claims.stream()
        .filter(
            claim ->
                claim.analysis().equals(analysis)
                    && claim.status() != PublishedSpec.Status.NOT_CHECKABLE)
        .map(claim -> QuantityName.parse(claim.quantity()).quantity())
        .filter(name -> !several || QuantityName.argumentOf("R", name).isEmpty())
        .distinct()
        .toList();
  }

  /** An entry for each published value, in the order written. */
  public List<AuditEntry> compare(Map<String, AnalysisResult> results) {
    Map<List<String>, List<Claim>> byGroup =
        claims.stream()
            .filter(claim -> claim.status() == PublishedSpec.Status.COMPARED)
            .collect(Collectors.groupingBy(claim -> List.of(claim.analysis(), claim.group())));
    Map<List<String>, ConventionSearch> searches = new HashMap<>();
    List<AuditEntry> entries = new ArrayList<>();
    for (Claim claim : claims) {
      AuditEntry entry = claim.judge(results);
      boolean isExplained = entry.finding() == AuditEntry.Finding.EXPLAINED;
      if (isExplained || entry.finding() == AuditEntry.Finding.UNEXPLAINED) {
        ConventionSearch search =
            searches.computeIfAbsent(
                List.of(claim.analysis(), claim.group()),
                key ->
                    new ConventionSearch(
                        plan,
                        Objects.requireNonNull(results.get(claim.analysis())),
                        claim.group(),
                        byGroup.getOrDefault(key, List.of())));
        entry = entry.withHint(search.hint(claim, isExplained));
      }
      entries.add(entry);
    }
    return List.copyOf(entries);
  }
}
