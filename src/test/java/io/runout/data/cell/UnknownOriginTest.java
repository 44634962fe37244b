package io.runout.data.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnknownOriginTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "?",
        "???",
        "N/A",
        "n.d.",
        "ND",
        "n.i.",
        "n/d",
        "k.A.",
        "Unknown",
        "(unknown)",
        "unknown origin",
        "Not identified",
        "not yet determined",
        "undetermined",
        "indeterminate",
        "origin not found",
        "could not be determined",
        "unknown (surface smeared)",
        "unclear",
        "TBD",
        "unbekannt",
        "nicht bestimmt",
        "inconnue",
        "non identifié",
        "неизвестно",
        "不明"
      })
  void knowsAnUnknownOrigin(String text) {
    assertThat(UnknownOrigin.is(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pore",
        "Ni",
        "Nb",
        "inclusion",
        "internal",
        "surface",
        "other",
        "no defect",
        "fracture",
        "mode 1",
        "unknown inclusion",
        "pore (unknown size)",
        "U"
      })
  void keepsTheNameOfAPopulation(String text) {
    assertThat(UnknownOrigin.is(text)).isFalse();
  }
}
