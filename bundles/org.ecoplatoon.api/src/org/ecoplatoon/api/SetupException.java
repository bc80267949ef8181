package org.ecoplatoon.api;

/** Settings or data that cannot work. The user sees the message, so it gives cause and cure. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SetupException(String message) {
    super(message);
  }
}
