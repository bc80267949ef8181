package org.ecoplatoon.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How a text file's first bytes say that it is encoded.
 *
 * @param markLength the bytes of its byte-order mark, which are not text
 */
public record Encoding(Charset charset, int markLength) {
  /** Empty for single-byte text and UTF-8 without a mark, which the start cannot tell apart. */
  public static Optional<Encoding> marked(byte[] start) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(start, Math.min(start.length, mark.length)))) {
        return Optional.of(new Encoding(charset, mark.length));
      }
    }
    // UTF-16 without a mark shows as a zero beside each Latin letter.
    if (start.length >= 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16LE, 0));
    }
    if (start.length >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
      return Optional.of(new Encoding(StandardCharsets.UTF_16BE, 0));
    }
    return Optional.empty();
  }

  /** The position of the first byte that is no text in this encoding, or -1. */
  public int firstInvalid(byte[] bytes, boolean wholeFile) {
    ByteBuffer input = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    CoderResult result =
        charset.newDecoder().decode(input, CharBuffer.allocate(2 * bytes.length), wholeFile);
    return result.isError() ? input.position() : -1;
  }

  /** The text of the bytes before {@code end}. */
  public String decode(byte[] bytes, int end) {
    return new String(bytes, markLength, end - markLength, charset);
  }
}
