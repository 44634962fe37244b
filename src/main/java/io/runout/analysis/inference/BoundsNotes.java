package io.runout.analysis.inference;

import io.runout.analysis.result.MethodNote;
import io.runout.message.Message;
import io.runout.stats.law.LocationScaleLaw;

/** The methods section's paragraphs on confidence bounds. */
public final class BoundsNotes {
  public static final String MEEKER = LocationScaleLaw.MEEKER;

  static final MethodNote MODIFIED_LIKELIHOOD_RATIO =
      MethodNote.of(
          Message.of("bounds.method.modified-likelihood-ratio"),
          "O. E. Barndorff-Nielsen, Inference on full or partial parameters based on the standardized signed log likelihood ratio, Biometrika 73 (1986) 307–322.",
          "D. A. S. Fraser, N. Reid and J. Wu, A simple general formula for tail probabilities for frequentist and Bayesian inference, Biometrika 86 (1999) 249–264.",
          "I. M. Skovgaard, An explicit large-deviation approximation to one-parameter tests, Bernoulli 2 (1996) 145–165.");

  static final MethodNote IRREGULAR = MethodNote.of(Message.of("bounds.method.irregular"));

  static final MethodNote KNOWN_SHAPE =
      MethodNote.of(
          Message.of("bounds.method.known-shape"),
          "W. Nelson, Weibull analysis of reliability data with few or no failures, Journal of Quality Technology 17 (1985) 140–146.");

  static final MethodNote EXACT_BOOTSTRAP =
      MethodNote.of(Message.of("bounds.method.exact-bootstrap"));

  static final MethodNote GUARDED_BOOTSTRAP =
      MethodNote.of(Message.of("bounds.method.guarded-bootstrap"));

  static final MethodNote LIKELIHOOD_RATIO =
      MethodNote.of(Message.of("bounds.method.likelihood-ratio"), MEEKER);

  static final MethodNote FISHER = MethodNote.of(Message.of("bounds.method.fisher"), MEEKER);

  private BoundsNotes() {}

  static MethodNote bootstrap(int samples, long seed) {
    return MethodNote.of(
        Message.of("bounds.method.bootstrap")
            .with("samples", samples)
            .with("seed", Long.toString(seed)),
        MEEKER);
  }
}
