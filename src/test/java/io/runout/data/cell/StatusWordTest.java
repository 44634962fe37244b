package io.runout.data.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of test and field data. Left, interval and right are named for their censoring. */
class StatusWordTest {
  @ParameterizedTest
  @CsvSource({
    "left, FAILED, BEFORE, false",
    "Left-censored, FAILED, BEFORE, false",
    "interval, FAILED, BETWEEN, false",
    "Interval censored, FAILED, BETWEEN, false",
    "exact, FAILED, EXACT, false",
    "not censored, FAILED, UNSTATED, false",
    "Returned, FAILED, UNSTATED, false",
    "warranty claim, FAILED, UNSTATED, false",
    "failed in service, FAILED, UNSTATED, false",
    "right, RUNOUT, UNSTATED, false",
    "active, RUNOUT, UNSTATED, false",
    "right censored, RUNOUT, UNSTATED, true",
    "In Service, RUNOUT, UNSTATED, true",
    "not returned, RUNOUT, UNSTATED, true",
    "in Betrieb, RUNOUT, UNSTATED, true",
    "replaced, UNKNOWN, UNSTATED, false",
    "hours in service, UNKNOWN, UNSTATED, false",
  })
  void knowsAWord(String text, StatusWord meaning, FailureTime time, boolean speaksOfRunout) {
    assertThat(StatusWord.of(text)).isEqualTo(meaning);
    assertThat(FailureTime.of(text)).isEqualTo(time);
    assertThat(StatusWord.speaksOfRunout(text)).isEqualTo(speaksOfRunout);
  }
}
