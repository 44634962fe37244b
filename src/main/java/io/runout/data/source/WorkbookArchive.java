package io.runout.data.source;

import io.runout.data.cell.Spelling;
import io.runout.study.Inputs;
import io.runout.study.StudyException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The zip archive of a workbook: its parts, and the links between them (ECMA-376, part 2). */
final class WorkbookArchive implements AutoCloseable {
  private final Inputs.Input input;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private long heldBytes;

  /**
   * A link from one part to another.
   *
   * @param kind the last word of its type, which is the same in Strict and Transitional files
   */
  record Link(String id, String kind, String part) {}

  private WorkbookArchive(Inputs.Input input, ZipFile zip) {
    this.input = input;
    this.zip = zip;
  }

  /** Opens an archive that is within the limits, or throws a {@link StudyException}. */
  static WorkbookArchive open(Inputs.Input input) {
    WorkbookArchive archive;
    try {
      // Any bytes are valid in this code page, so no unused part's name stops the reading.
      archive =
          new WorkbookArchive(
              input, new ZipFile(input.path().toFile(), StandardCharsets.ISO_8859_1));
    } catch (ZipException | EOFException e) {
      throw notUnpacked(input);
    } catch (IOException e) {
      throw DataFiles.unreadable(input);
    }
    try {
      archive.listParts();
    } catch (StudyException e) {
      archive.close();
      throw e;
    }
    return archive;
  }

  private void listParts() {
    if (zip.size() > InputLimits.WORKBOOK_PARTS) {
      throw tooLarge(input, "more than " + InputLimits.WORKBOOK_PARTS + " parts");
    }
    try {
      zip.stream().forEach(entry -> parts.put(resolve("", entry.getName()), entry));
    } catch (IllegalArgumentException e) {
      throw damaged(input, "the list of its parts cannot be read");
    }
    if (parts.values().stream().mapToDouble(ZipEntry::getSize).sum() > InputLimits.WORKBOOK_BYTES) {
      throw tooLarge(
          input, "more than " + InputLimits.WORKBOOK_BYTES / 1_000_000 + " MB when unpacked");
    }
  }

  /** Tells a sound archive that cannot be unpacked, by its first header, from a damaged one. */
  private static StudyException notUnpacked(Inputs.Input input) {
    try (InputStream stream = Files.newInputStream(input.path())) {
      byte[] header = stream.readNBytes(10);
      boolean isUnusual =
          header.length == 10
              && ((header[6] & 1) != 0
                  || (header[8] != ZipEntry.STORED && header[8] != ZipEntry.DEFLATED));
      return isUnusual
          ? new StudyException(
              input.location(),
              "this zip archive has a password, or a compression that xlsx files do not use",
              "Unpack it if it holds the data file. If it is the workbook, save it again as xlsx.")
          : damaged(input, "it is cut short, or the list of its parts cannot be read");
    } catch (IOException e) {
      return DataFiles.unreadable(input);
    }
  }

  /** The error for a file that breaks the format; {@code finding} says how. */
  static StudyException damaged(Inputs.Input input, String finding) {
    return FileDamage.hasZeroedBlock(input)
        ? FileDamage.zeroed(input.location())
        : new StudyException(
            input.location(),
            "the workbook is damaged: " + finding,
            "Copy or export it again, or let a spreadsheet program repair it and save it as xlsx.");
  }

  static StudyException tooLarge(Inputs.Input input, String excess) {
    return new StudyException(
        input.location(), "the workbook has " + excess, "Save the sheet with the data as CSV.");
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Opens a part whose content is streamed. */
  XmlPart stream(String part) {
    ZipEntry entry = parts.get(part);
    if (entry == null) {
      throw damaged(input, "its part " + Spelling.quote(part) + " is missing");
    }
    try {
      return new XmlPart(input, entry, zip.getInputStream(entry));
    } catch (IOException e) {
      throw DataFiles.unreadable(input);
    }
  }

  /** Opens a part whose content will be held in memory. */
  XmlPart load(String part) {
    ZipEntry entry = parts.get(part);
    heldBytes += entry == null ? 0 : entry.getSize();
    if (heldBytes > InputLimits.WORKBOOK_TEXT_BYTES) {
      throw tooLarge(
          input,
          "more than "
              + InputLimits.WORKBOOK_TEXT_BYTES / 1_000_000
              + " MB of texts and styles when unpacked");
    }
    return stream(part);
  }

  /** The links of a part, or for the empty name those of the archive itself. */
  List<Link> links(String part) {
    int name = part.lastIndexOf('/') + 1;
    String list = part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      XmlPart xml = load(list);
      while (xml.next()) {
        if (xml.is("Relationship")) {
          String type = xml.attribute("Type");
          links.add(
              new Link(
                  xml.attribute("Id"),
                  type.substring(type.lastIndexOf('/') + 1),
                  resolve(part, xml.attribute("Target"))));
        }
      }
    }
    return links;
  }

  /** The name of the part that a path leads to from another, in one spelling. */
  static String resolve(String from, String target) {
    String path = decode(target).replace('\\', '/').toLowerCase(Locale.ROOT);
    String folder = path.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static String decode(String path) {
    return URLDecoder.decode(
        path.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** Closes the archive with every part that was opened. */
  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw DataFiles.unreadable(input);
    }
  }
}
