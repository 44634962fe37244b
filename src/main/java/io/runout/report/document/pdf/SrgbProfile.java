package io.runout.report.document.pdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The colours of a report as an ICC profile of version 2: sRGB, after IEC 61966-2-1. Java's own
 * differs from one release to the next, and would change the PDF's bytes with it.
 */
final class SrgbProfile {
  static final String NAME = "sRGB IEC61966-2.1";

  private static final int HEADER = 128;
  private static final int CURVE_POINTS = 256;
  private static final double[] D50 = {0.9642, 1, 0.8249};

  private SrgbProfile() {}

  static byte[] bytes() {
    Map<String, ByteBuffer> tags = new LinkedHashMap<>();
    // The 79 bytes after the name end it, and leave its Unicode and ScriptCode forms empty.
    tags.put(
        "desc", tag("desc", 4 + NAME.length() + 79).putInt(NAME.length() + 1).put(ascii(NAME)));
    tags.put("cprt", tag("text", 16).put(ascii("No copyright")));
    tags.put("wtpt", xyz(tag("XYZ ", 12), D50));
    // The primaries, adapted to D50 by the Bradford transform.
    tags.put("rXYZ", xyz(tag("XYZ ", 12), 0.43607, 0.22249, 0.01392));
    tags.put("gXYZ", xyz(tag("XYZ ", 12), 0.38515, 0.71687, 0.09708));
    tags.put("bXYZ", xyz(tag("XYZ ", 12), 0.14307, 0.06061, 0.71410));
    List.of("rTRC", "gTRC", "bTRC").forEach(name -> tags.put(name, curve()));

    int offset = HEADER + 4 + 12 * tags.size();
    int size = offset + tags.values().stream().mapToInt(ByteBuffer::capacity).sum();
    ByteBuffer profile = ByteBuffer.allocate(size).putInt(size).putInt(0).putInt(0x02100000);
    profile.put(ascii("mntrRGB XYZ ")).putChar((char) 2026).putChar((char) 1).putChar((char) 1);
    xyz(profile.position(36).put(ascii("acsp")).position(68), D50);
    profile.position(HEADER).putInt(tags.size());
    for (Map.Entry<String, ByteBuffer> tag : tags.entrySet()) {
      byte[] content = tag.getValue().array();
      profile.put(ascii(tag.getKey())).putInt(offset).putInt(content.length).put(offset, content);
      offset += content.length;
    }
    return profile.array();
  }

  private static ByteBuffer curve() {
    ByteBuffer curve = tag("curv", 4 + 2 * CURVE_POINTS).putInt(CURVE_POINTS);
    for (int i = 0; i < CURVE_POINTS; i++) {
      double value = i / (CURVE_POINTS - 1.0);
      double light =
          value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
      curve.putChar((char) Math.round(0xFFFF * light));
    }
    return curve;
  }

  private static ByteBuffer tag(String type, int length) {
    return ByteBuffer.allocate(8 + length).put(ascii(type)).putInt(0);
  }

  private static ByteBuffer xyz(ByteBuffer into, double... values) {
    for (double value : values) {
      into.putInt((int) Math.round(0x10000 * value));
    }
    return into;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
