package io.runout.report.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Paints a plot's bands, lines, bars and markers, and counts the markers that it cannot show. */
final class SeriesPainter {
  private static final int MOST_MARKERS = 600;
  private static final int MOST_BARS = 100;

  private final List<Series> all;
  private final Frame frame;
  private final Pens pens;
  private final Chart chart;
  private final double width;
  private final double height;
  private final int share;
  private final List<Trace> markers = new ArrayList<>();
  private final List<Trace> lines = new ArrayList<>();
  private final List<Trace> bounds = new ArrayList<>();
  private long outside;
  private boolean thinned;

  SeriesPainter(List<Series> all, Frame frame, Pens pens) {
    this.all = all;
    this.frame = frame;
    this.pens = pens;
    chart = new Chart(frame);
    width = frame.x().length();
    height = frame.y().length();
    List<Series.Points> points = only(all, Series.Points.class);
    long total = points.stream().mapToLong(each -> each.x().length).sum();
    share =
        total <= MOST_MARKERS
            ? MOST_MARKERS
            : Math.max(
                60,
                MOST_MARKERS / (int) points.stream().filter(each -> each.x().length > 0).count());
  }

  static <T extends Series> List<T> only(List<Series> all, Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** How many markers lie outside the frame, or have no place on its scales. */
  long outside() {
    return outside;
  }

  boolean isThinned() {
    return thinned;
  }

  /** Where markers were painted, for labels to keep clear of. */
  List<Trace> markers() {
    return markers;
  }

  List<Trace> lines() {
    return lines;
  }

  /** Whether the edge of a band, or a bar, passes through an area. */
  boolean hasBoundIn(Rectangle2D area) {
    return bounds.stream().anyMatch(bound -> bound.crosses(area));
  }

  void paint(Sheet sheet, RunoutStrip strip) {
    only(all, Series.Band.class).forEach(this::band);
    only(all, Series.Bars.class).forEach(this::bars);
    only(all, Series.Line.class).forEach(this::line);
    List<Series.Points> points = only(all, Series.Points.class);
    long count = points.stream().mapToLong(each -> each.x().length).sum();
    double radius = Pens.RADIUS * (count > 250 ? 0.65 : count > 80 ? 0.8 : 1);
    // Open markers are white inside, so they go first and hide no filled one.
    points.stream()
        .sorted(Comparator.comparing(each -> each.mark() == Series.Mark.FAILURE))
        .forEach(each -> points(sheet, each, radius));
    chart.paint(sheet);
    only(all, Series.Rug.class).forEach(rug -> rug(sheet, rug));
    strip.paint(
        sheet,
        frame,
        positions -> visible(positions, new double[positions.length], RunoutStrip.MOST_IN_ROW).x());
  }

  private void band(Series.Band band) {
    double[] x = frame.x().positions(band.x());
    double[] y = frame.y().positions(band.y());
    chart.area(Trace.outline(x, y, width, height), pens.fill(band));
    // An outline runs out along one bound and back along the other; its two ends get no edge.
    for (int[] half : new int[][] {{0, x.length / 2}, {x.length / 2, x.length}}) {
      for (Trace edge :
          Trace.line(
              Arrays.copyOfRange(x, half[0], half[1]),
              Arrays.copyOfRange(y, half[0], half[1]),
              width,
              height)) {
        chart.line(edge, Palette.tint(band.style(), 0.6), Palette.dashed(0.45, band.style()));
        bounds.add(edge);
      }
    }
  }

  private void line(Series.Line line) {
    double[] x = frame.x().positions(line.x());
    double[] y = frame.y().positions(line.y());
    for (Trace part :
        line.stroke() == Series.Stroke.STEPS
            ? Trace.steps(x, y, width, height)
            : Trace.line(x, y, width, height)) {
      chart.line(part, Palette.colour(line.style()), pens.stroke(line));
      lines.add(part);
    }
  }

  private void bars(Series.Bars bars) {
    double[] x = frame.x().positions(bars.x());
    double[] lower = frame.y().positions(bars.lower());
    double[] upper = frame.y().positions(bars.upper());
    int[] inside =
        IntStream.range(0, x.length)
            .filter(i -> frame.x().holds(x[i]) && lower[i] <= height && upper[i] >= 0)
            .toArray();
    int[] kept =
        Thinning.keep(
            inside, x, Arrays.stream(lower).map(end -> Math.max(0, end)).toArray(), MOST_BARS);
    thinned |= kept.length < inside.length;
    Color colour = Palette.tint(bars.style(), 0.75);
    for (int i : kept) {
      Trace bar =
          new Trace(
              new double[] {x[i], x[i]},
              new double[] {Math.max(0, lower[i]), Math.min(height, upper[i])});
      chart.line(bar, colour, Palette.solid(0.6));
      bounds.add(bar);
    }
    for (double[] ends : List.of(lower, upper)) {
      chart.markers(
          pick(IntStream.of(kept).filter(i -> frame.y().holds(ends[i])).toArray(), x, ends),
          (atX, atY) -> new Line2D.Double(atX - 2, atY, atX + 2, atY),
          colour,
          Palette.solid(0.6));
    }
  }

  private void points(Sheet sheet, Series.Points points, double radius) {
    double[] across = frame.x().positions(points.x());
    double[] up = frame.y().positions(points.y());
    int[] kept = kept(across, up, share);
    for (int i : kept) {
      sheet.name(frame.left() + across[i], frame.bottom() - up[i], points.names(), i);
    }
    Trace shown = pick(kept, across, up);
    markers.add(shown);
    Color colour = Palette.colour(points.style());
    Chart.Symbol marker = (x, y) -> Palette.marker(points.style(), x, y, radius);
    if (points.mark() == Series.Mark.FAILURE) {
      chart.markers(shown, marker, colour, null);
      return;
    }
    if (points.mark() == Series.Mark.RUNOUT && shown.x().length == points.x().length) {
      counts(sheet, shown);
    }
    chart.markers(shown, marker, Color.WHITE, null);
    chart.markers(shown, marker, colour, Pens.OUTLINE);
    if (points.mark() == Series.Mark.RUNOUT) {
      chart.markers(shown, (x, y) -> Palette.arrow(x, y, radius), colour, Pens.OUTLINE);
    }
  }

  /**
   * Counts the run-outs that share a place, on a patch of white so that no curve strikes the number
   * out.
   */
  private void counts(Sheet sheet, Trace runouts) {
    Map<List<Double>, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, runouts.x().length)
        .forEach(i -> counts.merge(List.of(runouts.x()[i], runouts.y()[i]), 1, Integer::sum));
    counts.values().removeIf(count -> count == 1);
    counts.forEach(
        (at, count) -> {
          chart.markers(
              new Trace(new double[] {at.get(0)}, new double[] {at.get(1)}),
              (x, y) -> RunoutStrip.countArea(count, x, y),
              Color.WHITE,
              null);
          RunoutStrip.count(sheet, count, frame.left() + at.get(0), frame.bottom() - at.get(1));
        });
  }

  private void rug(Sheet sheet, Series.Rug rug) {
    Path2D.Double ticks = new Path2D.Double();
    for (double x : visible(frame.x().positions(rug.x()), new double[rug.x().length], 200).x()) {
      ticks.moveTo(frame.left() + x, frame.bottom());
      ticks.lineTo(frame.left() + x, frame.bottom() - 6);
    }
    sheet.draw(ticks, Palette.colour(rug.style()), Pens.OUTLINE);
  }

  private Trace visible(double[] x, double[] y, int most) {
    return pick(kept(x, y, most), x, y);
  }

  private int[] kept(double[] x, double[] y, int most) {
    int[] inside =
        IntStream.range(0, x.length)
            .filter(i -> frame.x().holds(x[i]) && frame.y().holds(y[i]))
            .toArray();
    outside += x.length - inside.length;
    int[] kept = Thinning.keep(inside, x, y, most);
    thinned |= kept.length < inside.length;
    return kept;
  }

  private static Trace pick(int[] indices, double[] x, double[] y) {
    return new Trace(
        IntStream.of(indices).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(indices).mapToDouble(i -> y[i]).toArray());
  }
}
