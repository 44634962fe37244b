package io.runout.report.plot;

import io.runout.report.text.RichText;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * Records what is painted on it, to be replayed into the SVG and the PDF. Shapes that follow each
 * other in one ink become one path. That keeps the files small, and lets dashes run on along a
 * curve, which XChart paints one segment at a time.
 */
final class Sheet extends DefaultGraphics2D {
  private final List<Ink> inks = new ArrayList<>();
  private final List<Lettering> letterings = new ArrayList<>();
  private final Map<Point2D, Set<String>> names = new LinkedHashMap<>();

  /** A path that is drawn with a stroke or, where that is null, filled. */
  record Ink(Path2D.Double path, Color colour, @Nullable BasicStroke stroke) {}

  Sheet() {
    super(false);
    gc = new GraphicContext();
  }

  List<Ink> inks() {
    return inks;
  }

  /** The text, which stands above all shapes. */
  List<Lettering> letterings() {
    return letterings;
  }

  /** What the markers at each place say under the pointer. Only the SVG has it. */
  Map<Point2D, Set<String>> names() {
    return names;
  }

  /** Names the marker at a place, if it is one of markers that have names. */
  void name(double x, double y, List<String> markers, int marker) {
    String name = markers.isEmpty() ? "" : Lettering.clean(RichText.plain(markers.get(marker)));
    if (!name.isEmpty()) {
      Point2D place = new Point2D.Double(Math.rint(4 * x) / 4, Math.rint(4 * y) / 4);
      names.computeIfAbsent(place, any -> new LinkedHashSet<>()).add(name);
    }
  }

  void write(Lettering lettering) {
    if (!lettering.text().isEmpty()) {
      letterings.add(lettering);
    }
  }

  void line(double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
    draw(new Line2D.Double(x1, y1, x2, y2), colour, stroke);
  }

  void draw(Shape shape, Color colour, BasicStroke stroke) {
    add(shape, colour, stroke);
  }

  @Override
  public void draw(Shape shape) {
    add(shape, getColor(), (BasicStroke) getStroke());
  }

  void fill(Shape shape, Color colour) {
    add(shape, colour, null);
  }

  @Override
  public void fill(Shape shape) {
    add(shape, getColor(), null);
  }

  @Override
  public void dispose() {
    // There is nothing to release.
  }

  /** Paints the shapes, without the text. */
  void replay(Graphics2D graphics) {
    for (Ink ink : inks) {
      graphics.setColor(ink.colour());
      if (ink.stroke() == null) {
        graphics.fill(ink.path());
      } else {
        graphics.setStroke(ink.stroke());
        graphics.draw(ink.path());
      }
    }
  }

  private void add(Shape shape, Color colour, @Nullable BasicStroke stroke) {
    if (colour.getAlpha() == 0) {
      return;
    }
    Ink last = inks.isEmpty() ? null : inks.get(inks.size() - 1);
    boolean translucentFill = stroke == null && colour.getAlpha() < 255;
    if (last == null
        || translucentFill
        || !last.colour().equals(colour)
        || !Objects.equals(last.stroke(), stroke)) {
      last = new Ink(new Path2D.Double(), colour, stroke);
      inks.add(last);
    }
    Point2D pen = last.path().getCurrentPoint();
    if (shape instanceof Line2D line
        && pen != null
        && pen.distance(getTransform().transform(line.getP1(), null)) < 1e-9) {
      Point2D end = getTransform().transform(line.getP2(), null);
      last.path().lineTo(end.getX(), end.getY());
    } else {
      last.path().append(shape.getPathIterator(getTransform()), false);
    }
  }
}
