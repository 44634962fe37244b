package io.runout.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static String say(Wording wording, Message message) {
    return wording.say(message, Amount::plain, '.');
  }

  private static Message failures(long count) {
    return Message.of("common.failures").with("count", count);
  }

  @Test
  void theCountAndTheMeasureChooseTheVariant() {
    Wording german = Wording.of("de", Map.of());
    Message both = Message.all(List.of(failures(0), failures(1), failures(2)));
    assertThat(say(german, both)).isEqualTo("0 Ausfälle, 1 Ausfall und 2 Ausfälle");
    assertThat(say(german.ofStrengths(true), both)).isEqualTo("0 Brüche, 1 Bruch und 2 Brüche");
    assertThat(german.untranslated()).isEmpty();
  }

  @Test
  void onlyTheAuthorGetsTheRemediesAndAfterAllFindings() {
    Message both = Message.sentences(Message.of("common.no-bound"), Message.of("common.fixed"));
    String findings = "This quantity has no confidence bound. Fixed by the study, not estimated.";
    assertThat(say(Wording.ENGLISH, both)).isEqualTo(findings);
    assertThat(both.english()).isEqualTo(findings + " Remove 'confidence' from the requirement.");
  }

  @Test
  void theUsersTextsComeFirstAndWhatALanguageLacksIsKnown() {
    Wording french = Wording.of("fr", Map.of("common.and", "${First} et l'autre, '${last}'"));
    assertThat(say(french, Message.all(List.of(Message.verbatim("it's ${last}"), failures(3)))))
        .isEqualTo("It's ${last} et l’autre, ‘3 failures’");
    assertThat(french.untranslated()).containsExactly("common.failures");
  }

  @Test
  void aSymbolGetsNoCapital() {
    assertThat(Wording.capital("σ of ln t")).isEqualTo("σ of ln t");
    assertThat(Wording.capital("über")).isEqualTo("Über");
  }
}
