package io.runout.analysis.basis;

import io.runout.analysis.goodness.GoodnessTests;
import io.runout.analysis.inference.Estimates;
import io.runout.analysis.model.FittedLaw;
import io.runout.analysis.model.Model;
import io.runout.analysis.result.Quantity;
import io.runout.analysis.result.QuantityName;
import io.runout.stats.Caveat;
import io.runout.stats.basis.BatchAgreement;
import io.runout.stats.basis.NormedResidual;
import io.runout.stats.law.Law;
import io.runout.stats.law.Laws;
import io.runout.stats.law.Normal;
import io.runout.stats.model.Fixed;
import io.runout.stats.sample.Sample;
import io.runout.stats.sample.Spread;
import io.runout.stats.sample.Tally;
import io.runout.stats.tolerance.BatchTolerance;
import io.runout.study.schema.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The checks of the assumptions behind one group's tolerance limits. None of them changes a limit
 * or removes a value.
 */
public final class BasisChecks {
  static final String NO_BATCHES = "The dataset names no 'batch' column.";
  private static final String OUTLIERS = "max-normed-residual";
  private static final String BATCH_OUTLIERS = "batch-outliers";
  private static final String BATCHES = "batch-anderson-darling";
  private static final String DISTRIBUTION = "anderson-darling";
  private static final String SCATTER = "levene";
  private static final double LEVEL = 0.05;

  /** The custom for composites: a false alarm here costs much of the allowable. */
  private static final double BATCH_LEVEL = 0.025;

  private static final int FEW_BATCHES = 5;

  /** How a check came out. */
  public enum Finding {
    PASSED,
    FAILED,
    ALLOWED_FOR,
    NOT_RUN
  }

  /**
   * A check with its outcome.
   *
   * @param remark what was found, or why it was not run; may be empty
   */
  public record Check(
      String label, Quantity quantity, double level, Finding finding, String remark) {}

  private final BasisModel model;
  private final List<Check> checks = new ArrayList<>();
  private final List<Caveat> warnings = new ArrayList<>();
  private final GoodnessTests.Tested distribution;

  BasisChecks(BasisAnalysis analysis, Tally values, Map<String, Tally> batches) {
    model = analysis.model();
    List<Tally> samples = List.copyOf(batches.values());
    checkOutliers(values);
    checkOutliers(batches);
    Quantity agreement =
        batches.isEmpty()
            ? Quantity.notEstimable(BATCHES, NO_BATCHES)
            : Estimates.ofTest(BATCHES, () -> BatchAgreement.test(samples, values));
    record(
        "Batches agree (k-sample Anderson–Darling)",
        agreement,
        BATCH_LEVEL,
        model == BasisModel.ANOVA ? "" : "batches-differ",
        model == BasisModel.ANOVA
            ? "The batches differ, as this model allows."
            : "The batches differ, so limits that pool them are too optimistic. Use 'model: anova'.");
    if (model == BasisModel.ANOVA) {
      record(
          "Equal scatter in batches (Levene)",
          Estimates.ofTest(SCATTER, () -> BatchTolerance.equalScatter(samples)),
          LEVEL,
          "unequal-scatter",
          "The scatter differs between batches, while the model takes it as equal. Look for a cause in the batch that scatters most.");
      if (samples.size() < FEW_BATCHES) {
        warnings.add(
            new Caveat(
                "few-batches",
                "With only "
                    + samples.size()
                    + " batches the scatter between them is barely known, so the limits may be very low. Five or more are advisable."));
      }
    }
    distribution = testLaw(analysis, model == BasisModel.ANOVA ? withinBatches(samples) : values);
    Quantity fit =
        distribution.quantities().stream()
            .filter(quantity -> quantity.name().equals(DISTRIBUTION))
            .findFirst()
            .orElse(Quantity.notEstimable(DISTRIBUTION, "No law is assumed."));
    String law =
        switch (model) {
          case ANOVA -> "Normal law within batches";
          case NONPARAMETRIC -> "Distribution";
          default -> model.label() + " law";
        };
    record(
        law + " (Anderson–Darling)",
        fit,
        LEVEL,
        "rejected-fit",
        "The data reject the assumed law, and the limits rest on its tail. Try another model.");
  }

  static List<String> names(BasisModel model) {
    return model == BasisModel.ANOVA
        ? List.of(OUTLIERS, BATCH_OUTLIERS, BATCHES, SCATTER, DISTRIBUTION)
        : List.of(OUTLIERS, BATCH_OUTLIERS, BATCHES, DISTRIBUTION);
  }

  List<Check> all() {
    return checks;
  }

  List<Caveat> warnings() {
    return warnings;
  }

