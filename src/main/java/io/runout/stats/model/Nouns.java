package io.runout.stats.model;

import io.runout.message.Catalogue;
import io.runout.message.Message;

/** What a sentence calls a quantity or a coefficient that goes by a plain name. */
public final class Nouns {
  private Nouns() {}

  public static boolean has(String name) {
    return Catalogue.text(Catalogue.ENGLISH, "law.noun." + name).isPresent();
  }

  /** The name itself where there is no other word for it, as for R90C90. */
  public static Message of(String name) {
    return has(name) ? Message.of("law.noun." + name) : Message.verbatim(name);
  }
}
