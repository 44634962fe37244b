package io.runout.report.archive;

import io.runout.report.document.pdf.Attachment;
import io.runout.study.Location;
import io.runout.study.StudyException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Parses a PDF that nobody vouches for. It repairs nothing, decrypts nothing, unpacks only so much,
 * and honours a revision that withdraws an object, as a viewer does and PDFBox does not.
 */
final class GuardedParser extends PDFParser {
  /** What all the streams that are read may unpack to: the attachments, and the pages. */
  private static final long MOST_UNPACKED = Attachment.MOST_BYTES + 150_000_000;

  /** A line of a cross-reference table: an entry, or the first number and the count of a run. */
  private static final Pattern TABLE_LINE =
      Pattern.compile("(\\d{1,18}+)\\s++\\d++(?:\\s++([nf]))?");

  private static final COSName UNREAD = COSName.getPDFName("UnreadFilter");

  private final byte[] file;
  private final Location at;

  /** By an object's number, where in the file it was last defined or withdrawn. */
  private final Map<Long, Long> lastWord = new HashMap<>();

  private long unpacked;
  private boolean indexed;

  private GuardedParser(byte[] file, Location at) throws IOException {
    super(new RandomAccessReadBuffer(file));
    this.file = file;
    this.at = at;
  }

  static PDDocument open(byte[] file, Location at) throws IOException {
    return new GuardedParser(file, at).parse(false);
  }

  @Override
  protected void prepareDecryption() {
    if (document.getTrailer().containsKey(COSName.ENCRYPT)) {
      throw new StudyException(
          at, "this PDF is encrypted", "Verify the file as Runout wrote it, or as it was signed.");
    }
  }

  @Override
  protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
    COSStream stream = super.parseCOSStream(dictionary);
    long end = source.getPosition();
    COSBase filter = stream.getFilters();
    if (filter instanceof COSArray list && list.size() <= 1) {
      filter = list.size() == 0 ? null : list.getObject(0);
    }
    if (COSName.FLATE_DECODE.equals(filter)) {
      try (InputStream packed = stream.createRawInputStream()) {
        measure(packed);
      }
    } else if (filter != null) {
      // Of other filters Runout writes only JPEG, which is compared as it is stored.
      stream.setItem(UNREAD, filter);
      stream.removeItem(COSName.FILTER);
    } else {
      count(stream.getLength());
    }
    if (!indexed && stream.containsKey(COSName.W)) {
      noteWithdrawn(stream, end);
    }
    source.seek(end);
    return stream;
  }

  /** Whether a stream is packed in a way that is left alone. */
  static boolean isUnread(COSStream stream) {
    return stream.containsKey(UNREAD);
  }

  private void measure(InputStream packed) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (InputStream content = new InflaterInputStream(packed)) {
      for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
        count(read);
      }
    }
  }

  private void count(long bytes) {
    unpacked += bytes;
    if (unpacked > MOST_UNPACKED) {
      throw ReportPdf.tooLarge(at);
    }
  }

  @Override
  protected boolean parseXrefTable(long start) throws IOException {
    boolean parsed = super.parseXrefTable(start);
    String table =
        new String(
            file, (int) start, (int) (source.getPosition() - start), StandardCharsets.ISO_8859_1);
    long number = 0;
    for (Matcher line = TABLE_LINE.matcher(table); line.find(); ) {
      if ("f".equals(line.group(2))) {
        lastWord.merge(number, start, Math::max);
      }
      number = line.group(2) == null ? Long.parseLong(line.group(1)) : number + 1;
    }
    return parsed;
  }

  /** The same for a cross-reference stream, in which an entry of type 0 withdraws an object. */
  private void noteWithdrawn(COSStream stream, long position) throws IOException {
    COSArray widths = stream.getCOSArray(COSName.W);
    COSArray runs = stream.getCOSArray(COSName.INDEX);
    if (runs == null) {
      runs = new COSArray(List.of(COSInteger.ZERO, COSInteger.get(stream.getInt(COSName.SIZE))));
    }
    long entries = 0;
    try (InputStream table = stream.createInputStream()) {
      for (int run = 0; run + 1 < runs.size(); run += 2) {
        for (int i = 0; i < runs.getInt(run + 1); i++) {
          if (++entries > ReportPdf.MOST_OBJECTS) {
            throw ReportPdf.tooLarge(at);
          }
          byte[] type = table.readNBytes(widths.getInt(0));
          table.readNBytes(widths.getInt(1) + widths.getInt(2));
          if (type.length > 0 && type[type.length - 1] == 0) {
            lastWord.merge((long) runs.getInt(run) + i, position, Math::max);
          }
        }
      }
    }
  }

  @Override
  protected synchronized COSBase parseObjectDynamically(COSObjectKey key, boolean uncompressed)
      throws IOException {
    Map<COSObjectKey, Long> table = document.getXrefTable();
    if (!indexed && !table.isEmpty()) {
      indexed = true;
      table.keySet().forEach(each -> lastWord.merge(each.getNumber(), position(each), Math::max));
    }
    return indexed && position(key) < lastWord.getOrDefault(key.getNumber(), 0L)
        ? COSNull.NULL
        : super.parseObjectDynamically(key, uncompressed);
  }

  /** Where an object lies, or the stream that holds it. */
  private long position(COSObjectKey key) {
    long entry = document.getXrefTable().getOrDefault(key, 0L);
    return entry < 0
        ? document.getXrefTable().getOrDefault(new COSObjectKey(-entry, 0), 0L)
        : entry;
  }
}
