package io.runout.report.plot;

import static io.runout.report.plot.Drawn.squares;
import static io.runout.report.plot.Drawn.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.runout.analysis.result.ProbabilityPaper;
import io.runout.report.text.NumberStyle;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RulerTest {
  private static final Axis PLAIN = Axis.of("", Axis.Scale.LINEAR);

  /**
   * The shares are (g(p) - g(0.01)) / (g(0.99) - g(0.01)), with g from SciPy: gumbel_l.ppf,
   * norm.ppf and expon.ppf.
   */
  @ParameterizedTest
  @CsvSource({
    "weibull, 5, 0.266014",
    "weibull, 10, 0.383492",
    "weibull, 50, 0.690943",
    "weibull, 90, 0.886876",
    "normal, 5, 0.146473",
    "normal, 30, 0.387291",
    "normal, 90, 0.775443",
    "exponential, 50, 0.148657",
    "exponential, 90, 0.498906"
  })
  void percentTicksAndPointsStandAtTheirTruePlaces(String paper, String percent, double share) {
    Drawn drawn =
        Drawn.of(
            PLAIN,
            Axis.of("F", scale(paper)).between(0.01, 0.99),
            squares(values(1), values(Double.parseDouble(percent) / 100)));
    double expected = drawn.up("1") + share * (drawn.up("99") - drawn.up("1"));
    assertThat(drawn.up(percent)).isCloseTo(expected, within(0.02));
    assertThat(drawn.centres().get(0)[1]).isCloseTo(expected, within(0.02));
  }

  @Test
  void aLogAxisPutsTheGeometricMeanHalfway() {
    Drawn drawn =
        Drawn.of(
            Axis.of("", Axis.Scale.LOG).between(10.0, 1000.0),
            PLAIN,
            squares(values(Math.sqrt(1000)), values(1)));
    assertThat(drawn.centres().get(0)[0])
        .isCloseTo((drawn.across("10") + drawn.across("100")) / 2, within(0.02));
    // log10(2) = 0.30103
    assertThat(drawn.across("20") - drawn.across("10"))
        .isCloseTo(0.30103 * (drawn.across("1000") - drawn.across("100")), within(0.02));
    assertThat(drawn.frame().x().minorPositions()).hasSize(19 - drawn.frame().x().ticks().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log | 989 | 1006 | 990 992 994 996 998 1000 1002 1004 1006",
        "log | 1e-3 | 1e9 | 10^{−3} 10^{−2} 10^{−1} 10^{0} 10^{1} 10^{2} 10^{3} 10^{4} 10^{5} 10^{6} 10^{7} 10^{8} 10^{9}",
        "log | 0.1 | 10 | 0,1 0,2 0,3 0,5 1 2 3 5 10",
        "linear | -0.2 | 0.3 | −0,20 −0,15 −0,10 −0,05 0,00 0,05 0,10 0,15 0,20 0,25 0,30",
        "linear | 0 | 3e-9 | 0 5×10^{−10} 1×10^{−9} 1,5×10^{−9} 2×10^{−9} 2,5×10^{−9} 3×10^{−9}",
        "linear | 0 | 4e12 | 0 5×10^{11} 1×10^{12} 1,5×10^{12} 2×10^{12} 2,5×10^{12} 3×10^{12} 3,5×10^{12} 4×10^{12}",
        "normal | 0.42 | 0.46 | 42,0 42,5 43,0 43,5 44,0 44,5 45,0 45,5 46,0"
      })
  void labelsAreRoundAndUseTheDecimalMark(String name, double min, double max, String labels) {
    Axis.Scale scale = scale(name);
    Plot plot = new Plot("", Axis.of("", scale).between(min, max), PLAIN, List.of());
    assertThat(Drawn.of(plot, new NumberStyle(4, ',')).frame().x().ticks())
        .extracting(Ruler.Tick::label)
        .containsExactly(labels.split(" "));
  }

  @Test
  void paperReachesFarIntoBothTails() {
    Drawn drawn = Drawn.of(PLAIN, Axis.of("F", scale("weibull")).between(1e-6, 0.9999));
    assertThat(drawn.texts())
        .contains("0.0001", "0.001", "0.01", "0.1", "1", "10", "50", "99.99", "F (%)");
  }

  @Test
  void countedSpecimensGetWholeTicks() {
    Drawn drawn = Drawn.of(PLAIN, PLAIN, squares(values(1, 2, 3), values(0.5, 0.6, 0.7)));
    assertThat(drawn.frame().x().ticks())
        .extracting(Ruler.Tick::label)
        .containsExactly("0", "1", "2", "3", "4");
  }

  private static Axis.Scale scale(String name) {
    return switch (name) {
      case "linear" -> Axis.Scale.LINEAR;
      case "log" -> Axis.Scale.LOG;
      default -> Axis.Scale.ofProbability(ProbabilityPaper.named(name));
    };
  }

  static List<String> scales() {
    return Stream.concat(Stream.of("linear", "log"), ProbabilityPaper.all().keySet().stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("scales")
  void anyRangeHoldsItsPointsAndHasLabelsThatAreTrueAndApart(String name) {
    Axis.Scale scale = scale(name);
    SplittableRandom random = new SplittableRandom(scales().indexOf(name));
    for (int trial = 0; trial < 150; trial++) {
      double low =
          scale.isPaper()
              ? Math.pow(10, -random.nextDouble(0.01, 9))
              : Math.pow(10, random.nextDouble(-30, 30));
      double high =
          scale.isPaper()
              ? low + (1 - low) * Math.pow(random.nextDouble(), 3)
              : low * (1 + Math.pow(10, random.nextDouble(-13, 20)));
      low = scale == Axis.Scale.LINEAR && trial % 3 == 0 ? -low : low;
      Axis axis =
          Axis.of("", scale).between(trial % 5 == 1 ? low : null, trial % 5 >= 3 ? high : null);
      PlotDrawing drawing =
          PlotDrawing.of(
              new Plot("", axis, axis, List.of(squares(values(low, high), values(low, high)))),
              NumberStyle.DEFAULT);
      String range = low + " to " + high;
      assertThat(drawing.warnings()).as(range).isEmpty();
      for (Ruler ruler : List.of(drawing.frame().x(), drawing.frame().y())) {
        assertThat(ruler.ticks().size()).as(range).isGreaterThanOrEqualTo(2);
        double reached = Double.NEGATIVE_INFINITY;
        for (Ruler.Tick tick : ruler.ticks()) {
          String number =
              tick.label()
                  .replace('−', '-')
                  .replace("\u202f", "")
                  .replaceAll("^10\\^", "1×10^")
                  .replace("×10^{", "e")
                  .replace("}", "");
          assertThat(
                  ruler.position(
                      new BigDecimal(number)
                          .scaleByPowerOfTen(scale.isPaper() ? -2 : 0)
                          .doubleValue()))
              .as(range)
              .isCloseTo(tick.position(), within(1e-6));
          double half =
              (ruler.equals(drawing.frame().x())
                      ? Lettering.width(tick.label(), Ruler.LABEL_SIZE)
                      : Ruler.LABEL_SIZE)
                  / 2;
          assertThat(tick.position() - half).as(range).isGreaterThan(reached);
          reached = tick.position() + half;
        }
        assertThat(drawing.frame().left() + reached).as(range).isLessThanOrEqualTo(drawing.width());
      }
    }
  }
}
