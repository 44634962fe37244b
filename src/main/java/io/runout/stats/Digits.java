package io.runout.stats;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds the numbers that stand in warnings and other sentences below the report. */
public final class Digits {
  private Digits() {}

  /** To so many significant digits at most, with an exponent only if very large or small. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal number =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
  }
}
