package io.runout.stats.estimate;

import io.runout.message.Message;
import io.runout.stats.NotEstimableException;
import io.runout.stats.distribution.Transform;
import io.runout.stats.model.Procedure;
import io.runout.stats.sample.Observations;

/**
 * Least squares on probability paper, from the means and the central sums of squares and products
 * of the transformed lives y and the variates z.
 */
record RankRegression(
    Specification specification,
    Transform transform,
    int points,
    double meanY,
    double meanZ,
    double yy,
    double yz,
    double zz) {
  /** The squared correlation: how straight the points lie, whatever is fixed. */
  double rSquared() {
    return yz / yy * (yz / zz);
  }

  /** The line y = mu + sigma z, through the means or, where mu is fixed, through it. */
  LinearModel line(Procedure.Direction direction) {
    boolean freeMu = !specification.freeTerms().isEmpty();
    double sigma = specification.sigmaOr(0);
    if (specification.hasFreeSigma()) {
      double dy = freeMu ? 0 : meanY - specification.offset(Observations.NO_VARIABLES);
      double dz = freeMu ? 0 : meanZ;
      double product = yz + points * dy * dz;
      sigma =
          direction == Procedure.Direction.X_ON_Y
              ? product / (zz + points * dz * dz)
              : (yy + points * dy * dy) / product;
    }
    if (!(sigma > 0 && sigma < Double.POSITIVE_INFINITY)) {
      throw new NotEstimableException(
          Message.of(freeMu ? "fit.line-needs-two" : "fit.no-rising-line"));
    }
    return specification.line(meanY - sigma * meanZ, sigma, transform);
  }

  /** The sum of squared residuals in y about a line. */
  double residual(LinearModel line) {
    double offset = meanY - line.mu() - line.sigma() * meanZ;
    return yy - 2 * line.sigma() * yz + line.sigma() * line.sigma() * zz + points * offset * offset;
  }

  /**
   * The share of the variates' spread that the best line explains; the squared correlation unless
   * the line is constrained.
   */
  double straightness() {
    LinearModel line = line(Procedure.Direction.Y_ON_X);
    return 1 - residual(line) / (line.sigma() * line.sigma() * zz);
  }
}
