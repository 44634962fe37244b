package io.runout.report.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A run of corners, in points from the frame's lower left, cut to the frame and simplified. */
record Trace(double[] x, double[] y) {
  /** How far a simplified line may stray, in points: far less than print can show. */
  private static final double TOLERANCE = 0.06;

  private static final double FAR = 1e9;

  /** The parts of a line that lie in a frame. It is broken wherever a corner is not finite. */
  static List<Trace> line(double[] x, double[] y, double width, double height) {
    List<Trace> parts = new ArrayList<>();
    Corners part = new Corners();
    for (int i = 1; i < x.length; i++) {
      double dx = x[i] - x[i - 1];
      double dy = y[i] - y[i - 1];
      // The shares of the segment at which it enters and leaves the frame (Liang and Barsky).
      double[] shares = {0, 1};
      boolean seen =
          Double.isFinite(dx)
              && Double.isFinite(dy)
              && narrow(shares, x[i - 1], dx, width)
              && narrow(shares, y[i - 1], dy, height);
      if (seen) {
        if (part.size == 0) {
          part.add(
              within(x[i - 1] + shares[0] * dx, width), within(y[i - 1] + shares[0] * dy, height));
        }
        part.add(
            within(shares[1] == 1 ? x[i] : x[i - 1] + shares[1] * dx, width),
            within(shares[1] == 1 ? y[i] : y[i - 1] + shares[1] * dy, height));
      }
      if (part.size > 0 && (!seen || shares[1] < 1 || i == x.length - 1)) {
        parts.add(part.simplified());
        part = new Corners();
      }
    }
    return parts;
  }

  /** Likewise for a line that holds each y until the next x. An infinite y runs off the frame. */
  static List<Trace> steps(double[] x, double[] y, double width, double height) {
    double[] stepX = new double[Math.max(0, 2 * x.length - 1)];
    double[] stepY = new double[stepX.length];
    for (int i = 0; i < stepX.length; i++) {
      stepX[i] = Math.max(-1, Math.min(width + 1, x[(i + 1) / 2]));
      stepY[i] = Math.max(-1, Math.min(height + 1, y[i / 2]));
    }
    return line(stepX, stepY, width, height);
  }

  /** The part of an outline that lies in a frame (Sutherland and Hodgman). */
  static Trace outline(double[] x, double[] y, double width, double height) {
    Corners corners = new Corners();
    for (int i = 0; i < x.length; i++) {
      if (!Double.isNaN(x[i]) && !Double.isNaN(y[i])) {
        corners.add(finite(x[i], width), finite(y[i], height));
      }
    }
    return corners
        .cut(true, 0, 1)
        .cut(true, width, -1)
        .cut(false, 0, 1)
        .cut(false, height, -1)
        .simplified();
  }

  /** Whether the line passes through an area. */
  boolean crosses(Rectangle2D area) {
    return IntStream.range(1, x.length)
        .anyMatch(i -> area.intersectsLine(x[i - 1], y[i - 1], x[i], y[i]));
  }

  private static double finite(double position, double length) {
    return Double.isInfinite(position)
        ? within(position, length)
        : Math.max(-FAR, Math.min(FAR, position));
  }

  private static double within(double position, double length) {
    return Math.max(0, Math.min(length, position));
  }

  private static boolean narrow(double[] shares, double start, double change, double length) {
    double slack = 1e-6;
    if (change == 0) {
      return start >= -slack && start <= length + slack;
    }
    double atStart = (-slack - start) / change;
    double atEnd = (length + slack - start) / change;
    shares[0] = Math.max(shares[0], Math.min(atStart, atEnd));
    shares[1] = Math.min(shares[1], Math.max(atStart, atEnd));
    return shares[0] <= shares[1];
  }

  /** A growing list of corners. */
  private static final class Corners {
    private double[] x = new double[16];
    private double[] y = new double[16];
    private int size;

    void add(double atX, double atY) {
      if (size == x.length) {
        x = Arrays.copyOf(x, 2 * size);
        y = Arrays.copyOf(y, 2 * size);
      }
      x[size] = atX;
      y[size++] = atY;
    }

    /** Keeps the part of the outline on one side of an edge. */
    Corners cut(boolean byX, double edge, int side) {
      Corners kept = new Corners();
      double[] along = byX ? x : y;
      for (int i = 0; i < size; i++) {
        int before = (i + size - 1) % size;
        boolean inside = side * (along[i] - edge) >= 0;
        if (inside != (side * (along[before] - edge) >= 0)) {
          double share = (edge - along[before]) / (along[i] - along[before]);
          kept.add(
              byX ? edge : x[before] + share * (x[i] - x[before]),
              byX ? y[before] + share * (y[i] - y[before]) : edge);
        }
        if (inside) {
          kept.add(x[i], y[i]);
        }
      }
      return kept;
    }

    /** Leaves out each corner that the line passes anyway. */
    Trace simplified() {
      Corners distinct = new Corners();
      for (int i = 0; i < size; i++) {
        if (i == 0
            || i == size - 1
            || Math.abs(x[i] - distinct.x[distinct.size - 1])
                    + Math.abs(y[i] - distinct.y[distinct.size - 1])
                > 3 * TOLERANCE) {
          distinct.add(x[i], y[i]);
        }
      }
      Corners kept = new Corners();
      for (int from = 0; from < distinct.size; ) {
        kept.add(distinct.x[from], distinct.y[from]);
        int to = from + 1;
        while (to + 1 < distinct.size && to - from < 200 && distinct.isStraight(from, to + 1)) {
          to++;
        }
        from = to;
      }
      return new Trace(Arrays.copyOf(kept.x, kept.size), Arrays.copyOf(kept.y, kept.size));
    }

    private boolean isStraight(int from, int to) {
      for (int i = from + 1; i < to; i++) {
        if (Line2D.ptSegDistSq(x[from], y[from], x[to], y[to], x[i], y[i])
            > TOLERANCE * TOLERANCE) {
          return false;
        }
      }
      return true;
    }
  }
}
