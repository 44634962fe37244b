package io.runout.data;

import io.runout.message.Message;

/**
 * What a column measures.
 *
 * @param unit empty where there is none
 */
public record Measure(String label, String unit) {
  public static final Measure LIFE = new Measure("Life", "");

  public static final Measure LOAD = new Measure("Load", "");

  /**
   * Its name in the report: the file's or the study's own, or else the word for a life or a load.
   */
  public Message title() {
    return label.equals(LIFE.label)
        ? Message.of("common.life")
        : label.equals(LOAD.label) ? Message.of("data.heading.load") : Message.verbatim(label);
  }

  /** The text of an axis or a heading, such as "Life (h)". */
  public String heading() {
    return unit.isEmpty() || unit.equalsIgnoreCase(label) ? label : label + " (" + unit + ")";
  }
}
