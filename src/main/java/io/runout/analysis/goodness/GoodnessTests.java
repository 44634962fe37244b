package io.runout.analysis.goodness;

import io.runout.analysis.inference.Estimates;
import io.runout.analysis.inference.FittedModel;
import io.runout.analysis.model.FittedLaw;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.distribution.Standard;
import io.runout.stats.goodness.FitSimulation;
import io.runout.stats.goodness.FitStatistic;
import io.runout.stats.goodness.Screening;
import io.runout.stats.goodness.SimulatedP;
import io.runout.stats.goodness.SmoothTest;
import io.runout.stats.model.Fit;
import io.runout.stats.resample.Experiment;
import io.runout.stats.sample.Observations;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests of how well a fitted model describes its sample. */
public final class GoodnessTests {
  /** The test that needs no simulation, and so runs on any sample. */
  public static final String SMOOTH = "neyman-smooth";

  /** The tests that a study can name. */
  public static final List<String> NAMES =
      List.of(
          "mann-scheuer-fertig",
          "hollander-proschan",
          "anderson-darling",
          "kolmogorov-smirnov",
          SMOOTH);

  /** The Hollander-Proschan statistic again, with the p-value of the normal law. */
  public static final String CLASSICAL = "hollander-proschan-classical";

  /** With fewer failures than this, no test could tell a poor model from a good one. */
  private static final int LEAST_FAILURES = 5;

  /**
   * A test that nobody asked for may cost a few tens of milliseconds: so many rows in each
   * simulated sample.
   */
  private static final double MOST_ROWS_UNASKED = 200;

  private GoodnessTests() {}

  /**
   * The outcome of some tests.
   *
   * @param simulated whether the estimator's seed was used
   */
  public record Tested(
      List<Quantity> quantities,
      List<Caveat> warnings,
      List<MethodNote> methods,
      boolean simulated) {}

  /** The test that gives a quantity, if any does. */
  public static Optional<String> testOf(String quantity) {
    return quantity.equals(CLASSICAL)
        ? Optional.of(name(FitStatistic.HOLLANDER_PROSCHAN))
        : Optional.of(quantity).filter(NAMES::contains);
  }

  /** A test quantity's name in tables. */
  public static Message title(String quantity) {
    return testOf(quantity).isPresent()
        ? Message.of("goodness.test." + quantity)
        : Message.verbatim(quantity);
  }

  /**
   * Runs the tests that an analysis lists, or the default one, and any that its requirements and
   * published values name.
   *
   * @param listed nothing where the analysis has no {@code tests}
   */
  public static Tested run(Optional<List<String>> listed, List<String> named, FittedLaw law) {
    List<String> tests =
        Stream.concat(listed.orElseGet(() -> defaults(law)).stream(), named.stream())
            .distinct()
            .toList();
    if (listed.isPresent() || !named.isEmpty()) {
      return run(tests, law);
    }
    // A test that the study did not ask for should not double the cost of a large bootstrap.
    return run(
        tests,
        law,
        law.fitted().isIrregular()
            ? SimulationBudget.BRIEF
            : SimulationBudget.usual(law.fitted().work(1)));
  }

  /**
   * Anderson-Darling where it is both telling and quick, and else the smooth test. A given model
   * has no fit to test.
   */
  private static List<String> defaults(FittedLaw law) {
    return law.fit().freeParameters() == 0
        ? List.of()
        : List.of(suitsSimulation(law) ? name(FitStatistic.ANDERSON_DARLING) : SMOOTH);
  }

  /** Only the smooth test allows for variables and entry ages. */
  private static boolean isPlain(FittedLaw law) {
    return law.fit().data().strata().size() == 1
        && !law.model().poolsSizes()
        && !law.fit().data().isTruncated();
  }

  private static boolean suitsSimulation(FittedLaw law) {
    return law.sample().intervals().isEmpty()
        && isPlain(law)
        && law.sample().failures().size()
            >= Math.max(LEAST_FAILURES, law.fit().freeParameters() + 1)
        && law.fitted().experiment().work() <= MOST_ROWS_UNASKED
        && !simulation(law).isDistortedByTies();
  }

