package io.runout.stats.model;

import io.runout.message.Message;
import java.util.Locale;

/** What a sentence calls a quantity or a coefficient that goes by a plain name. */
public final class Nouns {
  private Nouns() {}

  /** The name itself where there is no other word for it, as for R90C90. */
  public static Message of(String name) {
    return Message.of("quantity.name." + name.toLowerCase(Locale.ROOT)).or(name);
  }
}
