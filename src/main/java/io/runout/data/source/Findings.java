package io.runout.data.source;

import io.runout.data.cell.Spelling;
import io.runout.message.Message;
import io.runout.stats.Caveat;
import io.runout.study.Location;
import io.runout.study.Problem;
import io.runout.study.StudyException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What reading a dataset turns up: faults, of which only the first few of each kind are listed,
 * warnings, and notes for the report.
 */
public final class Findings {
  private static final int MOST_OF_A_KIND = 10;
  private static final int MOST_BEFORE_STOPPING = 1000;

  private final boolean isKept;
  private final List<Problem> listed = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Location> firstUnlisted = new LinkedHashMap<>();
  private final Set<Message> notes = new LinkedHashSet<>();
  private final Set<Caveat> warnings = new LinkedHashSet<>();
  private int faults;

  public Findings() {
    this(true);
  }

  private Findings(boolean isKept) {
    this.isKept = isKept;
  }

  /** Findings that nobody reads, for a second pass over the same rows. */
  public static Findings ignored() {
    return new Findings(false);
  }

  /** Records a fault; {@code kind} only tells which faults are alike. */
  public void fault(String kind, Location at, String message, String remedy) {
    if (!isKept || listed.contains(new Problem(at, message, remedy))) {
      return;
    }
    faults++;
    if (counts.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
      listed.add(new Problem(at, message, remedy));
    } else {
      firstUnlisted.putIfAbsent(kind, at);
    }
  }

  /** Runs a step, and records the faults that it throws. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (StudyException e) {
      e.problems()
          .forEach(
              problem ->
                  fault(problem.message(), problem.at(), problem.message(), problem.remedy()));
      return Optional.empty();
    }
  }

  public void note(Message sentence) {
    notes.add(sentence);
  }

  public void warn(String code, Message finding) {
    warnings.add(new Caveat(code, finding));
  }

  public boolean hasFaults() {
    return faults > 0;
  }

  /** Whether there are so many faults that reading on is of no use. */
  public boolean isFull() {
    return faults >= MOST_BEFORE_STOPPING;
  }

  public List<Message> notes() {
    return List.copyOf(notes);
  }

  public List<Caveat> warnings() {
    return List.copyOf(warnings);
  }

  public void throwIfFaulty() {
    if (faults == 0) {
      return;
    }
    List<Problem> problems = new ArrayList<>(listed);
    firstUnlisted.forEach(
        (kind, at) ->
            problems.add(
                new Problem(
                    at,
                    "the same fault is in "
                        + (isFull() ? "at least " : "")
                        + Spelling.count(counts.getOrDefault(kind, 0) - MOST_OF_A_KIND, "more row")
                        + ", from here on",
                    "Correct those in the same way.")));
    throw new StudyException(problems);
  }
}
