package io.runout.build;

import io.runout.report.Report;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to build.
 *
 * @param formats the reports to render; none gives the results alone
 * @param force whether to build even what is up to date
 * @param readable folders that studies may read beneath, besides their own and their repository
 * @param sourceDate the value of SOURCE_DATE_EPOCH; null where it is not set
 * @param values those of {@code --set}, for the studies that use them
 */
public record BuildOptions(
    Path out,
    Set<Report.Format> formats,
    boolean force,
    List<Path> readable,
    @Nullable Long sourceDate,
    Map<String, String> values) {
  private static final String SOURCE_DATE = "SOURCE_DATE_EPOCH";
  private static final long END_OF_YEAR_9999 = 253_402_300_799L;

  /** SOURCE_DATE_EPOCH in an environment. A wrong one is an error, as its specification asks. */
  public static @Nullable Long sourceDate(Map<String, String> environment) {
    String text = environment.getOrDefault(SOURCE_DATE, "").strip();
    if (text.isEmpty()) {
      return null;
    }
    if (!text.matches("\\d{1,12}") || Long.parseLong(text) > END_OF_YEAR_9999) {
      throw new StudyException(
          Location.of(SOURCE_DATE),
          "'" + text + "' is not a time",
          "Give whole seconds since 1970, such as 1772409600, or unset it.");
    }
    return Long.valueOf(text);
  }
}
