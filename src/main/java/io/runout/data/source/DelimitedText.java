package io.runout.data.source;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import io.runout.data.cell.Cells;
import io.runout.message.Message;
import io.runout.study.DatasetSpec.Delimiter;
import io.runout.study.Location;
import io.runout.study.StudyException;
import io.runout.study.schema.Types;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, split at a delimiter. */
final class DelimitedText implements RowSource {
  /** A character that no text holds, and so splits or quotes nothing. */
  private static final char NEVER = '\uFFFF';

  private final TextFile file;
  private final Delimiter kind;

  /** Found when the first quoted cell that spans lines is met. */
  private volatile @Nullable QuotedLines quotedLines;

  DelimitedText(TextFile file, Delimiter kind) {
    this.file = file;
    this.kind = kind;
  }

  static char character(Delimiter delimiter) {
    return switch (delimiter) {
      case TAB -> '\t';
      case SEMICOLON -> ';';
      case PIPE -> '|';
      case COMMA -> ',';
      case SPACE, NONE -> NEVER;
    };
  }

  @Override
  public void scan(Predicate<Cells> visitor) {
    try {
      if (file.isAscii() && !file.hasQuotes()) {
        new UnquotedLines(file, character(kind), visitor).scan();
      } else {
        parse(visitor);
      }
    } catch (IOException | UncheckedIOException e) {
      throw DataFiles.unreadable(file.input());
    }
  }

  private void parse(Predicate<Cells> visitor) throws IOException {
    char separator = character(kind);
    Filler filler = new Filler();
    try (Reader reader = file.reader();
        CsvReader<Cells> rows =
            CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(kind == Delimiter.SPACE ? '\uFFFE' : '"')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!hasPaddedQuotes())
                .trimWhitespacesAroundQuotes(hasPaddedQuotes())
                .maxBufferSize(InputLimits.ROW_CHARACTERS)
                .build(filler, reader)) {
      for (Cells row : rows) {
        if (!visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw e.getCause() instanceof StudyException cause
          ? cause
          : new StudyException(
              at(Math.max(1, filler.row.line()), -1),
              "this row has a stray quotation mark, or more than "
                  + InputLimits.ROW_CHARACTERS
                  + " characters",
              "Close or remove the quotation mark, and check that this is a data file.");
    }
  }

  static StudyException tooWide(Location at) {
    return new StudyException(
        at,
        "this row has more than "
            + InputLimits.COLUMNS
            + " cells or "
            + InputLimits.ROW_CHARACTERS
            + " characters",
        "Give each specimen a row of its own.");
  }

  /** Whether spaces stand between delimiters and quotes, which takes a slower parser. */
  private boolean hasPaddedQuotes() {
    return file.start().contains(character(kind) + " \"");
  }

  private QuotedLines quotedLines() {
    QuotedLines known = quotedLines;
    if (known == null) {
      known = QuotedLines.of(file, character(kind), hasPaddedQuotes());
      quotedLines = known;
    }
    return known;
  }

  @Override
  public void report(Findings findings) {
    Optional.ofNullable(quotedLines).ifPresent(known -> known.report(findings));
  }

  @Override
  public Location at(int line, int column) {
    return file.at(line, column);
  }

  @Override
  public Message description() {
    return file.describe(Message.of("data.delimiter." + Types.spell(kind)));
  }

  @Override
  public Optional<Delimiter> delimiter() {
    return Optional.of(kind);
  }

  @Override
  public boolean isEncodingAssumed() {
    return file.isAssumed();
  }

  /** Receives FastCSV's fields into one reused row. */
  private final class Filler extends CsvCallbackHandler<Cells> {
    private final Cells row = new Cells();

    @Override
    protected void beginRecord(long line) {
      row.begin((int) line);
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean isQuoted) {
      if (row.size() >= InputLimits.COLUMNS || row.length() + length > InputLimits.ROW_CHARACTERS) {
        throw tooWide(at(row.line(), -1));
      }
      for (int i = offset; isQuoted && i < offset + length; i++) {
        if (chars[i] == '\n' || chars[i] == '\r') {
          quotedLines().refuseStray(file, row.line());
          break;
        }
      }
      row.add(chars, offset, length);
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return row.size();
    }

    @Override
    protected void setComment(char[] chars, int offset, int length) {
      row.add(chars, offset, length);
    }

    @Override
    protected void setEmpty() {
      row.add("");
    }

    @Override
    protected Cells buildRecord() {
      return row;
    }
  }
}