  GoodnessTests.Tested distribution() {
    return distribution;
  }

  Optional<Quantity> quantity(String name) {
    return checks.stream()
        .map(Check::quantity)
        .filter(quantity -> quantity.name().equals(name))
        .findFirst();
  }

  private void checkOutliers(Tally values) {
    List<Double> found = new ArrayList<>();
    Quantity test =
        Estimates.ofTest(
            OUTLIERS,
            () -> {
              NormedResidual result = screen(values);
              found.addAll(result.outliers());
              return result.whole();
            });
    record(
        "No outliers (maximum normed residual)",
        test,
        LEVEL,
        "outlier",
        suspects(found.stream().map(QuantityName::number).toList()));
  }

  /** Its quantity is the number of outliers, since each batch has a statistic of its own. */
  private void checkOutliers(Map<String, Tally> batches) {
    List<String> found = new ArrayList<>();
    int screened = 0;
    for (Map.Entry<String, Tally> batch : batches.entrySet()) {
      if (batch.getValue().total() >= 3 && batch.getValue().size() > 1) {
        screened++;
        screen(batch.getValue())
            .outliers()
            .forEach(
                value -> found.add(QuantityName.number(value) + " in batch " + batch.getKey()));
      }
    }
    String label = "No outliers within batches";
    if (screened == 0) {
      record(
          label,
          Quantity.notEstimable(
              BATCH_OUTLIERS,
              batches.isEmpty() ? NO_BATCHES : "No batch has three specimens that scatter."),
          LEVEL,
          "",
          "");
    } else if (found.isEmpty()) {
      checks.add(
          new Check(
              label,
              Quantity.count(BATCH_OUTLIERS, 0),
              LEVEL,
              Finding.PASSED,
              screened == batches.size()
                  ? ""
                  : "Only " + screened + " of the batches could be screened."));
    } else {
      checks.add(
          new Check(
              label,
              Quantity.count(BATCH_OUTLIERS, found.size()),
              LEVEL,
              Finding.FAILED,
              suspects(found)));
      warnings.add(new Caveat("outlier", suspects(found)));
    }
  }

  private NormedResidual screen(Tally values) {
    return NormedResidual.of(
        values, model == BasisModel.LOGNORMAL ? Math::log : value -> value, LEVEL);
  }

  private static String suspects(List<String> values) {
    int shown = Math.min(values.size(), 8);
    return "Outlying: "
        + String.join(", ", values.subList(0, shown))
        + (shown < values.size() ? " and more" : "")
        + ". Nothing was removed; remove a value only for a physical cause.";
  }

  /**
   * @param code the warning where the test rejects; empty where the model allows for that
   */
  private void record(String label, Quantity test, double level, String code, String rejection) {
    Double p = test.p();
    if (p == null) {
      checks.add(
          new Check(label, test, level, Finding.NOT_RUN, Objects.toString(test.reason(), "")));
    } else if (p >= level) {
      checks.add(new Check(label, test, level, Finding.PASSED, ""));
    } else {
      checks.add(
          new Check(
              label,
              test,
              level,
              code.isEmpty() ? Finding.ALLOWED_FOR : Finding.FAILED,
              rejection));
      if (!code.isEmpty()) {
        warnings.add(new Caveat(code, rejection));
      }
    }
  }

  /**
   * Each value less its batch's mean, scaled to a common variance. A batch of one or two shows
   * nothing of the law.
   */
  private static Tally withinBatches(List<Tally> batches) {
    return batches.stream()
        .filter(batch -> batch.total() >= 3)
        .map(
            batch -> {
              Spread spread = Spread.of(batch);
              return batch.map(
                  value ->
                      (value - spread.mean()) * Math.sqrt(spread.size() / (spread.size() - 1)));
            })
        .reduce(Tally.EMPTY, Tally::plus);
  }

  private GoodnessTests.Tested testLaw(BasisAnalysis analysis, Tally values) {
    String reason =
        model == BasisModel.NONPARAMETRIC
            ? "No law is assumed."
            : "There are too few different values to test the law.";
    if (model == BasisModel.NONPARAMETRIC || values.size() < 3) {
      return new GoodnessTests.Tested(
          List.of(Quantity.notEstimable(DISTRIBUTION, reason)), List.of(), List.of(), false);
    }
    Law law = Laws.named(Types.spell(model)).orElse(Normal.LAW);
    return GoodnessTests.run(
        List.of(DISTRIBUTION),
        FittedLaw.of(
            new Model(analysis.modelSpec(), law, Fixed.NONE),
            analysis.estimator(),
            Sample.of(values, Tally.EMPTY),
            null,
            ""));
  }
}
