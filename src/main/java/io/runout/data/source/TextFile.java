package io.runout.data.source;

import io.runout.data.cell.Spelling;
import io.runout.message.Message;
import io.runout.study.Inputs;
import io.runout.study.Location;
import io.runout.study.Name;
import io.runout.study.StudyException;
import io.runout.study.Suggestions;
import io.runout.study.yaml.UnicodeForm;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A text file with its encoding.
 *
 * @param start its first lines
 * @param isAssumed whether the encoding is a code page that nothing confirms
 * @param isAscii whether it can be read without decoding
 * @param hasQuotes whether it may hold a quotation mark
 */
record TextFile(
    Inputs.Input input,
    Charset charset,
    String start,
    boolean isAssumed,
    boolean isAscii,
    boolean hasQuotes) {
  private static final int MOST_STRAY_ZEROS = 2;
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "GB18030",
          "windows-31j",
          "Big5",
          "EUC-KR",
          "ISO-8859-2",
          "KOI8-R",
          "IBM850",
          "IBM852",
          "IBM866",
          "x-MacRoman");

  /**
   * Finds the encoding: the file's own mark, the declared one, UTF-8, or the code page in which
   * most of the study's words appear. Throws a {@link StudyException} where the text is damaged.
   */
  static TextFile open(
      Inputs.Input input, byte[] start, Optional<Name> declared, List<String> words)
      throws IOException {
    Survey survey = Survey.of(input);
    TextFile file = decode(input, start, declared, words, survey);
    if (survey.mayBeDamaged()) {
      FileDamage.refuse(file);
    }
    return file;
  }

  private static TextFile decode(
      Inputs.Input input, byte[] start, Optional<Name> declared, List<String> words, Survey survey)
      throws IOException {
    Optional<Charset> named = declared.map(TextFile::named);
    Optional<Charset> known = UnicodeForm.of(start).or(() -> named);
    if (known.isPresent()) {
      return of(input, known.get(), start, false, Survey.ENCODED);
    }
    double utf8 = survey.isAscii() ? 1 : shareOfUtf8(input);
    if (utf8 == 1) {
      return of(input, StandardCharsets.UTF_8, start, false, survey);
    }
    List<String> telling =
        words.stream().filter(word -> !Spelling.isAscii(word)).map(Spelling::fold).toList();
    // A few stray bytes do not make a UTF-8 file a legacy one; they matter only in a cell that is
    // used.
    Charset best = utf8 > 0.5 ? StandardCharsets.UTF_8 : Charset.forName(CODE_PAGES.get(0));
    long most = found(telling, start, best);
    for (String page : telling.isEmpty() ? List.<String>of() : CODE_PAGES) {
      if (Charset.isSupported(page)) {
        long found = found(telling, start, Charset.forName(page));
        if (found > most) {
          most = found;
          best = Charset.forName(page);
        }
      }
    }
    return of(input, best, start, most == 0 && !best.equals(StandardCharsets.UTF_8), survey);
  }

  private static long found(List<String> words, byte[] start, Charset charset) {
    return words.stream().filter(Spelling.fold(new String(start, charset))::contains).count();
  }

  private static TextFile of(
      Inputs.Input input, Charset charset, byte[] start, boolean isAssumed, Survey survey) {
    String text = new String(start, charset);
    if (text.replace("\uFEFF", "").isBlank() && start.length < 1000) {
      throw new StudyException(
          input.location(), "the file is empty", "Save the data in it, or export them again.");
    }
    if (text.startsWith("\0".repeat(16))) {
      throw FileDamage.zeroed(input.location());
    }
    if (text.indexOf(0) >= 0 && strayZeros(text) > MOST_STRAY_ZEROS) {
      throw new StudyException(
          input.location(),
          "this is neither a text file nor an xlsx workbook",
          "Save the data as CSV or xlsx.");
    }
    return new TextFile(
        input,
        charset,
        text.startsWith("\uFEFF") ? text.substring(1) : text,
        isAssumed,
        survey.isAscii(),
        survey.hasQuotes());
  }

  private static long strayZeros(String text) {
    String unzeroed = text.replaceAll("\\x00{" + FileDamage.ZEROED_RUN + ",}+", "");
    return unzeroed.trim().chars().filter(c -> c == 0).count();
  }

  private static Charset named(Name name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException e) {
      throw new StudyException(
          name.at(),
          "unknown encoding " + Spelling.quote(name.text()),
          Suggestions.remedy(
              name.text(),
              Stream.concat(Stream.of("utf-8", "utf-16"), CODE_PAGES.stream()).toList()));
    }
  }

  /**
   * What a file's bytes show at a glance. Most files are sound ASCII, which eight bytes at a time
   * shows much sooner than decoding does.
   *
   * @param mayBeDamaged whether it has a zero byte, or what may be the arrows of a merge conflict
   */
  private record Survey(boolean isAscii, boolean hasQuotes, boolean mayBeDamaged) {
    /** For a file of a known encoding, whose bytes may mean anything. */
    static final Survey ENCODED = new Survey(false, true, true);

    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** The bits that the signs of a conflict share, and that no digit or letter has all of. */
    private static final long ARROW_BITS = 0x3C3C3C3C3C3C3C3CL;

    static Survey of(Inputs.Input input) throws IOException {
      long[] words = new long[1 << 13];
      byte[] bytes = new byte[Long.BYTES * words.length];
      long all = 0;
      long zeros = 0;
      long quotes = 0;
      long arrows = 0;
      try (InputStream in = Files.newInputStream(input.path())) {
        for (int count; (count = in.readNBytes(bytes, 0, bytes.length)) > 0; ) {
          Arrays.fill(bytes, count, bytes.length, (byte) ' ');
          ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
          for (long word : words) {
            all |= word;
            zeros |= (word - LOW_BITS) & ~word;
            long unlike = word ^ ('"' * LOW_BITS);
            quotes |= (unlike - LOW_BITS) & ~unlike;
            // Any three signs in a row fill an aligned pair of bytes, which is zero here.
            long missing = ~word & ARROW_BITS;
            arrows |= (missing - 0x0001000100010001L) & ~missing;
          }
        }
      }
      return new Survey(
          (all & HIGH_BITS) == 0,
          (quotes & HIGH_BITS) != 0,
          (zeros & HIGH_BITS) != 0 || (arrows & 0x8000800080008000L) != 0);
    }
  }

  /** The share of the characters beyond ASCII that are valid UTF-8; 1 where none is invalid. */
  private static double shareOfUtf8(Inputs.Input input) throws IOException {
    long valid = 0;
    long invalid = 0;
    char[] chars = new char[1 << 16];
    try (Reader reader =
        new InputStreamReader(Files.newInputStream(input.path()), StandardCharsets.UTF_8)) {
      for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
        for (int i = 0; i < count; i++) {
          if (chars[i] > 127) {
            valid += chars[i] == Spelling.UNREADABLE ? 0 : 1;
            invalid += chars[i] == Spelling.UNREADABLE ? 1 : 0;
          }
        }
      }
    }
    return invalid == 0 ? 1 : valid / (double) (valid + invalid);
  }

  /**
   * Opens the text, past its byte-order mark. A line break is added, so that the last line ends as
   * any other does.
   */
  Reader reader() throws IOException {
    InputStream in = Files.newInputStream(input.path());
    PushbackReader reader =
        new PushbackReader(isAscii ? new AsciiReader(in) : new InputStreamReader(in, charset)) {
          private boolean hasEnded;

          @Override
          public int read(char[] chars, int offset, int length) throws IOException {
            int count = super.read(chars, offset, length);
            if (count >= 0 || hasEnded) {
              return count;
            }
            hasEnded = true;
            chars[offset] = '\n';
            return 1;
          }
        };
    int first = reader.read();
    if (first >= 0 && first != 0xFEFF) {
      reader.unread(first);
    }
    return reader;
  }

  Location at(int line, int column) {
    return new Location(input.shown(), line, column + 1);
  }

  Message describe(Message form) {
    return Message.of(isAssumed ? "data.source.text-assumed" : "data.source.text")
        .with("file", input.name())
        .with("form", form)
        .with("encoding", charset.name());
  }
}
