package io.runout.starter.reading;

import java.util.stream.Stream;

/**
 * Weighs the ways to fill one role. {@link Ranking} lists the judges in the order of their turns.
 */
interface Judge {
  Role role();

  /** The choices besides leaving the role out, each weighed beside the earlier roles' choices. */
  Stream<Choice> choices(Reading soFar);
}
