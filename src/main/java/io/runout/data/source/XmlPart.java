package io.runout.data.source;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.runout.data.cell.Spelling;
import io.runout.study.Inputs;
import io.runout.study.StudyException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through the elements of one part of a workbook. Names are compared without their namespace,
 * which is all that sets Strict Open XML apart here. Every fault is a {@link StudyException}.
 */
final class XmlPart {
  private static final int MOST_BYTES_IN_AN_ELEMENT = 8_000_000;
  private static final int DEEPEST = 200;

  private final Inputs.Input input;
  private final ZipEntry entry;
  private final XMLStreamReader xml;
  private final StringBuilder text = new StringBuilder();
  private long bytesInElement;
  private int depth;

  XmlPart(Inputs.Input input, ZipEntry entry, InputStream stream) {
    this.input = input;
    this.entry = entry;
    InputFactoryImpl factory = new InputFactoryImpl();
    // Among other things, this reports a fault where it is met, and not when its text is asked for.
    factory.configureForConvenience();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(new Checked(stream));
    } catch (XMLStreamException e) {
      throw malformed();
    }
  }

  /** Moves to the next element; at the end, the part has been held against its checksum. */
  boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at the given {@link #depth}, or else past its end. */
  boolean nextWithin(int outer) {
    while (depth >= outer) {
      int event = advance();
      if (event == XMLStreamReader.END_DOCUMENT) {
        return false;
      }
      if (event == XMLStreamReader.START_ELEMENT) {
        // Content for one program alone is followed by a fallback for all others.
        if (!is("Choice")) {
          return true;
        }
        skip();
      }
    }
    return false;
  }

  private int advance() {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed();
    }
    if (event == XMLStreamReader.START_ELEMENT) {
      bytesInElement = 0;
      depth++;
    } else if (event == XMLStreamReader.END_ELEMENT) {
      depth--;
    }
    if (event == XMLStreamReader.DTD || depth > DEEPEST) {
      throw malformed();
    }
    return event;
  }

  /** The number of elements that are open, the current one included. */
  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** An attribute of the current element; empty where it has none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "";
  }

  boolean flag(String name, boolean otherwise) {
    String value = attribute(name);
    return value.isEmpty() ? otherwise : value.equals("1") || value.equalsIgnoreCase("true");
  }

  int number(String name, int otherwise) {
    String value = attribute(name);
    try {
      return value.isEmpty() ? otherwise : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw damaged(Spelling.quote(value) + " stands where a whole number belongs");
    }
  }

  /** Moves past the end of the current element. */
  void skip() {
    int own = depth;
    while (depth >= own) {
      advance();
    }
  }

  /** The text of the current element, past whose end it moves. */
  String text() {
    text.setLength(0);
    appendText();
    return text.toString();
  }

  /** The text of a shared or inline string: its runs joined, without their phonetic guides. */
  String richText() {
    text.setLength(0);
    for (int own = depth; nextWithin(own); ) {
      if (is("rPh")) {
        skip();
      } else if (is("t")) {
        appendText();
      }
    }
    return unescape(text.toString());
  }

  private void appendText() {
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > InputLimits.ROW_CHARACTERS) {
        throw WorkbookArchive.tooLarge(
            input, "a text of more than " + InputLimits.ROW_CHARACTERS + " characters");
      }
    }
  }

  /** Puts the character for each escape such as _x000D_, and one form for every line break. */
  static String unescape(String escaped) {
    if (!escaped.contains("_x")) {
      return escaped.replace("\r\n", "\n");
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < escaped.length(); i++) {
      if (escaped.startsWith("_x", i)
          && escaped.startsWith("_", i + 6)
          && escaped.substring(i + 2, i + 6).chars().allMatch(HexFormat::isHexDigit)) {
        plain.append((char) HexFormat.fromHexDigits(escaped, i + 2, i + 6));
        i += 6;
      } else {
        plain.append(escaped.charAt(i));
      }
    }
    return plain.toString().replace("\r\n", "\n");
  }

  /** The error for a part that breaks the format; {@code finding} says how. */
  StudyException damaged(String finding) {
    return WorkbookArchive.damaged(
        input, "in its part " + Spelling.quote(entry.getName()) + ", " + finding);
  }

  private StudyException malformed() {
    return damaged("the XML is not valid");
  }

  /** Holds the bytes to their stated size and checksum, which the zip library does not. */
  private final class Checked extends CheckedInputStream {
    private long bytes;

    Checked(InputStream stream) {
      super(stream, new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      int count;
      try {
        count = super.read(buffer, offset, length);
      } catch (ZipException | EOFException e) {
        throw damaged("the bytes cannot be unpacked");
      } catch (IOException e) {
        throw DataFiles.unreadable(input);
      }
      bytes += Math.max(0, count);
      bytesInElement += count;
      if (bytes > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw damaged("the bytes are not those that were saved");
      }
      if (bytesInElement > MOST_BYTES_IN_AN_ELEMENT) {
        throw WorkbookArchive.tooLarge(
            input, "a cell of more than " + MOST_BYTES_IN_AN_ELEMENT / 1_000_000 + " MB");
      }
      return count;
    }
  }
}
