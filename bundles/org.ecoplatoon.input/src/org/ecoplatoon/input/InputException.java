package org.ecoplatoon.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input. The user sees the message alone, so it names the place, the cause and the cure. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message message;

  /** From the pieces that {@link Message#of} takes. */
  public InputException(Object... pieces) {
    message = Message.of(pieces);
  }

  /** About a file as a whole. */
  public static InputException in(Object file, Object... pieces) {
    return at(file, 0, pieces);
  }

  public static InputException at(Object file, long line, Object... pieces) {
    return new InputException(Message.of(pieces).at(file, line));
  }

  /** What any fault says. It has more than words if it is bad input, or only passes that on. */
  public static Message messageOf(Throwable fault) {
    String words = String.valueOf(fault.getMessage());
    return (fault instanceof InputException ? fault : fault.getCause())
                instanceof InputException input
            && input.getMessage().equals(words)
        ? input.message
        : Message.of(words);
  }

  public Message message() {
    return message;
  }

  /** In the terminal's words. */
  @Override
  public String getMessage() {
    return message.toString();
  }

  /** A failed file operation in words; {@code action} is "read" or "write". */
  public static InputException cannot(String action, Path file, IOException fault) {
    String cause =
        switch (fault) {
          case NoSuchFileException missing -> "it does not exist. Check the path";
          case AccessDeniedException denied -> "permission is denied. Check its access rights";
          case FileAlreadyExistsException taken -> "a file is in the way. Choose another name";
          case FileSystemException other -> other.getReason() + ". Check the path";
          default -> String.valueOf(fault.getMessage());
        };
    return in(file, "cannot " + action + " this: " + cause + ".");
  }
}
