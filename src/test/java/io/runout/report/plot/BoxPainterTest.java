package io.runout.report.plot;

import static io.runout.report.plot.Drawn.squares;
import static io.runout.report.plot.Drawn.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoxPainterTest {
  private static final Axis AXIS = Axis.of("", Axis.Scale.LINEAR).between(0.0, 1.0);
  private static final Series.Box BOX =
      new Series.Box(
          List.of(
              new Series.Box.Row("", List.of("β = 2.500")),
              new Series.Box.Row("", List.of("n = 40"))));

  /** The one white area that these plots have. */
  private static Rectangle2D box(Drawn drawn) {
    return ((PlotDrawing) drawn.drawing())
        .sheet().inks().stream()
            .filter(ink -> ink.colour().equals(Color.WHITE))
            .findFirst()
            .orElseThrow()
            .path()
            .getBounds2D();
  }

  @Test
  void theBoxCoversNoPointAndNoLine() {
    Random random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      double[] ends = random.doubles(2).toArray();
      Drawn drawn =
          Drawn.of(
              AXIS,
              AXIS,
              squares(random.doubles(25).toArray(), random.doubles(25).toArray()),
              new Series.Line("", 0, Series.Stroke.MAIN, values(0, 1), ends),
              BOX);
      Rectangle2D box = box(drawn);
      Frame frame = drawn.frame();
      assertThat(frame.bounds().contains(box)).isTrue();
      assertThat(drawn.centres())
          .hasSize(25)
          .noneMatch(at -> box.intersects(at[0] - 3, at[1] - 3, 6, 6));
      double height = frame.y().length();
      assertThat(
              box.intersectsLine(
                  frame.left(),
                  frame.bottom() - ends[0] * height,
                  frame.right(),
                  frame.bottom() - ends[1] * height))
          .isFalse();
    }
  }

  @Test
  void inAFullFrameItStandsBeneath() {
    double[] x = IntStream.range(0, 400).mapToDouble(i -> i % 20 / 19.0).toArray();
    double[] y = IntStream.range(0, 400).mapToDouble(i -> (i - i % 20) / 380.0).toArray();
    Drawn drawn = Drawn.of(AXIS, AXIS, squares(x, y), BOX);
    assertThat(box(drawn).getMinY()).isGreaterThan(drawn.frame().bottom() + 20);
    assertThat(box(drawn).getMaxY()).isLessThan(drawn.drawing().height());
    assertThat(drawn.texts()).contains("β = 2.500", "n = 40");
  }

  @Test
  void aLineFromFarAwayEndsOnTheFrame() {
    assertThat(Trace.line(values(10, 20), values(1e30, 120), 100, 100))
        .allSatisfy(
            part ->
                assertThat(Arrays.stream(part.y()).max().orElseThrow()).isLessThanOrEqualTo(100));
  }
}
