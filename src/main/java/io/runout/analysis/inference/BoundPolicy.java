package io.runout.analysis.inference;

import io.runout.analysis.result.Bound;
import io.runout.analysis.result.MethodNote;
import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.stats.NotEstimableException;
import io.runout.stats.bounds.BootstrapBounds;
import io.runout.stats.bounds.Bounds;
import io.runout.stats.bounds.Confidence;
import io.runout.stats.bounds.FisherBounds;
import io.runout.stats.bounds.GuardedBounds;
import io.runout.stats.bounds.LifeTargets;
import io.runout.stats.bounds.Limits;
import io.runout.stats.bounds.ModifiedRootBounds;
import io.runout.stats.bounds.OrderedBounds;
import io.runout.stats.bounds.ProfileBounds;
import io.runout.stats.bounds.Target;
import io.runout.stats.estimate.KnownScatter;
import io.runout.stats.estimate.LeastSquares;
import io.runout.stats.likelihood.Estimate;
import io.runout.stats.model.Fit;
import io.runout.stats.model.Fitter;
import io.runout.stats.model.LifeModel;
import io.runout.study.EstimatorSpec;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the bounds of a fitted model, whatever kind of analysis asks and whether for a table, a
 * figure, a design curve or a verdict. Its limits come with their caveats. The costly part is made
 * when first needed.
 */
public final class BoundPolicy implements Bounds {
  /**
   * A bootstrap that would visit more rows than this takes minutes, on a sample too large to need
   * it.
   */
  private static final double MOST_WORK = 2e8;

  private static final int FEWEST_SAMPLES = 1000;
  private static final int FEW_FAILURES = 5;

  private final FittedModel fitted;
  private final EstimatorSpec.BoundsMethod method;
  private final @Nullable LeastSquares leastSquares;
  private @Nullable Chosen chosen;

  /** A method's bounds, and what a reader should know about all of them. */
  private record Chosen(Bounds bounds, List<Caveat> caveats) {}

  public BoundPolicy(FittedModel fitted) {
    this(fitted, null);
  }

  /**
   * @param leastSquares the fit's exact bounds, where it is by least squares
   */
  public BoundPolicy(FittedModel fitted, @Nullable LeastSquares leastSquares) {
    this.fitted = fitted;
    this.leastSquares = leastSquares;
    EstimatorSpec estimator = fitted.estimator();
    if (fitted.fit().freeParameters() == 0) {
      method = EstimatorSpec.BoundsMethod.NONE;
    } else if (isNamed() || leastSquares != null || fitted.fit().isMaximumLikelihood()) {
      method = estimator.bounds();
    } else {
      method = EstimatorSpec.BoundsMethod.BOOTSTRAP;
    }
  }

  private boolean isNamed() {
    return fitted.estimator().fields().has(EstimatorSpec.BOUNDS);
  }

  public FittedModel fitted() {
    return fitted;
  }

  public EstimatorSpec.BoundsMethod method() {
    return method;
  }

  /** The method's name in results.json. */
  public String name() {
    return Types.spell(method);
  }

  public boolean hasBounds() {
    return method != EstimatorSpec.BoundsMethod.NONE;
  }

  public boolean simulates() {
    return method == EstimatorSpec.BoundsMethod.BOOTSTRAP;
  }

  /** Whether the modified likelihood ratio serves because the study names no bounds. */
  public boolean isDefault() {
    return !isNamed() && method == EstimatorSpec.BoundsMethod.MODIFIED_LIKELIHOOD_RATIO;
  }

  /** Runs any simulation now, on all cores, so that none of them waits for it later. */
  public void prepare() {
    if (simulates() && isAffordable()) {
      chosen();
    }
  }

  /** A quantity with the limits that this policy gives it, or with the reason why it gives none. */
  public Quantity bounded(Quantity quantity, Confidence confidence, Supplier<Limits> limits) {
    return hasBounds()
        ? Inference.bounded(quantity, name(), confidence, limits)
        : quantity.withoutBound(noBounds());
  }

  private Message noBounds() {
    return Message.of(fitted.fit().freeParameters() == 0 ? "bounds.given" : "bounds.switched-off");
  }

  @Override
  public Limits limits(Target target, Confidence confidence) {
    return chosen().bounds().limits(target, confidence).with(chosen().caveats());
  }

  @Override
  public Limits percentile(LifeTargets targets, double p, Confidence confidence) {
    return chosen().bounds().percentile(targets, p, confidence).with(chosen().caveats());
  }

  /** The methods section's paragraphs on these bounds. */
  public List<MethodNote> notes() {
    List<MethodNote> notes = new ArrayList<>();
    if (simulates()) {
      notes.add(BoundsNotes.bootstrap(samples(), fitted.estimator().seed()));
      notes.add(isExact() ? BoundsNotes.EXACT_BOOTSTRAP : BoundsNotes.GUARDED_BOOTSTRAP);
    }
    if (method == EstimatorSpec.BoundsMethod.MODIFIED_LIKELIHOOD_RATIO
        || (simulates() && !isExact())) {
      notes.add(BoundsNotes.MODIFIED_LIKELIHOOD_RATIO);
      if (fitted.isIrregular()) {
        notes.add(BoundsNotes.IRREGULAR);
      }
      counting(fitted.fitter()).ifPresent(any -> notes.add(BoundsNotes.KNOWN_SHAPE));
    } else if (method == EstimatorSpec.BoundsMethod.LIKELIHOOD_RATIO) {
      notes.add(BoundsNotes.LIKELIHOOD_RATIO);
    } else if (method == EstimatorSpec.BoundsMethod.FISHER) {
      notes.add(BoundsNotes.FISHER);
    }
    if (simulates() || method == EstimatorSpec.BoundsMethod.MODIFIED_LIKELIHOOD_RATIO) {
      PlanNotes.of(fitted).ifPresent(notes::add);
    }
    return notes;
  }

