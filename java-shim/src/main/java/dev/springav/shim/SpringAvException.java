package dev.springav.shim;

/** A failure whose message tells the user all there is to know, so it carries no stack trace. */
public final class SpringAvException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SpringAvException(String message) {
    this(message, null);
  }

  public SpringAvException(String message, Throwable cause) {
    super(message, cause, true, false);
  }
}
