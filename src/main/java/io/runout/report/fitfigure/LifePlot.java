package io.runout.report.fitfigure;

import io.runout.analysis.result.ProbabilityPaper;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts a {@link LifeFigure} together: the data and limits first, then axes to hold them, then the
 * models across those.
 */
final class LifePlot {

  private LifePlot() {}

  static Plot of(LifeFigure figure, Request request) {
    Layers layers = new Layers(figure, request);
    ProbabilityPaper paper =
        request
            .fields()
            .find(FitKeys.PAPER)
            .orElseGet(
                () ->
                    layers.overlays.isEmpty()
                        ? ProbabilityPaper.named("weibull")
                        : layers.overlays.get(0).fit().paper());
    DataLayer.add(layers);
    KaplanMeierLayer.add(layers);
    LimitLayer.add(layers);
    boolean onPaper = figure == LifeFigure.PROBABILITY_PLOT;
    if (onPaper) {
      paper
          .mark()
          .ifPresent(
              mark ->
                  layers.add(
                      new Series.Rule(
                          request.numbers().withDigits(3).percent(mark), false, mark, false)));
    }
    Plot window = onPaper ? Window.onPaper(layers, paper) : Window.overLife(layers);

    ModelLayer.add(layers, window);
    // "Weibull probability plot: Weibull, maximum likelihood" would say one thing twice.
    String title =
        (onPaper ? paper.label() + " probability plot" : figure.label)
            + subject(request, layers.overlays)
                .replace(onPaper ? ": " + paper.label() + ", " : ": ", ": ");
    return new Plot(
        Stream.concat(Stream.of(title), layers.remarks().stream())
            .collect(Collectors.joining(". ")),
        window.x(),
        window.y(),
        layers.series());
  }

  /**
   * What a caption says after the figure's name: the group if there is one alone, and the analysis
   * if there is.
   */
  static String subject(Request request, List<Overlay> overlays) {
    int all = request.items().size();
    List<String> groups =
        overlays.stream().map(overlay -> overlay.group().label()).distinct().toList();
    return (groups.size() == 1 && !groups.get(0).isEmpty() ? " of " + groups.get(0) : "")
        + (request.analyses().size() == 1 ? ": " + request.analyses().get(0).label() : "")
        + (all > overlays.size()
            ? " (the first " + overlays.size() + " of " + all + " curves)"
            : "");
  }
}
