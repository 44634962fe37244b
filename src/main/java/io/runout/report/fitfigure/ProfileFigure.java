package io.runout.report.fitfigure;

import io.runout.analysis.plan.Plan;
import io.runout.analysis.result.AnalysisResult;
import io.runout.data.Measure;
import io.runout.message.Message;
import io.runout.report.exhibit.ExhibitKind;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Axis;
import io.runout.report.plot.AxisKeys;
import io.runout.report.plot.Figure;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.study.EstimatorSpec;
import io.runout.study.ExhibitSpec;
import io.runout.study.Inputs;
import io.runout.study.Name;
import io.runout.study.Problems;
import io.runout.study.schema.Key;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The figure {@code threshold-profile}: the criterion that chose a threshold, against the
 * threshold.
 */
final class ProfileFigure implements ExhibitKind<Figure> {
  static final String NAME = "threshold-profile";
  static final String THRESHOLD = "threshold";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The criterion that chose the threshold of a `-3p` model, against the threshold.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ExhibitSpec.ANALYSES, ExhibitSpec.GROUPS, AxisKeys.X, AxisKeys.Y);
  }

  @Override
  public List<String> shows() {
    return List.of("fit");
  }

  @Override
  public void check(ExhibitSpec spec, Plan plan, Inputs inputs, Problems problems) {
    String remedy = "Name an analysis whose model is 'weibull-3p' or 'lognormal-3p'.";
    for (Name name : spec.fields().getOr(ExhibitSpec.ANALYSES, List.of())) {
      if (plan.analysis(name, problems)
          .filter(analysis -> !analysis.defines(THRESHOLD))
          .isPresent()) {
        problems.add(
            name.at(),
            "the model of '" + name.text() + "' has no single threshold to profile",
            remedy);
      }
    }
    if (!spec.fields().has(ExhibitSpec.ANALYSES)
        && plan.analyses().size() == plan.study().analyses().names().size()
        && plan.analyses().values().stream().noneMatch(analysis -> analysis.defines(THRESHOLD))) {
      problems.add(spec.name().at(), "'" + spec.id() + "' has no threshold to profile", remedy);
    }
  }

  @Override
  public Figure make(Request asked) {
    Request request =
        new Request(
            asked.spec(),
            asked.analyses().stream().filter(ProfileFigure::hasThreshold).toList(),
            asked.results(),
            asked.inputs(),
            asked.numbers());
    List<Overlay> overlays = Overlay.of(request);
    List<ProfileCurve> all =
        overlays.stream()
            .flatMap(
                overlay ->
                    overlay
                        .fit()
                        .profile()
                        .map(profile -> new ProfileCurve(overlay, profile))
                        .stream())
            .toList();
    Axis x =
        Axis.of(
            new Measure(
                    request.say("figure.profile.threshold"),
                    Overlay.measure(overlays, request.numbers()).unit())
                .heading(),
            Axis.Scale.LINEAR);
    if (all.isEmpty()) {
      return new Plot(
          request.say("figure.profile.none"), x, Axis.of("", Axis.Scale.LINEAR), List.of());
    }
    Message criterion = all.get(0).profile().title();
    List<ProfileCurve> curves =
        all.stream().filter(curve -> curve.profile().title().equals(criterion)).toList();
    // Log-likelihoods of different samples lie far apart, so each is shown against its own maximum.
    boolean relative =
        curves.size() > 1
            && curves.get(0).overlay().fit().estimator().threshold()
                == EstimatorSpec.Threshold.LIKELIHOOD;
    Set<Series> series = new LinkedHashSet<>();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    curves.forEach(
        curve -> curve.draw(relative ? curve.peak() : 0, request.numbers(), series, heights));
    addLimits(request, overlays, series);
    if (curves.size() == 1) {
      series.add(
          new Series.Rule(
              request.say("figure.profile.first-failure"),
              true,
              curves.get(0).profile().firstFailure(),
              false));
    }
    double room = 0.08 * (heights.getMax() - heights.getMin());
    Axis y =
        Axis.of(
                request.say(relative ? Message.of("figure.profile.relative") : criterion),
                Axis.Scale.LINEAR)
            .reaching(heights.getMin() - room, heights.getMax() + room);
    String caption =
        LifePlot.caption(
            request,
            overlays,
            Message.of("figure.profile.caption").with("criterion", criterion),
            remarks(curves, all.size()));
    return AxisKeys.apply(
        new Plot(caption, reaching(x, curves), y, List.copyOf(series)), request.fields());
  }

  private static boolean hasThreshold(AnalysisResult analysis) {
    return analysis.groups().stream()
        .flatMap(group -> Overlay.fit(group).names().terms().stream())
        .anyMatch(term -> term.name().equals(THRESHOLD));
  }

  private static List<Message> remarks(List<ProfileCurve> curves, int all) {
    long estimated = curves.stream().filter(curve -> curve.estimate().isPresent()).count();
    return List.of(
        Message.of(
            estimated == 0
                ? "figure.profile.no-optimum"
                : estimated < curves.size()
                    ? "figure.profile.some-marked"
                    : "figure.profile.marked"),
        curves.size() < all ? Message.of("figure.profile.other-criteria") : Message.NONE);
  }

  private static void addLimits(Request request, List<Overlay> overlays, Set<Series> series) {
    for (Overlay overlay : overlays) {
      overlay.verdicts().stream()
          .filter(verdict -> verdict.quantity().equals(THRESHOLD))
          .forEach(
              verdict ->
                  series.add(
                      new Series.Rule(
                          LimitLayer.name(request, overlays, overlay, verdict),
                          true,
                          verdict.limit(),
                          true)));
    }
  }

  private static Axis reaching(Axis x, List<ProfileCurve> curves) {
    // One flat profile must not squeeze the others.
    double usual =
        curves.stream()
            .mapToDouble(ProfileCurve::farthest)
            .sorted()
            .toArray()[(curves.size() - 1) / 2];
    double from =
        curves.stream()
            .mapToDouble(
                curve ->
                    curve.profile().firstFailure()
                        - Math.min(curve.farthest(), Math.max(usual, 1.2 * curve.estimatedGap())))
            .min()
            .orElseThrow();
    double to =
        curves.stream().mapToDouble(curve -> curve.profile().firstFailure()).max().orElseThrow();
    return x.reaching(from, to);
  }
}
