package io.runout.analysis.result;

import io.runout.data.Group;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of one analysis for one group.
 *
 * @param name the group's key in results.json
 * @param title its name in the report; empty for a dataset's only group
 * @param data null where the analysis has no data, or runs across groups
 * @param why why the group is not estimable and what to try; null where it is
 * @param quantities by name, in the order of results.json
 */
public record GroupResult(
    String name,
    Message title,
    @Nullable Group data,
    @Nullable Message why,
    Map<String, Quantity> quantities,
    List<Caveat> warnings,
    @Nullable Outcome outcome) {

  /** A group that was estimated. */
  public static GroupResult of(
      Group data, List<Quantity> quantities, List<Caveat> warnings, Outcome outcome) {
    return new GroupResult(
        data.name(),
        Message.verbatim(data.label()),
        data,
        null,
        byName(quantities),
        warnings,
        outcome);
  }

  /** A result that belongs to no one group of a dataset. */
  public static GroupResult named(
      String name,
      Message title,
      List<Quantity> quantities,
      List<Caveat> warnings,
      Outcome outcome) {
    return new GroupResult(name, title, null, null, byName(quantities), warnings, outcome);
  }

  /** Why it is not estimable and what to try, in English. */
  public @Nullable String reason() {
    return why == null ? null : why.english();
  }

  /** A group that was not. It keeps the quantities that need no estimate, such as counts. */
  public static GroupResult notEstimable(
      Group data, Message why, List<Quantity> quantities, @Nullable Outcome outcome) {
    return new GroupResult(
        data.name(),
        Message.verbatim(data.label()),
        data,
        why,
        byName(quantities),
        List.of(new Caveat("not-estimable", why)),
        outcome);
  }

  public boolean isEstimable() {
    return why == null;
  }

  /** A quantity by its stored name, listed or not. Where there is none, it holds the reason. */
  public Quantity quantity(String quantityName) {
    return Optional.ofNullable(quantities.get(quantityName))
        .or(
            () ->
                outcome == null || why != null ? Optional.empty() : outcome.quantity(quantityName))
        .orElseGet(
            () ->
                Quantity.notEstimable(
                    quantityName, why != null ? why : Message.of("common.no-such-quantity")));
  }

  /** The outcome, if there is one of the given kind. */
  public <T extends Outcome> Optional<T> outcome(Class<T> kind) {
    return Optional.ofNullable(outcome).filter(kind::isInstance).map(kind::cast);
  }

  private static Map<String, Quantity> byName(List<Quantity> quantities) {
    Map<String, Quantity> named = new LinkedHashMap<>();
    quantities.forEach(quantity -> named.put(quantity.name(), quantity));
    return Collections.unmodifiableMap(named);
  }
}
