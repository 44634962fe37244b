package io.runout.analysis.simulate;

import io.runout.analysis.model.Model;
import io.runout.analysis.result.QuantityName;
import io.runout.data.DatasetReader.Generated;
import io.runout.stats.distribution.Distribution;
import io.runout.stats.flaw.FlawDistribution;
import io.runout.stats.resample.Simulation;
import io.runout.study.SimulationSpec;
import io.runout.study.schema.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A lot of specimens with the law that they are drawn from.
 *
 * @param limit the run-out limit; infinity where there is none
 */
record Draw(Lot lot, Model model, int size, double limit) {
  /** The rows. Lives and origins have a stream each, so asking for origins changes no life. */
  List<Generated> rows(SplittableRandom random) {
    Fields entry = lot.entry();
    Distribution law = model.law().at(model.fixed()).distribution();
    MathContext digits =
        entry
            .find(SimulationSpec.DIGITS)
            .map(count -> new MathContext(count.intValue()))
            .orElse(null);
    double load = entry.getOr(SimulationSpec.LOAD, Double.NaN);
    String batch = entry.getOr(SimulationSpec.BATCH, "");
    boolean isRandom = lot.isRandom();
    SplittableRandom lives = random.split();
    DoubleFunction<String> origins = origins(law, random);
    List<Generated> rows = new ArrayList<>(size);
    for (int j = 0; j < size; j++) {
      double life = law.quantile(isRandom ? Simulation.uniform(lives) : (j + 0.5) / size);
      boolean failed = life <= limit;
      double recorded =
          digits == null || !Double.isFinite(life)
              ? life
              : new BigDecimal(life).round(digits).doubleValue();
      rows.add(
          new Generated(
              lot.group(),
              lot.column(),
              Math.min(failed ? recorded : limit, limit),
              failed,
              failed ? origins.apply(life) : "",
              load,
              batch));
    }
    return rows;
  }

  /**
   * Gives each failure in turn its origin: at random, or the population that is furthest behind its
   * expected count.
   */
  private DoubleFunction<String> origins(Distribution law, SplittableRandom random) {
    if (!(law instanceof FlawDistribution flaws)
        || !lot.entry().getOr(SimulationSpec.MODES, false)) {
      return life -> "";
    }
    List<String> names = model.law().populations();
    double[] owed = new double[names.size()];
    boolean isRandom = lot.isRandom();
    return life -> {
      double[] causes = flaws.causes(life);
      int chosen = 0;
      for (int i = 0; i < owed.length; i++) {
        // Of exponential times with these rates, each comes first with its own probability.
        owed[i] =
            isRandom ? causes[i] / -Math.log(Simulation.uniform(random)) : owed[i] + causes[i];
        chosen = causes[i] > 0 && (owed[i] > owed[chosen] || causes[chosen] == 0) ? i : chosen;
      }
      owed[chosen]--;
      return names.get(chosen);
    };
  }

  /** A sentence that tells the report's reader how the rows were made. */
  String describe(long seed) {
    Fields entry = lot.entry();
    String values =
        model.law().parameters().stream()
            .map(each -> each.name() + " " + QuantityName.number(model.fixed().get(each.name())))
            .collect(Collectors.joining(", "));
    List<String> where = new ArrayList<>();
    Stream.of(lot.group(), lot.column()).filter(name -> !name.isEmpty()).forEach(where::add);
    entry.find(SimulationSpec.BATCH).ifPresent(batch -> where.add("batch " + batch));
    entry
        .find(SimulationSpec.LOAD)
        .ifPresent(load -> where.add("load " + QuantityName.number(load)));
    return (where.isEmpty() ? "Simulated" : "Simulated for " + String.join(", ", where))
        + ": "
        + (lot.isRandom()
            ? "a random sample of " + size + " (seed " + seed + ") from"
            : "the " + size + " exact quantiles at (j − 0.5)/" + size + " of")
        + " the "
        + model.law().label()
        + " model with "
        + values
        + (Double.isFinite(limit) ? "; run-outs at " + QuantityName.number(limit) : "")
        + entry
            .find(SimulationSpec.DIGITS)
            .map(
                digits ->
                    "; rounded to " + digits + " significant digit" + (digits == 1 ? "" : "s"))
            .orElse("")
        + (entry.getOr(SimulationSpec.MODES, false)
            ? "; each failure labelled with its origin."
            : ".");
  }
}
