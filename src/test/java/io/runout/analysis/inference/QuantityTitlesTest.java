package io.runout.analysis.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.analysis.result.Quantity;
import io.runout.message.Message;
import io.runout.message.Wording;
import io.runout.stats.Caveat;
import io.runout.stats.law.Weibull;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTitlesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B0.1 | B_{0.1}",
        "R(2.5) | R(2.5)",
        "median | median",
        "median@280 | median at 280",
        "sd | standard deviation",
        "S10@1000000 | 10% strength at 1000000",
        "design-life@280 | design life at 280",
        "lot.7.B0.1-ratio | B_{0.1}, ratio to the reference (lot.7)",
        "plastic.slope | slope (plastic)",
        "dixon-mood.R99.9C90 | R99.9C90 (Dixon–Mood)",
        "B-basis | B-basis"
      })
  void aNameBecomesATitle(String name, String title) {
    assertThat(QuantityTitles.of(name).english()).isEqualTo(title);
  }

  @Test
  void aWarningNamesTitlesForTheReaderAndKeepsNamesForPrograms() {
    Message why = Message.of("bounds.profile-lost");
    List<Caveat> warnings =
        Inference.warnings(
            List.of(
                Quantity.of("shape", 9).withoutBound(why),
                Quantity.of("B10", 300).withoutBound(why)),
            name -> QuantityTitles.of(name, Weibull.LAW));

    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).quantities()).containsExactly("shape", "B10");
    assertThat(warnings.get(0).message()).endsWith("or use 'bounds: bootstrap'.");
    assertThat(
            Wording.ENGLISH.ofStrengths(true).say(warnings.get(0).finding(), amount -> "10", '.'))
        .isEqualTo(
            "No bounds on Weibull modulus m and 10% strength. The likelihood is too irregular for its profile to be followed.");
  }
}
