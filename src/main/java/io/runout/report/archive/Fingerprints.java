package io.runout.report.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/**
 * Hashes of a PDF's objects with all that they refer to. They do not depend on how a program has
 * numbered, ordered or packed them.
 */
final class Fingerprints {
  private static final int DEEPEST = 40;
  private static final Set<String> PACKING = Set.of("Length", "Filter", "DecodeParms", "DL");

  private final IdentityHashMap<COSBase, String> known = new IdentityHashMap<>();
  private int depth;

  /** A link to one of the pages counts as that page's number. */
  Fingerprints(List<COSDictionary> pages) {
    for (int i = 0; i < pages.size(); i++) {
      known.put(pages.get(i), "page " + i);
    }
  }

  String of(@Nullable COSBase reference) throws IOException {
    COSBase object = resolved(reference);
    if (object instanceof COSNumber number) {
      return Float.toString(number.floatValue() + 0f);
    }
    if (object instanceof COSString text) {
      return "<" + text.toHexString() + ">";
    }
    if (object instanceof COSName name) {
      return "/" + HexFormat.of().formatHex(name.getName().getBytes(StandardCharsets.UTF_8));
    }
    if (object instanceof COSBoolean flag) {
      return String.valueOf(flag.getValue());
    }
    if (object == null) {
      return "null";
    }
    String hash = known.get(object);
    if (hash == null) {
      if (++depth > DEEPEST) {
        throw new IOException("its objects refer to each other in a circle");
      }
      hash = hash(spelt(object).getBytes(StandardCharsets.UTF_8));
      depth--;
      known.put(object, hash);
    }
    return hash;
  }

  /** A dictionary's entries in order, but for some. */
  String without(COSDictionary dictionary, Set<String> ignored) throws IOException {
    SortedMap<String, String> entries = new TreeMap<>();
    for (COSName key : List.copyOf(dictionary.keySet())) {
      if (!ignored.contains(key.getName()) && dictionary.getDictionaryObject(key) != null) {
        entries.put(of(key), of(dictionary.getItem(key)));
      }
    }
    return entries.toString();
  }

  private String spelt(COSBase object) throws IOException {
    if (object instanceof COSStream stream) {
      return without(stream, PACKING) + hash(content(stream));
    }
    if (object instanceof COSDictionary dictionary) {
      return without(dictionary, Set.of());
    }
    List<String> items = new ArrayList<>();
    for (COSBase item : (COSArray) object) {
      items.add(of(item));
    }
    return items.toString();
  }

  static byte[] content(COSStream stream) throws IOException {
    try (InputStream content = stream.createInputStream()) {
      return content.readAllBytes();
    }
  }

  static @Nullable COSBase resolved(@Nullable COSBase reference) {
    COSBase object = reference instanceof COSObject indirect ? indirect.getObject() : reference;
    return object instanceof COSNull ? null : object;
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
