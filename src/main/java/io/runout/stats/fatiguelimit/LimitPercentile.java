package io.runout.stats.fatiguelimit;

import io.runout.stats.Quick;
import io.runout.stats.bounds.Target;
import io.runout.stats.likelihood.Expansion;
import io.runout.stats.model.LifeModel;
import io.runout.stats.sample.Observations;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The log life at a load, or the log strength at a life, of a {@link FatigueLimitModel}. Each call
 * starts from the last answer, which saves most of the work along a profile. It serves one thread.
 */
final class LimitPercentile implements Target.Costly {
  private final double share;
  private final double at;
  private final boolean forLife;
  private double last = Double.NaN;

  LimitPercentile(double share, double at, boolean forLife) {
    this.share = share;
    this.at = at;
    this.forLife = forLife;
  }

  @Override
  public double applyAsDouble(LifeModel any) {
    FatigueLimitModel model = (FatigueLimitModel) any;
    double logAt = Quick.log(at);
    if (Double.isFinite(last) && !(forLife && model.logLimit(share) >= logAt)) {
      last = model.solve(share, forLife ? last : logAt, forLife ? logAt : last, forLife);
    } else {
      last = forLife ? model.logLife(share, at) : model.logStrength(share, at);
    }
    return last;
  }

  /**
   * The log of the share failed is the log-likelihood of one specimen found failed, whose expansion
   * is known. Another life or load acts on it as a move of the intercept and the limit does, so
   * holding the share is a quadratic equation.
   */
  @Override
  public ToDoubleFunction<LifeModel> near(LifeModel any) {
    FatigueLimitModel model = (FatigueLimitModel) any;
    double found = applyAsDouble(model);
    if (!Double.isFinite(found)) {
      return other -> found;
    }
    Observations.Row failed =
        new Observations.Row(
            new double[] {forLife ? at : Quick.exp(found)},
            Observations.NO_ENTRY,
            Double.NEGATIVE_INFINITY,
            forLife ? Quick.exp(found) : at,
            1);
    double[] origin = model.vector();
    Expansion local =
        new LimitLikelihood(model.law(), model.centre(), List.of(failed)).expand(origin);
    return other -> {
      double[] change = ((FatigueLimitModel) other).vector();
      double[] move = new double[change.length];
      move[FatigueLimitModel.INTERCEPT] = forLife ? -1 : change[FatigueLimitModel.SLOPE];
      move[FatigueLimitModel.LOG_LIMIT] = forLife ? 0 : -1;
      Arrays.setAll(change, i -> change[i] - origin[i]);
      double constant = 0;
      double linear = 0;
      double quadratic = 0;
      for (int i = 0; i < change.length; i++) {
        constant += local.gradient()[i] * change[i];
        linear += local.gradient()[i] * move[i];
        for (int j = 0; j < change.length; j++) {
          double curvature = local.hessian()[Math.max(i, j)][Math.min(i, j)];
          constant += curvature * change[i] * change[j] / 2;
          linear += curvature * change[i] * move[j];
          quadratic += curvature * move[i] * move[j] / 2;
        }
      }
      return found
          - 2 * constant / (linear + Math.sqrt(linear * linear - 4 * quadratic * constant));
    };
  }
}
