package io.runout.stats.law;

import io.runout.message.Message;
import io.runout.stats.Quick;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.distribution.Standard;
import io.runout.stats.estimate.GeneralFitter;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A law of positive lives that is not of location and scale. It has one parameter for its scatter
 * and one for its location, says how each follows from a coordinate that is free of units, and
 * inherits maximum likelihood and every bound.
 *
 * @param plain where only a {@link #FRACTION} can fail, the law that has no such limit; else null
 */
public record GeneralLaw(
    String name,
    Form form,
    Scatter scatter,
    Location location,
    List<Parameter> parameters,
    @Nullable LocationScaleLaw plain,
    List<String> sources)
    implements Law {

  public static final String FRACTION = "fraction";

  static final Parameter SCALE =
      new Parameter(
          "scale",
          Message.of("law.parameter.scale-theta"),
          Message.verbatim("θ"),
          Parameter.Domain.POSITIVE,
          true);

  /** Makes the distribution of the specimens that can fail. */
  @FunctionalInterface
  public interface Form {
    Distribution of(double scatter, double location);
  }

  /** The parameter of scatter, with its value where ln t has about a given standard deviation. */
  public record Scatter(String name, DoubleUnaryOperator ofSpread) {}

  /** The parameter of location. */
  public record Location(String name, Placement value) {}

  /** The location that puts the middle of ln t about so many standard deviations above a centre. */
  @FunctionalInterface
  public interface Placement {
    double of(double scatter, double centre, double deviations);
  }

  private record Values(
      GeneralLaw law, double scatter, double location, double fraction, Distribution distribution)
      implements LifeModel {
    @Override
    public Distribution at(double[] variables) {
      return distribution;
    }

    @Override
    public double parameter(String name) {
      if (name.equals(law.scatter.name())) {
        return scatter;
      }
      if (name.equals(law.location.name())) {
        return location;
      }
      if (name.equals(FRACTION)) {
        return fraction;
      }
      throw new IllegalArgumentException(name);
    }
  }

  /** The model with these values; the fraction counts only where the law is limited. */
  public LifeModel at(double ofScatter, double ofLocation, double fraction) {
    Distribution own = form.of(ofScatter, ofLocation);
    return new Values(
        this, ofScatter, ofLocation, fraction, plain == null ? own : new Limited(own, fraction));
  }

  @Override
  public LifeModel at(Fixed values) {
    return at(values.get(scatter.name()), values.get(location.name()), values.getOr(FRACTION, 1));
  }

  @Override
  public List<Parameter> derived() {
    return List.of();
  }

  @Override
  public Fitter fitter(Fixed fixed, Procedure procedure) {
    return new GeneralFitter(this, fixed, procedure);
  }

  @Override
  public boolean hasRankRegression() {
    return false;
  }

  @Override
  public Standard standard() {
    return plain == null ? Standard.NORMAL : plain.standard();
  }

  /**
   * A limited law levels off on its plain law's paper, where no height marks its scale. Any other
   * is nearly straight on lognormal paper.
   */
  @Override
  public Paper paper() {
    return Paper.of((plain == null ? Lognormal.LAW : plain).paper().name(), true, standard());
  }

  /**
   * Heights are the logarithms of the model's own quantiles, so that every law of its shape is
   * straight.
   */
  @Override
  public Paper paper(LifeModel model) {
    if (plain != null) {
      return paper();
    }
    Distribution law = model.distribution();
    double median = law.quantile(0.5);
    double spread = Quick.log(median / law.quantile(0.16));
    return new Paper(
        name,
        true,
        p -> Quick.log(law.quantile(p) / median) / spread,
        height -> law.cdf(median * Quick.exp(height * spread)),
        OptionalDouble.empty());
  }

  @Override
  public boolean needsPositiveLives() {
    return true;
  }

  @Override
  public Optional<String> conflict(Fixed fixed) {
    return Optional.empty();
  }
}
