package io.runout.analysis.basis;

import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.study.schema.Types;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The models for tolerance limits. */
public enum BasisModel {
  NORMAL("non-central-t"),
  LOGNORMAL("non-central-t"),
  WEIBULL("conditional"),
  NONPARAMETRIC("order-statistic"),
  ANOVA("anova");

  private final String method;

  BasisModel(String method) {
    this.method = method;
  }

  public Message title() {
    return Message.of("basis.model." + Types.spell(this));
  }

  /** The name of its bounds in a verdict. */
  String method() {
    return method;
  }

  public boolean isLogarithmic() {
    return this == LOGNORMAL || this == WEIBULL;
  }

  /** The quantities that it has besides the sample's own statistics. */
  public List<String> parameters() {
    return switch (this) {
      case LOGNORMAL -> List.of("mu", "sigma");
      case WEIBULL -> List.of("shape", "scale");
      case ANOVA -> List.of("within-sd", "between-sd", "total-sd");
      case NORMAL, NONPARAMETRIC -> List.of();
    };
  }

  /** The name of the number from which a limit follows, if there is one: its factor or its rank. */
  public Optional<String> detail(LimitName limit) {
    return this == WEIBULL
        ? Optional.empty()
        : Optional.of((this == NONPARAMETRIC ? "rank(" : "k(") + limit.name() + ")");
  }

  /**
   * The percentile that a quantity estimates, if any. Under a symmetric law the mean is the 50th.
   */
  OptionalDouble percentile(String quantity) {
    return quantity.equals("mean") && (this == NORMAL || this == ANOVA)
        ? OptionalDouble.of(50)
        : QuantityName.percentOf(quantity);
  }
}
