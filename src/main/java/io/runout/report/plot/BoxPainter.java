package io.runout.report.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Paints a plot's {@link Series.Box}: in the frame if it covers nothing there, and else beneath the
 * legend. A row's name gives way to its sample from the legend where that makes the box fit.
 */
final class BoxPainter {
  private static final float SIZE = 8;
  private static final double LINE = 10;
  private static final double PAD = 4;
  private static final double GAP = 7;
  private static final double STEP = 4;

  /** The clear space around the box. */
  private static final double MARGIN = 3;

  /** Room for a browser's font to run wider than the one measured. */
  private static final double SLACK = 1.04;

  private final Series.Box box;
  private final Legend legend;
  private final boolean isNamed;
  private final double sampleWidth;
  private final double nameWidth;
  private final double[] columns;

  private BoxPainter(Series.Box box, Legend legend, boolean isNamed) {
    this.box = box;
    this.legend = legend;
    this.isNamed = isNamed;
    sampleWidth =
        box.rows().stream().anyMatch(row -> legend.has(row.label())) ? Legend.SAMPLE + PAD : 0;
    nameWidth = isNamed ? widest(Series.Box.Row::label) : 0;
    columns = new double[box.rows().get(0).cells().size()];
    Arrays.setAll(columns, i -> widest(row -> row.cells().get(i)));
  }

  /** The ways to lay out a plot's box, the fullest first; none if it has no box. */
  static List<BoxPainter> of(List<Series> all, Legend legend) {
    List<BoxPainter> ways = new ArrayList<>();
    for (Series.Box box : SeriesPainter.only(all, Series.Box.class)) {
      ways.add(new BoxPainter(box, legend, true));
      if (box.rows().stream().allMatch(row -> row.label().isEmpty() || legend.has(row.label()))) {
        ways.add(new BoxPainter(box, legend, false));
      }
    }
    return ways;
  }

  /**
   * Paints it in the first way that fits, if any does, and gives the figure's new lower edge.
   *
   * @param isClear whether nothing is drawn in an area, in points from the frame's lower left
   */
  static double paint(
      List<BoxPainter> ways,
      Sheet sheet,
      Frame frame,
      Predicate<Rectangle2D> isClear,
      double bottom) {
    for (BoxPainter way : ways) {
      Optional<Rectangle2D> place = way.places(frame).filter(isClear).findFirst();
      if (place.isPresent()) {
        way.paint(
            sheet,
            frame.left() + place.get().getX() + MARGIN,
            frame.bottom() - place.get().getMaxY() + MARGIN);
        return bottom;
      }
    }
    for (BoxPainter way : ways) {
      double room = PlotDrawing.WIDTH - 1 - way.width();
      if (room >= 1) {
        way.paint(
            sheet, Math.min(room, frame.bounds().getCenterX() - way.width() / 2), bottom + PAD);
        return bottom + PAD + way.height() + 1;
      }
    }
    return bottom;
  }

  /**
   * Every place in the frame, margins included, nearest first to the corners that a line leaves.
   */
  private Stream<Rectangle2D> places(Frame frame) {
    double width = width() + 2 * MARGIN;
    double height = height() + 2 * MARGIN;
    double right = frame.x().length() - width - 2;
    double top = frame.y().length() - height - 2;
    Stream.Builder<Rectangle2D> places = Stream.builder();
    for (double away = 0; away <= right + top; away += STEP) {
      for (double up = 0; up <= Math.min(away, top - 2); up += STEP) {
        if (away - up <= right - 2) {
          places.add(new Rectangle2D.Double(right - (away - up), 2 + up, width, height));
          places.add(new Rectangle2D.Double(2 + (away - up), top - up, width, height));
        }
      }
    }
    return places.build();
  }

  private double widest(Function<Series.Box.Row, String> text) {
    double widest =
        box.rows().stream()
            .mapToDouble(row -> Lettering.width(text.apply(row), SIZE))
            .max()
            .orElse(0);
    return widest == 0 ? 0 : SLACK * widest + GAP;
  }

  private double width() {
    return 2 * PAD + sampleWidth + nameWidth + Arrays.stream(columns).sum() - GAP;
  }

  private double height() {
    return PAD + LINE * box.rows().size();
  }

  private void paint(Sheet sheet, double left, double top) {
    Rectangle2D area = new Rectangle2D.Double(left, top, width(), height());
    sheet.fill(area, Color.WHITE);
    sheet.draw(area, Palette.GUIDE, Palette.solid(0.5));
    double y = top + (PAD + LINE) / 2;
    for (Series.Box.Row row : box.rows()) {
      double x = left + PAD + sampleWidth;
      if (legend.has(row.label())) {
        legend.sample(sheet, row.label(), left + PAD, y);
      }
      sheet.write(
          Lettering.of(isNamed ? row.label() : "", x, y + 2.8, SIZE, Lettering.Anchor.START));
      x += nameWidth;
      for (int i = 0; i < columns.length; i++) {
        String cell = row.cells().get(i);
        sheet.write(
            columns.length == 1
                ? Lettering.of(cell, x, y + 2.8, SIZE, Lettering.Anchor.START)
                : Lettering.of(cell, x + columns[i] - GAP, y + 2.8, SIZE, Lettering.Anchor.END));
        x += columns[i];
      }
      y += LINE;
    }
  }
}
