package io.runout.report.plot;

import java.util.Arrays;
import java.util.List;

/**
 * Something drawn on a plot. Series with the same label share one entry of the legend; an empty
 * label has none, and a series with no values is only such an entry. A style is an index into the
 * palette of colours, markers and dashes.
 */
public sealed interface Series {
  /** The style of whatever belongs to no group: dark grey. */
  int NEUTRAL = -1;

  String label();

  /** How points are marked. */
  enum Mark {
    /** The style's filled marker. */
    FAILURE,
    /** The style's open marker. */
    OPEN,
    /** The open marker with an arrow to the right. */
    RUNOUT
  }

  /** How a line is drawn. */
  enum Stroke {
    /** The style's own dashes. */
    MAIN,
    /** Unbroken in any style, where markers already tell the groups apart. */
    SOLID,
    /** Thinner and dashed, for a percentile or one population. */
    SECONDARY,
    /** Thick, for a design curve. */
    BOLD,
    /** A staircase that holds each value until the next. */
    STEPS
  }

  /**
   * Markers.
   *
   * @param names what each says under the pointer, as {@link SpecimenNames} gives it; or none
   */
  record Points(String label, int style, Mark mark, double[] x, double[] y, List<String> names)
      implements Series {
    public Points(String label, int style, Mark mark, double[] x, double[] y) {
      this(label, style, mark, x, y, List.of());
    }
  }

  /** A line, broken wherever a value is not finite. */
  record Line(String label, int style, Stroke stroke, double[] x, double[] y) implements Series {}

  /** A shaded outline through the given corners. An infinite corner lies on the frame. */
  record Band(String label, int style, double[] x, double[] y) implements Series {
    /** The band between two curves over the same x. */
    public static Band between(
        String label, int style, double[] x, double[] lower, double[] upper) {
      double[] outlineX = new double[2 * x.length];
      double[] outlineY = new double[2 * x.length];
      for (int i = 0; i < x.length; i++) {
        outlineX[i] = x[i];
        outlineY[i] = lower[i];
        outlineX[outlineX.length - 1 - i] = x[i];
        outlineY[outlineX.length - 1 - i] = upper[i];
      }
      return new Band(label, style, outlineX, outlineY);
    }
  }

  /** Vertical bars with end caps. */
  record Bars(String label, int style, double[] x, double[] lower, double[] upper)
      implements Series {}

  /** Ticks on the lower edge of the frame, for values that have no y. */
  record Rug(String label, int style, double[] x) implements Series {}

  /**
   * Run-outs that have no y: open markers with arrows, in a strip above the frame.
   *
   * @param counts how many specimens each stands for
   * @param names as for {@link Points}
   * @param areOfStrengths whether the strip is to call them unbroken specimens
   */
  record Runouts(
      String label,
      int style,
      double[] x,
      double[] counts,
      List<String> names,
      boolean areOfStrengths)
      implements Series {
    public Runouts(String label, int style, double[] x, double[] counts, List<String> names) {
      this(label, style, x, counts, names, false);
    }

    public Runouts(String label, int style, double[] x, double[] counts) {
      this(label, style, x, counts, List.of());
    }

    public Runouts(String label, int style, double[] x) {
      this(label, style, x, Arrays.stream(x).map(each -> 1).toArray());
    }
  }

  /** A small table, such as of a fit's parameters, placed where it covers nothing. */
  record Box(List<Row> rows) implements Series {
    /** A row, which shows the sample of the legend's entry with its label. All are equally long. */
    public record Row(String label, List<String> cells) {}

    @Override
    public String label() {
      return "";
    }
  }

  /** A limit that is one point, such as a least B10 life: ringed, and named beside itself. */
  record Target(String label, double x, double y) implements Series {}

  /** A line across the whole plot, named beside itself and not in the legend. */
  record Rule(String label, boolean vertical, double at, boolean isLimit) implements Series {}
}
