package io.runout.report.export;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of a study or a lot, in one word. Of several, the last of these stands for all. */
public enum Standing {
  BUILT("Built", "built with nothing to judge"),
  PASS("PASS", "passed"),
  RESERVED("PASS with reservations", "passed with reservations"),
  FAIL("FAIL", "failed"),
  ERROR("ERROR", "in error");

  private final String word;
  private final String counted;

  Standing(String word, String counted) {
    this.word = word;
    this.counted = counted;
  }

  /** The standing of some results; null stands for those that could not be made. */
  public static Standing of(@Nullable SavedResults results) {
    if (results == null) {
      return ERROR;
    }
    return !results.isJudged()
        ? BUILT
        : !results.passes() ? FAIL : results.hasReservations() ? RESERVED : PASS;
  }

  public static Standing worst(List<Standing> all) {
    return all.stream().max(Comparator.naturalOrder()).orElse(BUILT);
  }

  /** How many there are of each, as in "2 passed, 1 in error". */
  public static String tally(List<Standing> all) {
    return Stream.of(PASS, RESERVED, FAIL, ERROR, BUILT)
        .filter(all::contains)
        .map(each -> Collections.frequency(all, each) + " " + each.counted)
        .collect(Collectors.joining(", "));
  }

  public String word() {
    return word;
  }
}