  /**
   * Runs tests, those with simulated p-values on one shared simulation. One that does not apply
   * gives a reason.
   */
  public static Tested run(List<String> tests, FittedLaw law) {
    return run(tests, law, SimulationBudget.of(law.fitted().estimator(), law.fitted().work(1)));
  }

  private static Tested run(List<String> tests, FittedLaw law, SimulationBudget budget) {
    Tested simulated =
        simulate(tests.stream().filter(test -> !test.equals(SMOOTH)).toList(), law, budget);
    List<Quantity> quantities = new ArrayList<>(simulated.quantities());
    List<MethodNote> methods = new ArrayList<>(simulated.methods());
    if (tests.contains(SMOOTH)) {
      Quantity smooth = Estimates.ofTest(SMOOTH, () -> smooth(law));
      quantities.add(smooth);
      smooth.field(QuantityName.Field.P).ifPresent(p -> methods.add(GoodnessNotes.SMOOTH));
    }
    return new Tested(
        quantities.stream().flatMap(GoodnessTests::withClassical).toList(),
        warnings(quantities, law),
        methods,
        simulated.simulated());
  }

  /** It tests the law, so it takes the maximum of the likelihood wherever that is quickly found. */
  private static Screening smooth(FittedLaw law) {
    FittedModel fitted = law.fitted();
    int least = Math.max(LEAST_FAILURES, 2 * fitted.fit().freeParameters() + 1);
    if (fitted.failures() < least) {
      throw new NotEstimableException(Message.of("goodness.too-few-failures").with("least", least));
    }
    Observations data = SmoothTest.unrounded(fitted.fit().data()).map(law.model()::read);
    boolean isRounded = data.pooled().intervals().size() > law.sample().intervals().size();
    Fit fit =
        fitted.isIrregular() || (fitted.fit().isMaximumLikelihood() && !isRounded)
            ? fitted.fit()
            : fitted.fitter().byLikelihood(fitted.fit()).get(0).fit(data);
    return SmoothTest.of(
        fit.estimate(),
        isRounded ? Experiment.of(data, null) : fitted.experiment(),
        fitted.isIrregular());
  }

  private static Tested simulate(List<String> tests, FittedLaw law, SimulationBudget budget) {
    if (tests.isEmpty() || !isPlain(law)) {
      return new Tested(
          tests.stream()
              .map(test -> Quantity.notEstimable(test, Message.of("goodness.needs-plain-sample")))
              .toList(),
          List.of(),
          List.of(),
          false);
    }
    FittedModel fitted = law.fitted();
    List<FitStatistic> asked =
        tests.stream()
            .map(test -> FitStatistic.valueOf(test.toUpperCase(Locale.ROOT).replace('-', '_')))
            .toList();
    FitSimulation simulation = simulation(law);
    Map<FitStatistic, Quantity> found = new EnumMap<>(FitStatistic.class);
    asked.forEach(test -> found.put(test, statistic(test, simulation, law)));
    List<FitStatistic> applicable =
        asked.stream()
            .filter(test -> Objects.requireNonNull(found.get(test)).value() != null)
            .toList();

    boolean simulated = budget.first() > 0 && !applicable.isEmpty();
    List<MethodNote> methods = new ArrayList<>(applicable.stream().map(GoodnessNotes::of).toList());
    if (simulated) {
      pValues(simulation, applicable, budget, fitted.estimator().seed())
          .forEach(
              (test, p) -> found.computeIfPresent(test, (key, quantity) -> judged(quantity, p)));
      methods.add(GoodnessNotes.simulation(budget, fitted.estimator().seed()));
      if (simulation.rounds()) {
        methods.add(GoodnessNotes.rounding());
      }
    } else {
      applicable.forEach(
          test ->
              found.computeIfPresent(
                  test,
                  (key, quantity) ->
                      quantity.withoutBound(Message.of("goodness.too-large-to-simulate"))));
    }
    return new Tested(asked.stream().map(found::get).toList(), List.of(), methods, simulated);
  }

