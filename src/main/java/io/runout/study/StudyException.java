package io.runout.study;

import java.util.List;
import java.util.stream.Collectors;

/** The study, its data or the call is wrong. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public StudyException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public StudyException(Problem problem) {
    this(List.of(problem));
  }

  public StudyException(Location at, String message, String remedy) {
    this(List.of(new Problem(at, message, remedy)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
