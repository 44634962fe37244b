package io.runout.report.fitfigure;

import io.runout.message.Message;
import io.runout.report.exhibit.Request;
import io.runout.report.plot.Series;
import io.runout.study.schema.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The series of a figure as they are gathered, with the remarks that its caption owes for them. */
final class Layers {
  final LifeFigure figure;
  final Request request;
  final List<Overlay> overlays;

  private final List<Series> series = new ArrayList<>();
  private final DoubleSummaryStatistics fractions = new DoubleSummaryStatistics();
  private final List<Series> keys = new ArrayList<>();
  private final Set<Message> remarks = new LinkedHashSet<>();
  private final Map<String, Integer> originStyles = new LinkedHashMap<>();

  Layers(LifeFigure figure, Request request) {
    this.figure = figure;
    this.request = request;
    overlays = Overlay.of(request);
    for (Overlay overlay : overlays) {
      if (showsOrigins(overlay)) {
        overlay.fit().names().populations().forEach(population -> originStyle(overlay, population));
      }
    }
  }

  boolean isOn(Key<Boolean> key, boolean byDefault) {
    return request.fields().getOr(key, byDefault);
  }

  /** Whether bands are shaded, where there would be so many. */
  boolean shades(long bands) {
    return isOn(FitKeys.BANDS, bands <= FitKeys.MOST_BANDS);
  }

  boolean showsOrigins(Overlay overlay) {
    return !figure.isRate()
        && isOn(FitKeys.ORIGINS, !overlay.fit().names().populations().isEmpty());
  }

  /** The legend's entry for an origin, which its markers and its population's line share. */
  String originEntry(Overlay overlay, String origin) {
    boolean oneSample =
        overlays.stream().map(Overlay::specimens).distinct().count() == 1
            && overlays.stream()
                    .filter(other -> !other.fit().names().populations().isEmpty())
                    .count()
                <= 1;
    // A lone letter would say nothing in a legend.
    Message name =
        origin.isEmpty()
            ? Message.of("figure.unknown-origin")
            : origin.length() == 1
                ? Message.of("figure.population").with("name", origin)
                : Message.verbatim(origin);
    String group = overlay.groupLabel();
    boolean groupTells =
        !group.isEmpty()
            && overlays.stream().filter(other -> other.groupLabel().equals(group)).count() == 1;
    return (oneSample ? "" : (groupTells ? group : overlay.label()) + ": ") + request.say(name);
  }

  /** Origins take the styles that follow those of the overlays. */
  int originStyle(Overlay overlay, String origin) {
    int first = 1 + overlays.stream().mapToInt(Overlay::style).max().orElse(0);
    return originStyles.computeIfAbsent(
        originEntry(overlay, origin), entry -> first + originStyles.size());
  }

  void add(Series one) {
    series.add(one);
  }

  /** Adds an entry that only explains a symbol; these come last in the legend. */
  void key(Series symbol) {
    if (keys.stream().noneMatch(other -> other.label().equals(symbol.label()))) {
      keys.add(symbol);
    }
  }

  /** The fractions failed that the points or steps show, short of 0 and 1. */
  DoubleSummaryStatistics fractions() {
    return fractions;
  }

  void remark(Message sentence) {
    remarks.add(sentence);
  }

  /** The series, ordered so that the legend follows the overlays. */
  List<Series> series() {
    List<String> entries = overlays.stream().map(Overlay::entry).toList();
    return Stream.concat(
            series.stream()
                .sorted(
                    Comparator.comparingInt(
                        one ->
                            entries.contains(one.label())
                                ? entries.indexOf(one.label())
                                : entries.size())),
            keys.stream())
        .toList();
  }

  List<Message> remarks() {
    return List.copyOf(remarks);
  }
}