  private static FitSimulation simulation(FittedLaw law) {
    return new FitSimulation(
        law.model().law().standard(), law.fitted().experiment(), law.fitted().fitter(), law.fit());
  }

  private static String name(FitStatistic test) {
    return Types.spell(test);
  }

  private static Quantity statistic(FitStatistic test, FitSimulation simulation, FittedLaw fitted) {
    if (!fitted.sample().intervals().isEmpty()) {
      return Quantity.notEstimable(name(test), Message.of("goodness.needs-exact-values"));
    }
    int least =
        Math.max(
            fitted.model().freeParameters() + 1, test == FitStatistic.MANN_SCHEUER_FERTIG ? 3 : 1);
    if (fitted.sample().failures().size() < least) {
      return Quantity.notEstimable(
          name(test), Message.of("goodness.too-few-values").with("count", least));
    }
    double value = simulation.statistic(test);
    return Double.isNaN(value)
        ? Quantity.notEstimable(name(test), Message.of("goodness.impossible-values"))
        : Quantity.of(name(test), value);
  }

  private static Map<FitStatistic, SimulatedP> pValues(
      FitSimulation simulation, List<FitStatistic> tests, SimulationBudget budget, long seed) {
    Map<FitStatistic, SimulatedP> found = new EnumMap<>(FitStatistic.class);
    List<SimulatedP> first = simulation.pValues(tests, 0, budget.first(), seed);
    IntStream.range(0, tests.size()).forEach(i -> found.put(tests.get(i), first.get(i)));
    List<FitStatistic> close =
        IntStream.range(0, tests.size())
            .filter(i -> first.get(i).isClose())
            .mapToObj(tests::get)
            .toList();
    if (!close.isEmpty() && budget.close() > budget.first()) {
      List<SimulatedP> more = simulation.pValues(close, budget.first(), budget.close(), seed);
      IntStream.range(0, close.size())
          .forEach(i -> found.merge(close.get(i), more.get(i), SimulatedP::plus));
    }
    return found;
  }

  private static Quantity judged(Quantity statistic, SimulatedP p) {
    return Double.isNaN(p.value())
        ? statistic.withoutBound(
            Message.of("goodness.too-few-usable")
                .with("usable", p.usable())
                .with("drawn", p.drawn()))
        : statistic.withP(p.value());
  }

  private static Stream<Quantity> withClassical(Quantity quantity) {
    if (!quantity.name().equals(name(FitStatistic.HOLLANDER_PROSCHAN))) {
      return Stream.of(quantity);
    }
    Double z = quantity.value();
    return Stream.of(
        quantity,
        z == null
            ? Quantity.notEstimable(CLASSICAL, Objects.requireNonNull(quantity.why()))
            : Quantity.of(CLASSICAL, z).withP(2 * Standard.NORMAL.survival(Math.abs(z))));
  }

  private static List<Caveat> warnings(List<Quantity> tests, FittedLaw law) {
    List<Caveat> warnings = new ArrayList<>();
    List<Message> rejecting = new ArrayList<>();
    Map<Message, List<Message>> untested = new LinkedHashMap<>();
    for (Quantity test : tests) {
      Double p = test.p();
      if (p == null) {
        untested
            .computeIfAbsent(
                Objects.requireNonNullElse(test.why(), Message.NONE), reason -> new ArrayList<>())
            .add(title(test.name()));
      } else if (p <= SimulationBudget.LEVEL) {
        rejecting.add(title(test.name()));
      }
    }
    if (!rejecting.isEmpty()) {
      boolean hasTies = isPlain(law) && simulation(law).isDistortedByTies();
      warnings.add(
          new Caveat(
              "rejected-fit",
              Message.of(hasTies ? "goodness.rejected-with-ties" : "goodness.rejected")
                  .with("tests", Message.joined(", ", rejecting))));
    }
    untested.forEach(
        (reason, titles) ->
            warnings.add(
                new Caveat(
                    "untested-fit",
                    Message.of("goodness.untested")
                        .with("tests", Message.joined(", ", titles))
                        .with("reason", reason))));
    return warnings;
  }
}
