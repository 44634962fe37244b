package io.runout.stats.law;

import static org.assertj.core.api.Assertions.assertThat;

import io.runout.message.Amount;
import io.runout.message.Message;
import io.runout.message.Wording;
import io.runout.stats.model.Nouns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LawWordingTest {
  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void everyLawIsWordedAndSpeaksOfNoLifeAmongStrengths(String language) {
    Wording wording = Wording.of(language, Map.of()).ofStrengths(true);
    for (Law law : Laws.ALL) {
      List<Message> messages =
          new ArrayList<>(
              List.of(
                  law.title(),
                  law.paper().title(),
                  law.explanation(),
                  Message.of(law.explanation().key() + ".title")));
      for (Parameter parameter : law.parameters()) {
        assertThat(Nouns.of(parameter.name())).isNotEqualTo(Message.verbatim(parameter.name()));
        messages.addAll(List.of(parameter.title(), parameter.symbol()));
      }
      law.derived().forEach(derived -> messages.add(derived.title()));
      assertThat(wording.say(Message.joined(" ", messages), Amount::toString, '.'))
          .doesNotContain("life", "Lebensdauer", "β", "η", "γ");
    }
    assertThat(wording.untranslated()).isEmpty();
  }

  @Test
  void theScaleIsTheCharacteristicStrengthOnlyWithoutAThreshold() {
    assertThat(scale(Weibull.LAW)).isEqualTo("Characteristic strength σ_{0}");
    assertThat(scale(Weibull.WITH_THRESHOLD)).isEqualTo("Scale σ_{0}");
  }

  private static String scale(Law law) {
    return Wording.ENGLISH
        .ofStrengths(true)
        .say(law.parameter("scale").orElseThrow().title(), Amount::toString, '.');
  }
}
