package io.runout.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key {@code stopped-at}. Expected rows are read off the tests' own small tables. */
class StoppedAtTest {
  @TempDir Path folder;

  private Dataset read(String text, String keys) {
    return new DataFolder(folder).read(text.replace('~', '\n'), keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t~99~100~102~             | value: t               | 99 100+ 102+
      t~>40~<100~100~100~       | value: t               | 40+ [;100] 100+ 100+
      a,b~5,100~100,7~          | value: [a, b]          | a: 5 100+ / b: 100+ 7
      t,event~5,0~100,1~100,0~  | value: t, status: none | 5 100+ 100+
      """)
  void makesRunoutsOfTheLivesThatReachIt(String text, String keys, String rows) {
    Dataset dataset = read(text, keys + ", stopped-at: 1e2");
    assertThat(DataFolder.show(dataset)).isEqualTo(rows.replace('/', '|'));
    assertThat(dataset.reading()).contains("Lives of 100 or more are run-outs: that is 2 values.");
    assertThat(dataset.warnings()).isEmpty();
    assertThat(dataset.has(Dataset.Role.STATUS)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value: a, status: s | beside a 'status' column
      lower: a, upper: b  | beside 'lower' and 'upper'
      load: a             | needs 'value'
      value: a            | holds 'runout'
      """)
  void refusesASecondAccountOfTheRunouts(String keys, String message) {
    assertThatThrownBy(() -> read("a,b,s~5,6,failed~7,7,runout~", keys + ", stopped-at: 100"))
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfLivesFarBeyondIt() {
    assertThat(read("t~51~100~870~", "stopped-at: 100").warnings())
        .anyMatch(warning -> warning.message().contains("1 value well beyond"));
  }

  @Test
  void isSuggestedWhereLivesPileUp() {
    assertThat(read("t~8125~1e7~93711~1e7~", "value: t").warnings())
        .anyMatch(warning -> warning.message().contains("Add 'stopped-at: 10000000'"));
  }
}
