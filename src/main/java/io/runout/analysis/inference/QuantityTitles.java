package io.runout.analysis.inference;

import io.runout.analysis.result.Query;
import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.stats.law.Law;
import io.runout.stats.model.Nouns;
import io.runout.study.schema.Types;
import java.util.List;
import java.util.Optional;

/** What a warning calls the quantities that it is about. */
public final class QuantityTitles {
  private static final String RATIO = Query.ratio("");

  /** Prefixes that name a part of a curve or a method, and no group of the user's. */
  private static final List<String> PARTS = List.of("elastic", "plastic", "probit", "dixon-mood");

  private static final int MOST_LISTED = 6;

  private QuantityTitles() {}

  /** A quantity of any analysis, with the group or population that its name begins with. */
  public static Message of(String name) {
    Optional<Message> title = own(name);
    for (int dot = name.indexOf('.');
        title.isEmpty() && dot > 0;
        dot = name.indexOf('.', dot + 1)) {
      String owner = name.substring(0, dot);
      title = own(name.substring(dot + 1)).map(own -> owned(owner, own));
    }
    return title.orElse(Message.verbatim(name));
  }

  /** The same, with a law's parameters as its tables have them. */
  public static Message of(String name, Law law) {
    String owner = Query.parse(name, law.populations()).owner();
    return law.parameter(name)
        .map(parameter -> owner.isEmpty() ? parameter.title() : owned(owner, parameter.title()))
        .orElseGet(() -> of(name));
  }

  /** Some titles for a sentence; of many, the first few. */
  public static Message listed(List<Message> titles) {
    return titles.size() > MOST_LISTED
        ? Message.of("fit.quantity.and-more")
            .with("quantities", Message.joined(", ", titles.subList(0, MOST_LISTED)))
        : Message.all(titles);
  }

  private static Message owned(String owner, Message title) {
    return PARTS.contains(owner)
        ? Message.of("fit.quantity.part." + owner).with("quantity", title)
        : Message.of("law.of-population").with("parameter", title).with("population", owner);
  }

  private static Optional<Message> own(String name) {
    if (Nouns.has(name) || LimitName.ofQuantity(name).isPresent()) {
      return Optional.of(Nouns.of(name));
    }
    if (name.endsWith(RATIO)) {
      return own(name.substring(0, name.length() - RATIO.length()))
          .map(title -> Message.of("fit.quantity.ratio").with("quantity", title));
    }
    Query query = Query.parse(name);
    if (query.reading() == Query.Reading.NAMED) {
      return Optional.empty();
    }
    return Optional.of(
        query.condition().isEmpty()
            ? reading(query)
            : Message.of("fit.quantity.at")
                .with("quantity", reading(query))
                .with("condition", Amount.exact(query.at())));
  }

  private static Message reading(Query query) {
    Amount argument = Amount.exact(query.argument());
    return switch (query.reading()) {
      case LIFE ->
          Message.of("fit.quantity.percentile")
              .with("percent", argument)
              .with("share", Amount.percent(query.share()));
      case STRENGTH -> Message.of("fit.quantity.load-percentile").with("percent", argument);
      case RELIABILITY -> Message.of("fit.quantity.reliability").with("value", argument);
      default -> Nouns.of(Types.spell(query.reading()));
    };
  }
}