  /** Whether bootstrap bounds on a parameter, a percentile or R(t) hold their level exactly. */
  private boolean isExact() {
    return fitted.experiment().isPivotal()
        && fitted.fitter().regularity() == Fitter.Regularity.LOCATION_SCALE;
  }

  /**
   * How many samples a bootstrap draws. A large sample's bounds are close to its estimates, so by
   * default it gets fewer.
   */
  private int samples() {
    int usual = fitted.estimator().samples(fitted.fit().freeParameters());
    return fitted.estimator().fields().has(EstimatorSpec.SAMPLES)
            || fitted.work(usual) <= MOST_WORK / 10
        ? usual
        : FEWEST_SAMPLES;
  }

  private boolean isAffordable() {
    return fitted.work(samples()) <= MOST_WORK;
  }

  private synchronized Chosen chosen() {
    if (chosen == null) {
      chosen =
          switch (method) {
            case MODIFIED_LIKELIHOOD_RATIO ->
                new Chosen(ordered(modified(fitted.fitter(), maximum())), List.of());
            case LIKELIHOOD_RATIO -> new Chosen(new ProfileBounds(maximum()), approximate(20));
            case FISHER -> new Chosen(new FisherBounds(maximum()), approximate(50));
            case BOOTSTRAP -> bootstrap();
            case T -> new Chosen(Objects.requireNonNull(leastSquares), List.of());
            case NONE -> throw new NotEstimableException(noBounds());
          };
    }
    return chosen;
  }

  private Estimate maximum() {
    if (!fitted.fit().isMaximumLikelihood()) {
      throw new NotEstimableException(Message.of("bounds.threshold-not-by-likelihood"));
    }
    return fitted.fit().estimate();
  }

  private Bounds modified(Fitter fitter, Estimate maximum) {
    Bounds modified =
        new ModifiedRootBounds(
            maximum, fitted.experiment(), fitter.regularity() == Fitter.Regularity.IRREGULAR);
    return counting(fitter)
        .<Bounds>map(exact -> new GuardedBounds(modified, exact))
        .orElse(modified);
  }

  /**
   * Where only the number of failures tells, that number is too coarse for r* to keep its level at
   * every true life.
   */
  private Optional<KnownScatter> counting(Fitter fitter) {
    return fitted.experiment().isPivotal()
        ? Optional.empty()
        : fitter.knownScatter(fitted.fit().data());
  }

  /** The bounds of a regular model with enough failures are in order as they are. */
  private Bounds ordered(Bounds bounds) {
    return fitted.isIrregular() || fitted.failures() < (simulates() ? 4 : 1) * FEW_FAILURES
        ? new OrderedBounds(bounds)
        : bounds;
  }

  private List<Caveat> approximate(int enough) {
    return fitted.failures() >= enough
        ? List.of()
        : List.of(
            new Caveat(
                "approximate-bounds",
                Message.of("bounds.approximate")
                    .with("method", Bound.title(name()))
                    .with("failures", Inference.failureCount(fitted.failures()))));
  }

  private Chosen bootstrap() {
    if (!isAffordable()) {
      throw new NotEstimableException(
          Message.of("bounds.too-large-to-simulate").with("samples", samples()));
    }
    Fit fit = fitted.fit();
    LifeModel model = fit.model();
    BootstrapBounds bootstrap =
        BootstrapBounds.of(
            fit.estimate(),
            random -> fitted.fitter().refit(fitted.experiment().draw(model, random), fit),
            samples(),
            fitted.estimator().seed());
    List<Caveat> caveats = new ArrayList<>();
    if (bootstrap.discarded() > 0.05 * bootstrap.drawn()) {
      caveats.add(
          new Caveat(
              "bootstrap-discards",
              Message.of("bounds.bootstrap-discards")
                  .with("discarded", bootstrap.discarded())
                  .with("drawn", bootstrap.drawn())));
    }
    if (!isExact() && fitted.failures() < FEW_FAILURES) {
      caveats.add(
          new Caveat(
              "approximate-bounds",
              Message.of("bounds.rough-bootstrap")
                  .with("failures", Inference.failureCount(fitted.failures()))));
    }
    // With a set number of failures the bootstrap of a regression holds about its level, and a
    // second search would be dear.
    boolean needsGuard =
        !isExact() && (fit.isMaximumLikelihood() || !fitted.experiment().isPivotal());
    return new Chosen(ordered(needsGuard ? guarded(bootstrap, caveats) : bootstrap), caveats);
  }

  /**
   * Widens a bootstrap to the default bounds of the same model, or failing those to the bounds with
   * its thresholds held.
   */
  private Bounds guarded(Bounds bootstrap, List<Caveat> caveats) {
    Fit fit = fitted.fit();
    if (fit.isMaximumLikelihood()) {
      return new GuardedBounds(bootstrap, modified(fitted.fitter(), fit.estimate()));
    }
    List<Fitter> fitters = fitted.fitter().byLikelihood(fit);
    for (int i = 0; i < fitters.size(); i++) {
      Fitter fitter = fitters.get(i);
      Optional<Fit> maximum = Estimates.optional(() -> fitter.fit(fit.data()));
      if (maximum.isPresent()) {
        if (i > 0) {
          caveats.add(new Caveat("approximate-bounds", Message.of("bounds.threshold-held")));
        }
        return new GuardedBounds(bootstrap, modified(fitter, maximum.get().estimate()));
      }
    }
    caveats.add(GuardedBounds.UNGUARDED);
    return bootstrap;
  }
}
