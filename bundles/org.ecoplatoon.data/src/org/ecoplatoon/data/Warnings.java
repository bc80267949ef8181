package org.ecoplatoon.data;

import java.util.function.Consumer;
import org.ecoplatoon.input.Message;

/** Takes what a reading has mended or doubts. Each is one sentence without its full stop. */
@FunctionalInterface
public interface Warnings extends Consumer<Message> {
  /** From the pieces that {@link Message#of} takes. */
  default void say(Object... pieces) {
    accept(Message.of(pieces));
  }
}
