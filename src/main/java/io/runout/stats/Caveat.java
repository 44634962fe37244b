package io.runout.stats;

import java.util.List;

/**
 * Something that a reader should know before relying on a result.
 *
 * @param code a stable name, listed in docs/diagnostics.md
 * @param quantities the names of those that it is about; empty where it may concern any
 */
public record Caveat(String code, String message, List<String> quantities) {
  public Caveat(String code, String message) {
    this(code, message, List.of());
  }

  public boolean concerns(String quantity) {
    return quantities.isEmpty() || quantities.contains(quantity);
  }
}
