package io.runout.stats;

import io.runout.message.Message;

/** The data do not determine what was asked. */
public final class NotEstimableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message why;

  /** Simulations throw many of these, so none records a stack trace. */
  public NotEstimableException(Message why) {
    super(null, null, false, false);
    this.why = why;
  }

  public Message why() {
    return why;
  }

  /** The reason and what to try, in English. */
  @Override
  public String getMessage() {
    return why.english();
  }
}
