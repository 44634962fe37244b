package io.runout.data.source;

import io.runout.data.cell.NumberText;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the format of a workbook's cell makes of its number. A date is written as 2026-03-02 or
 * 2026-03-02 14:30:00, and a duration as 104:28:48, however the cell shows them.
 */
enum CellFormat {
  NUMBER,
  PERCENTAGE,
  /** A time in brackets, as in [h]:mm, which is a duration however long. */
  ELAPSED,
  /** A time with no month or year: a duration, unless its number is that of a date. */
  CLOCK,
  DATE;

  /** The days of 27 years, beyond which a cell that shows only a time holds a date as well. */
  private static final int LONGEST_CLOCK = 10_000;

  private static final int LATEST_DAY = 1_000_000_000;
  private static final long SECONDS_IN_A_DAY = 86_400;
  private static final long MICROS = 1_000_000;

  /** Quoted and escaped text, colours, conditions, locales and words whose letters are no codes. */
  private static final Pattern LITERALS =
      Pattern.compile(
          "\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm|a/p|boolean");

  /** An m is a minute only after an hour or before a second. */
  private static final Pattern MINUTES =
      Pattern.compile("h[^a-z]*m{1,2}(?!m)|(?<!m)m{1,2}[^a-z]*s");

  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d\\d):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)?(?:Z|[-+]\\d\\d(?::?\\d\\d)?)?");

  /** A format that files name by its number alone (ECMA-376, part 1, 18.8.30). */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 9, 10, 67, 68 -> PERCENTAGE;
      case 46, 79 -> ELAPSED;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> CLOCK;
      case 14, 15, 16, 17, 22, 71, 72, 73, 74, 77, 81 -> DATE;
      default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : NUMBER;
    };
  }

  /** The format with a given code, such as "mmm d h:mm" (18.8.31). */
  static CellFormat of(String code) {
    String codes = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("%")) {
      return PERCENTAGE;
    }
    if (!codes.matches("(?s)[^0#?]*[ymdhs].*")) {
      return NUMBER;
    }
    if (codes.contains("[")) {
      return ELAPSED;
    }
    boolean hasMonth = MINUTES.matcher(codes).replaceAll("").contains("m");
    boolean hasTime = codes.contains("h") || codes.contains("s");
    return hasTime && !hasMonth && !codes.contains("y") && !codes.contains("ddd") ? CLOCK : DATE;
  }

  /** A number as a text file would hold it, with all its digits. */
  String text(BigDecimal number, boolean countsFrom1904) {
    if (this == NUMBER || this == PERCENTAGE) {
      return this == NUMBER
          ? NumberText.write(number)
          : NumberText.write(number.movePointRight(2)) + "%";
    }
    double days = number.doubleValue();
    if (Math.abs(days) > LATEST_DAY) {
      return "#NUM!";
    }
    if (this == ELAPSED || (this == CLOCK && days < LONGEST_CLOCK)) {
      return (days < 0 ? "-" : "") + clock(Math.abs(days) * SECONDS_IN_A_DAY);
    }
    // The 1900 system counts a 29 February 1900, so the days before it stand one later.
    LocalDate zero =
        countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return date(zero, days * SECONDS_IN_A_DAY);
  }

  /** The text of a cell that holds a date, time or duration in ISO 8601; any other as it is. */
  static String fromIso(String written) {
    Matcher parts = ISO.matcher(written);
    try {
      if (written.startsWith("P")) {
        Duration duration = Duration.parse(written);
        return duration.isNegative()
            ? written
            : clock(duration.getSeconds() + duration.getNano() / 1e9);
      }
      if (!parts.matches() || (parts.group(1) == null && parts.group(2) == null)) {
        return written;
      }
      double seconds = 0;
      for (int part = 2; part <= 4; part++) {
        seconds =
            60 * seconds + (parts.group(part) == null ? 0 : Double.parseDouble(parts.group(part)));
      }
      return parts.group(1) == null
          ? clock(seconds)
          : date(LocalDate.parse(parts.group(1)), seconds);
    } catch (DateTimeParseException e) {
      return written;
    }
  }

  /** The moment so many seconds after a day's start, to the millisecond that spreadsheets keep. */
  private static String date(LocalDate start, double seconds) {
    long millis = Math.round(seconds * 1000);
    long time = Math.floorMod(millis, SECONDS_IN_A_DAY * 1000);
    LocalDate day = start.plusDays(Math.floorDiv(millis, SECONDS_IN_A_DAY * 1000));
    return time == 0 ? day.toString() : day + " " + clock(time / 1000.0);
  }

  private static String clock(double seconds) {
    long micros = Math.round(seconds * MICROS);
    long whole = micros / MICROS;
    return twoDigits(whole / 3600)
        + ":"
        + twoDigits(whole / 60 % 60)
        + ":"
        + twoDigits(whole % 60)
        + NumberText.write(BigDecimal.valueOf(micros % MICROS, 6)).substring(1);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
