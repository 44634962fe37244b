package io.runout.stats.flaw;

import io.runout.message.Message;
import io.runout.stats.distribution.Standard;
import io.runout.stats.law.Law;
import io.runout.stats.law.Paper;
import io.runout.stats.law.Parameter;
import io.runout.stats.law.Weibull;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.Fixed;
import io.runout.stats.model.LifeModel;
import io.runout.stats.model.Procedure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The laws with given flaw populations in one arrangement.
 *
 * @param populations their names; in a partially concurrent family the first is the one that every
 *     specimen holds
 * @param remainder among exclusive populations, the one whose fraction is what the others leave,
 *     and so no parameter; −1 where all are given
 * @param maxShape the limit on estimated shapes; NaN for the default
 * @param hasOrigins whether the data record the origin of some failures
 */
public record FlawPopulations(
    Arrangement arrangement,
    boolean hasThreshold,
    List<String> populations,
    int remainder,
    double maxShape,
    boolean hasOrigins)
    implements Law {
  /** The sources of these models. */
  public static final String JOHNSON =
      "C. A. Johnson, Fracture statistics of multiple flaw distributions, Fracture Mechanics of Ceramics 5 (1983) 365–386.";

  public static final String NYAHUMWA =
      "C. Nyahumwa, Multiple defect distributions on Weibull statistical analysis of fatigue life of cast aluminium alloys.";

  /** The limit on the shape of a population that could otherwise collapse on one value. */
  public static final double DEFAULT_MAX_SHAPE = 30;

  /** The names of quantities, each after a population's name and a dot. */
  public static final String SHARE = "share";

  public static final String SHARE_IN_TEST = "share-in-test";
  public static final String OBSERVED_SHARE = "observed-share";

  /** Given fractions must add up to 1 within this. */
  private static final double ROUNDING = 1e-9;

  /** A family's name in studies. */
  public static String name(Arrangement arrangement, boolean hasThreshold) {
    return arrangement.name().toLowerCase(Locale.ROOT).replace('_', '-')
        + (hasThreshold ? "-3p" : "");
  }

  @Override
  public String name() {
    return name(arrangement, hasThreshold);
  }

  @Override
  public Message title() {
    Message name = Message.of("flaw.name." + name());
    return populations.size() > 2
        ? Message.of("flaw.name-with-count").with("name", name).with("count", populations.size())
        : name;
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>();
    for (int i = 0; i < populations.size(); i++) {
      for (Parameter own : (hasThreshold ? Weibull.WITH_THRESHOLD : Weibull.LAW).parameters()) {
        all.add(
            new Parameter(
                populations.get(i) + "." + own.name(),
                own.title(),
                own.symbol(),
                own.domain(),
                own.hasUnit()));
      }
      if (hasFraction(i)) {
        all.add(fraction(i, "fraction"));
      }
    }
    return all;
  }

  @Override
  public List<Parameter> derived() {
    List<Parameter> all = new ArrayList<>();
    for (int i = 0; i < populations.size(); i++) {
      all.add(
          new Parameter(
              populations.get(i) + ".characteristic-life",
              Message.of("law.parameter.characteristic-life"),
              Parameter.Domain.POSITIVE,
              true));
      if (arrangement == Arrangement.PARTIALLY_CONCURRENT && i == 0) {
        all.add(fraction(i, "fraction-alone"));
      }
      if (arrangement == Arrangement.EXCLUSIVE && i == remainder) {
        all.add(fraction(i, "fraction"));
      }
      all.add(fraction(i, SHARE));
    }
    return all;
  }

  @Override
  public Message explanation() {
    return Message.of("flaw.model." + name(arrangement, false));
  }

  @Override
  public List<String> sources() {
    return arrangement == Arrangement.PARTIALLY_CONCURRENT
        ? List.of(JOHNSON, NYAHUMWA)
        : List.of(JOHNSON);
  }

  @Override
  public LifeModel at(Fixed values) {
    return new FlawModel(populations, template(values));
  }

  /**
   * The distribution with the fixed values, and NaN in place of the others. The search builds every
   * trial on it.
   */
  FlawDistribution template(Fixed fixed) {
    Weibull[] laws = new Weibull[populations.size()];
    double[] weights = new double[arrangement.kinds(laws.length)];
    double rest = 1;
    for (int i = 0; i < laws.length; i++) {
      String prefix = populations.get(i) + ".";
      ToDoubleFunction<String> value = name -> fixed.getOr(prefix + name, Double.NaN);
      laws[i] =
          new Weibull(
              value.applyAsDouble("shape"),
              value.applyAsDouble("scale"),
              hasThreshold ? value.applyAsDouble("threshold") : 0);
      if (hasFraction(i)) {
        weights[i] = value.applyAsDouble("fraction");
        rest -= weights[i];
      }
    }
    if (arrangement != Arrangement.EXCLUSIVE || remainder >= 0) {
      weights[arrangement == Arrangement.EXCLUSIVE ? remainder : 0] = rest;
    }
    return new FlawDistribution(arrangement, laws, weights);
  }

  @Override
  public Standard standard() {
    return Weibull.LAW.standard();
  }

  @Override
  public Paper paper() {
    return Weibull.LAW.paper();
  }

  @Override
  public boolean needsPositiveLives() {
    return true;
  }

  @Override
  public Fitter fitter(Fixed fixed, Procedure procedure) {
    return new FlawFitter(this, fixed, procedure);
  }

  @Override
  public Optional<String> conflict(Fixed fixed) {
    FlawDistribution given = template(fixed);
    double sum =
        IntStream.range(0, given.kinds())
            .filter(this::hasFraction)
            .mapToDouble(given::weight)
            .filter(Double::isFinite)
            .sum();
    if (arrangement != Arrangement.EXCLUSIVE) {
      return Optional.empty();
    }
    if (remainder >= 0) {
      return sum < 1 - ROUNDING
          ? Optional.empty()
          : Optional.of(
              "the fixed fractions leave no specimens for population "
                  + populations.get(remainder));
    }
    boolean isWhole =
        IntStream.range(0, given.kinds()).mapToDouble(given::weight).allMatch(Double::isFinite);
    return isWhole && Math.abs(sum - 1) > ROUNDING
        ? Optional.of(
            "the fractions of exclusive populations must add up to 1; leave one out, and it takes the rest")
        : Optional.empty();
  }

  @Override
  public List<String> statistics(Procedure procedure) {
    List<String> names =
        new ArrayList<>(
            procedure.method() == Procedure.Method.MLE ? List.of() : List.of("r-squared", "r"));
    for (String population : populations) {
      names.add(population + "." + SHARE_IN_TEST);
      if (hasOrigins) {
        names.add(population + "." + OBSERVED_SHARE);
      }
    }
    return names;
  }

  private boolean hasFraction(int population) {
    return !arrangement.isUniversal(population)
        && (arrangement != Arrangement.EXCLUSIVE || population != remainder);
  }

  private Parameter fraction(int population, String name) {
    return new Parameter(
        populations.get(population) + "." + name,
        Message.of("flaw.parameter." + name),
        Parameter.Domain.FRACTION,
        false);
  }
}
