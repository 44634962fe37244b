package io.runout.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are rounded on paper. */
class NumberStyleTest {
  private static final NumberStyle STYLE = NumberStyle.DEFAULT;

  @ParameterizedTest
  @CsvSource({
    "601.34,601.3",
    "0.0125,0.01250",
    "170512,170\u202f500",
    "99996,100\u202f000",
    "10004000,10\u202f000\u202f000",
    "10006000,1.001 × 10^{7}",
    "99994,99\u202f990",
    "9.9996,10.00",
    "-2,−2.000",
    "0.00012,1.200 × 10^{−4}",
    "0.00099996,0.001000",
    "-0.0,0",
    "Infinity,∞",
    "-Infinity,−∞",
    "1.0005,1.001",
    "1.7976931348623157e308,1.798 × 10^{308}"
  })
  void keepsSignificantDigits(double value, String text) {
    assertThat(STYLE.significant(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0.1",
    "1234567,1\u202f234\u202f567",
    "-250000.5,−250\u202f000.5",
    "9999,9999",
    "2e6,2\u202f000\u202f000",
    "1e7,10\u202f000\u202f000",
    "2.5e7,2.5 × 10^{7}",
    "0.0001,0.0001",
    "2e-6,2 × 10^{−6}",
    "-40,−40"
  })
  void leavesGivenNumbersWhole(double value, String text) {
    assertThat(STYLE.exact(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,0.5000",
    "0.9999871,0.999987",
    "0.99996,0.999960",
    "0.99999999999999,> 0.999999999",
    "1,1",
    "0,0",
    "3e-9,3.000 × 10^{−9}"
  })
  void neverRoundsAProbabilityToCertainty(double value, String text) {
    assertThat(STYLE.probability(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0.41234,0.412", "0.04961,0.0496", "0,< 0.0001", "0.9997,> 0.999", "1,1.000"})
  void writesPValues(double value, String text) {
    assertThat(STYLE.pValue(value)).isEqualTo(text);
  }

  @Test
  void writesPercentages() {
    assertThat(STYLE.percent(0.95)).isEqualTo("95%");
    assertThat(STYLE.withDigits(1).percent(0.975)).isEqualTo("97.5%");
    assertThat(STYLE.percent(0.9999871)).isEqualTo("99.9987%");
  }

  @Test
  void writesBothEndsOfARangeWhole() {
    assertThat(STYLE.range(58550, 159800)).isEqualTo("58\u202f550 to 159\u202f800");
    assertThat(STYLE.range(2e7, 3e7)).isEqualTo("2.000 × 10^{7} to 3.000 × 10^{7}");
    assertThat(STYLE.range(9e6, 3e7)).isEqualTo("9\u202f000\u202f000 to 30\u202f000\u202f000");
    assertThat(STYLE.range(163500, Double.POSITIVE_INFINITY)).isEqualTo("163\u202f500 to ∞");
  }

  @Test
  void matchesAHugeNeighbour() {
    NumberStyle style = STYLE.among(DoubleStream.of(4254, 299500, 4e9));
    assertThat(style.significant(299500)).isEqualTo("2.995 × 10^{5}");
    assertThat(style.significant(4254)).isEqualTo("4254");
  }

  @Test
  void groupsNoDigitsInPlainText() {
    assertThat(RichText.plain(STYLE.exact(1234567))).isEqualTo("1234567");
  }

  @Test
  void takesTheDecimalMark() {
    assertThat(new NumberStyle(2, ',').significant(-3.81e7)).isEqualTo("−3,8 × 10^{7}");
    assertThat(new NumberStyle(2, ',').decimals(-0.001, 2)).isEqualTo("0,00");
  }

  @Test
  void addsDigitsUntilAValueDiffersFromItsLimit() {
    assertThat(STYLE.digitsToTell(2.49996, 2.5)).isEqualTo(6);
    assertThat(STYLE.digitsToTell(2.5, 2.5)).isEqualTo(4);
    assertThat(STYLE.digitsToTell(12346, 12348)).isEqualTo(5);
  }

  @Test
  void guardsTextThatASpreadsheetWouldRun() {
    assertThat(CsvText.field("=1+1")).isEqualTo("'=1+1");
    assertThat(CsvText.field(" @SUM(A1,\"x\")")).isEqualTo("\"' @SUM(A1,\"\"x\"\")\"");
    assertThat(CsvText.field("-40")).isEqualTo("-40");
    assertThat(CsvText.number(2e23)).isEqualTo("2.0E23");
  }
}
