package io.runout.analysis.curve;

import io.runout.analysis.inference.BoundPolicy;
import io.runout.analysis.inference.Estimates;
import io.runout.analysis.inference.LimitName;
import io.runout.analysis.result.Bound;
import io.runout.analysis.result.MethodNote;
import java.util.ArrayList;
import java.util.List;

/** The methods section's paragraphs on a curve. */
final class CurveNotes {
  private static final String NELSON =
      "W. Nelson, Accelerated Testing: Statistical Models, Test Plans, and Data Analyses, Wiley, 1990.";
  private static final MethodNote LIKELIHOOD =
      MethodNote.of(
          "Curve by maximum likelihood",
          "A failure contributes its density to the likelihood and a run-out its probability of surviving, each at its own load. Standard errors come from the observed information.",
          NELSON);
  private static final MethodNote LEAST_SQUARES =
      MethodNote.of(
          "Curve by least squares",
          "The coefficients minimise the squared errors in lg N, and σ has the residuals’ degrees of freedom. Bounds are exact: from Student’s t for the coefficients, from the non-central t for percentiles and from chi-square for σ.",
          NELSON);
  private static final MethodNote BAND =
      MethodNote.of(
          "Simultaneous band and lack of fit",
          "The Working–Hotelling band holds the whole median curve at once. Where levels are repeated, an F test at the 5% level sets the levels’ mean residuals against the scatter within levels.",
          "H. Working and H. Hotelling, Applications of the theory of error to the interpretation of trends, Journal of the American Statistical Association 24 (1929) 73–85.");
  private static final MethodNote STRENGTH =
      MethodNote.of(
          "Bounds on strength",
          "A bound on the strength at a life is the load at which the bound on that percentile’s life meets the given life. Where the slope is too uncertain for them to meet, it is open-ended.");
  private static final MethodNote NEAR_LIMIT =
      MethodNote.of(
          "Bounds near the fatigue limit",
          "Strength is bounded on its logarithm. At a load that the bounds on the fatigue limit’s percentile do not exclude, life has no upper bound, and its lower bound is where the lower bound on strength meets that load.");

  private CurveNotes() {}

  static List<MethodNote> model(CurveSettings settings) {
    String scatter =
        settings.isWeibull()
            ? " Life is Weibull at each load: e is a standard smallest extreme value, and the shape is 1/(σ ln 10)."
            : " Life is lognormal at each load: e is standard normal.";
    String law = settings.isWeibull() ? ", Weibull" : ", lognormal";
    String form = settings.inReversals() ? "(2N)" : "N";
    MethodNote relation =
        switch (settings.relation()) {
          case POWER ->
              MethodNote.of(
                  "Power law" + law,
                  "With life N as the dependent variable and load S, lg N = A + B lg S + σe."
                      + scatter
                      + " The median curve is also given as S = c "
                      + form
                      + "^{b}, with b = 1/B.",
                  NELSON);
          case QUADRATIC ->
              MethodNote.of(
                  "Quadratic curve" + law,
                  "With life N as the dependent variable and load S, lg N = A + B lg S + C (lg S)^{2} + σe."
                      + scatter
                      + " Only the branch on which life falls with load is used.",
                  NELSON);
          case RANDOM_FATIGUE_LIMIT ->
              MethodNote.of(
                  "Random fatigue limit" + law,
                  "Each specimen has its own fatigue limit γ, below which it never fails. Above it, lg N = A + B lg(S − γ) + σe, where e is "
                      + (settings.isWeibull()
                          ? "a standard smallest extreme value and γ is Weibull"
                          : "standard normal and γ is lognormal")
                      + ". The limit is integrated out numerically, and the likelihood is climbed from several starts. A percentile is infinite at a load where fewer specimens than that ever fail.",
                  "F. G. Pascual and W. Q. Meeker, Estimating fatigue curves with the random fatigue-limit model, Technometrics 41 (1999) 277–290.");
          case STRAIN_LIFE ->
              MethodNote.of(
                  "Strain-life curve" + law,
                  "For the elastic and for the plastic strain ε, lg N = A + B lg ε + σe, with life N as the dependent variable."
                      + scatter
                      + " Each median line is also given as ε = c "
                      + form
                      + "^{b}, and the two cross at the transition life. At a given life, a percentile of the total strain is the sum of the parts’ percentiles. So is a bound, which takes the parts’ errors to move together and is approximate.");
        };
    return !settings.isLeastSquares()
        ? List.of(relation, LIKELIHOOD)
        : settings.relation() == Relation.STRAIN_LIFE
            ? List.of(relation, LEAST_SQUARES)
            : List.of(relation, LEAST_SQUARES, BAND);
  }

  /** The paragraphs on a curve's bounds and its design curve. */
  static List<MethodNote> bounds(CurveSettings settings, BoundPolicy policy) {
    List<MethodNote> notes = new ArrayList<>();
    settings.design().ifPresent(design -> notes.add(design(design, policy.name())));
    notes.addAll(policy.notes());
    if (policy.hasBounds()) {
      notes.add(settings.relation() == Relation.RANDOM_FATIGUE_LIMIT ? NEAR_LIMIT : STRENGTH);
    }
    return notes;
  }

  private static MethodNote design(LimitName design, String method) {
    String bound = method.equals("t") ? "exact tolerance" : Bound.label(method);
    return MethodNote.of(
        "Design curve " + design.name() + ", " + bound + " bounds",
        "At each load, "
            + Estimates.percent(design.content())
            + " of specimens outlast the design curve, with "
            + Estimates.percent(design.confidence())
            + " confidence. It is the one-sided lower bound on that percentile, and holds for each load on its own.",
        LimitName.SOURCE);
  }
}
