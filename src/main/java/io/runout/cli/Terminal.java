package io.runout.cli;

import io.runout.report.export.Escapes;
import java.io.PrintWriter;
import java.util.Map;

/** Where a command writes, and what it may assume of the reader. */
final class Terminal {
  private static final String CLEAR_LINE = "\r\u001b[K";

  /** The colours of a verdict. */
  enum Colour {
    GREEN(32),
    YELLOW(33),
    RED(31);
    private final int code;

    Colour(int code) {
      this.code = code;
    }
  }

  final PrintWriter out;
  final PrintWriter err;
  final Map<String, String> environment;
  private final boolean interactive;
  private boolean statusShown;

  /**
   * Wraps the streams of a process.
   *
   * @param attached whether standard output is a terminal
   */
  Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean attached) {
    this.out = out;
    this.err = err;
    this.environment = environment;
    this.interactive = attached && !environment.getOrDefault("TERM", "dumb").equals("dumb");
  }

  /** Whether a line can be redrawn. */
  boolean isInteractive() {
    return interactive;
  }

  boolean hasColour() {
    return interactive && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** A line of results that opens with a word such as PASS. */
  synchronized void say(String indent, Colour colour, String word, String text) {
    String shown = hasColour() ? "\u001b[1;" + colour.code + "m" + word + "\u001b[0m" : word;
    print(
        out, indent + shown + " ".repeat(word.length() > 5 ? 2 : 6 - word.length()) + inert(text));
  }

  /** A line of results. */
  synchronized void say(String line) {
    print(out, inert(line));
  }

  /** A line of errors, warnings or progress. */
  synchronized void tell(String line) {
    print(err, inert(line));
  }

  /** A line that the next one replaces. */
  synchronized void status(String line) {
    out.print(CLEAR_LINE + inert(line));
    out.flush();
    statusShown = !line.isEmpty();
  }

  synchronized void clearStatus() {
    if (statusShown) {
      status("");
    }
  }

  private void print(PrintWriter stream, String line) {
    clearStatus();
    stream.println(line);
    stream.flush();
  }

  /**
   * Text that neither a terminal nor a CI server, which looks for "::" and "##[" in a log, takes
   * for a command.
   */
  private static String inert(String text) {
    String line = Escapes.line(text).replace("##[", "# #[").replace("##vso[", "# #vso[");
    return line.stripLeading().startsWith("::") ? line.replaceFirst("::", ": :") : line;
  }
}
