package org.ecoplatoon.input;

import com.ibm.icu.text.CharsetDetector;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the bytes of users' files into text. */
public final class Encoding {
  /** The detector gives UTF-16 this much for any bytes at all. */
  private static final int NO_EVIDENCE = 10;

  private Encoding() {}

  /**
   * The form of Unicode that a file starts in, with or without a byte-order mark. The detector's
   * guesses at code pages are not taken: for a table, they rest on the few letters of its header.
   */
  public static Optional<Charset> unicodeOf(byte[] start) {
    return Stream.of(new CharsetDetector().setText(start).detectAll())
        .filter(match -> match.getName().startsWith("UTF") && match.getConfidence() > NO_EVIDENCE)
        .findFirst()
        .map(match -> Charset.forName(match.getName()));
  }

  /** For a file that EcoPlatoon wrote, and an editor may have saved again. */
  public static String decode(byte[] bytes) {
    return decode(bytes, unicodeOf(bytes).orElse(StandardCharsets.UTF_8));
  }

  /** Without a byte-order mark. */
  public static String decode(byte[] bytes, Charset charset) {
    return new String(bytes, charset).replaceFirst("^\ufeff", "");
  }
}
