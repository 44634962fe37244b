package io.runout.report.fitfigure;

import io.runout.analysis.result.ProbabilityPaper;
import io.runout.message.Message;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Plot;
import io.runout.report.plot.Series;
import io.runout.study.AnalysisSpec;
import java.util.List;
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
    if (onPaper) {
      ParameterBox.add(layers);
    }
    request.fields().find(FitKeys.REMARK).ifPresent(layers::remark);
    Message title = onPaper ? title(request, paper) : figure.title();
    return new Plot(
        caption(request, layers.overlays, title, layers.remarks()),
        window.x(),
        window.y(),
        layers.series());
  }

  /** The paper is named, unless the analysis's description is about to name the same law. */
  private static Message title(Request request, ProbabilityPaper paper) {
    boolean repeats =
        request.analyses().size() == 1
            && !request.analyses().get(0).spec().fields().has(AnalysisSpec.LABEL)
            && request.items().stream()
                .map(item -> ProbabilityPaper.all().get(Overlay.fit(item.group()).family()))
                .allMatch(own -> own != null && own.title().equals(paper.title()));
    return repeats
        ? Message.of("figure.probability-plot")
        : Message.of("figure.plot-on-paper").with("paper", paper.title());
  }

  /** A figure's name, the group if there is one alone, the analysis likewise, and the remarks. */
  static String caption(
      Request request, List<Overlay> overlays, Message name, List<Message> remarks) {
    List<String> groups = overlays.stream().map(Overlay::groupLabel).distinct().toList();
    Message title = name;
    if (groups.size() == 1 && !groups.get(0).isEmpty()) {
      title = Message.of("figure.of-group").with("figure", title).with("group", groups.get(0));
    }
    if (request.analyses().size() == 1) {
      title = Message.joined(": ", List.of(title, request.analyses().get(0).title()));
    }
    int all = request.items().size();
    if (all > overlays.size()) {
      title =
          Message.of("figure.first-curves")
              .with("figure", title)
              .with("shown", overlays.size())
              .with("all", all);
    }
    return request.say(
        Message.joined(". ", Stream.concat(Stream.of(title), remarks.stream()).toList()));
  }
}
