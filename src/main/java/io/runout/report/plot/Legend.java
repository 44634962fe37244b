package io.runout.report.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The key beneath a plot: one centred row where that fits, and otherwise columns. */
final class Legend {
  static final int MOST_ENTRIES = 48;

  private static final float SIZE = 9;
  private static final double LINE = 12;
  static final double SAMPLE = 24;
  private static final double INDENT = SAMPLE + 4;
  private static final double GAP = 12;

  /** Room for a browser's font to run wider than the one measured. */
  private static final double SLACK = 1.04;

  private final Map<String, List<Series>> entries = new LinkedHashMap<>();
  private final Pens pens;

  Legend(List<Series> all, Pens pens) {
    this.pens = pens;
    for (Series series : all) {
      if (!series.label().isBlank()
          && !(series instanceof Series.Rule || series instanceof Series.Target)) {
        entries.computeIfAbsent(series.label(), label -> new ArrayList<>()).add(series);
      }
    }
  }

  boolean has(String label) {
    return entries.containsKey(label);
  }

  /** How many entries there is no room for. */
  int omitted() {
    return Math.max(0, entries.size() - MOST_ENTRIES);
  }

  /** Paints it centred on a point if it can, within a width, and gives its lower edge. */
  double paint(Sheet sheet, double centre, double width, double top) {
    List<String> labels = entries.keySet().stream().limit(MOST_ENTRIES).toList();
    if (labels.isEmpty()) {
      return top;
    }
    double[] widths =
        labels.stream()
            .mapToDouble(label -> INDENT + SLACK * Lettering.width(label, SIZE) + GAP)
            .toArray();
    int rows = 1;
    while (rows < labels.size() && total(columns(widths, rows)) > width) {
      rows++;
    }
    double[] columns = columns(widths, rows);
    if (columns.length == 1) {
      // Long labels are wrapped: in two columns if there are many.
      columns =
          labels.size() > 6
              ? new double[] {(width + GAP) / 2, (width + GAP) / 2}
              : new double[] {Math.min(columns[0], width + GAP)};
      rows = (labels.size() + columns.length - 1) / columns.length;
    }
    double left = Math.max(0, Math.min(centre - total(columns) / 2, width - total(columns)));
    double bottom = top;
    for (int column = 0; column < columns.length; column++) {
      double y = top;
      for (String label :
          labels.subList(column * rows, Math.min(labels.size(), (column + 1) * rows))) {
        sample(sheet, label, left, y + LINE / 2);
        for (String line :
            Lettering.wrap(label, SIZE, (columns[column] - INDENT - GAP) / SLACK + 0.01, 3)) {
          sheet.write(
              Lettering.of(line, left + INDENT, y + LINE / 2 + 3.2, SIZE, Lettering.Anchor.START));
          y += LINE;
        }
      }
      bottom = Math.max(bottom, y);
      left += columns[column];
    }
    return bottom;
  }

  private static double[] columns(double[] widths, int rows) {
    double[] columns = new double[(widths.length + rows - 1) / rows];
    for (int i = 0; i < widths.length; i++) {
      columns[i / rows] = Math.max(columns[i / rows], widths[i]);
    }
    return columns;
  }

  private static double total(double[] columns) {
    return Arrays.stream(columns).sum() - GAP;
  }

  /** Paints an entry's line, marker and the like. */
  void sample(Sheet sheet, String label, double left, double y) {
    List<Series> entry = Objects.requireNonNull(entries.get(label));
    double x = left + SAMPLE / 2;
    first(entry, Series.Band.class)
        .ifPresent(
            band ->
                sheet.fill(
                    new Rectangle2D.Double(left, y - 4, SAMPLE, 8),
                    Palette.tint(band.style(), 0.18)));
    first(entry, Series.Line.class)
        .ifPresent(
            line ->
                sheet.line(
                    left, y, left + SAMPLE, y, Palette.colour(line.style()), pens.stroke(line)));
    first(entry, Series.Bars.class)
        .ifPresent(
            bars -> {
              Color colour = Palette.colour(bars.style());
              sheet.line(x, y - 4.5, x, y + 4.5, colour, Palette.solid(0.6));
              sheet.line(x - 2, y - 4.5, x + 2, y - 4.5, colour, Palette.solid(0.6));
              sheet.line(x - 2, y + 4.5, x + 2, y + 4.5, colour, Palette.solid(0.6));
            });
    Optional<Series.Points> points = first(entry, Series.Points.class);
    if (points.isPresent()) {
      marker(sheet, points.get().style(), points.get().mark(), x, y);
    } else if (entry.get(0) instanceof Series.Runouts runouts
        && first(entry, Series.Line.class).isEmpty()) {
      marker(sheet, runouts.style(), Series.Mark.RUNOUT, x, y);
    } else if (entry.get(0) instanceof Series.Rug rug) {
      sheet.line(x, y - 3, x, y + 3, Palette.colour(rug.style()), Pens.OUTLINE);
    }
  }

  private static void marker(Sheet sheet, int style, Series.Mark mark, double centre, double y) {
    Color colour = Palette.colour(style);
    double x = mark == Series.Mark.RUNOUT ? centre - 4 : centre;
    sheet.fill(
        Palette.marker(style, x, y, Pens.RADIUS),
        mark == Series.Mark.FAILURE ? colour : Color.WHITE);
    if (mark != Series.Mark.FAILURE) {
      sheet.draw(Palette.marker(style, x, y, Pens.RADIUS), colour, Pens.OUTLINE);
    }
    if (mark == Series.Mark.RUNOUT) {
      sheet.draw(Palette.arrow(x, y, Pens.RADIUS), colour, Pens.OUTLINE);
    }
  }

  private static <T extends Series> Optional<T> first(List<Series> entry, Class<T> kind) {
    return SeriesPainter.only(entry, kind).stream().findFirst();
  }
}
