package io.runout.analysis.describe;

import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.stats.distribution.Moments;
import io.runout.study.schema.Types;

/** The descriptive statistics, of a sample or of a law. */
public enum Statistic {
  MEAN,
  SD,
  VARIANCE,
  SKEWNESS,
  CV,
  KURTOSIS;

  public Message title() {
    return Message.of("describe.statistic." + key());
  }

  /** Its name in results. */
  public String key() {
    return Types.spell(this);
  }

  /** Its quantity, for values in a unit. */
  Quantity of(String name, Moments moments, String unit) {
    return switch (this) {
      case MEAN -> Quantity.of(name, moments.mean()).withUnit(unit);
      case SD -> Quantity.of(name, moments.sd()).withUnit(unit);
      case VARIANCE ->
          Quantity.of(name, moments.sd() * moments.sd())
              .withUnit(
                  unit.isEmpty()
                      ? ""
                      : (unit.chars().allMatch(Character::isLetter) || unit.length() == 1
                              ? unit
                              : "(" + unit + ")")
                          + "²");
      case SKEWNESS -> Quantity.of(name, moments.skewness());
      case CV ->
          Math.abs(moments.mean()) > 1e-9 * moments.sd()
              ? Quantity.of(name, moments.cv())
              : Quantity.notEstimable(name, Message.of("describe.zero-mean"));
      case KURTOSIS -> Quantity.of(name, moments.kurtosis());
    };
  }
}
