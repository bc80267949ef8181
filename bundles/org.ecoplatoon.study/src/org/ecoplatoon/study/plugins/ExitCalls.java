package org.ecoplatoon.study.plugins;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Points a class's calls of System.exit at {@link RefusedExit}. Only the constant pool changes, as
 * the Java Virtual Machine Specification describes it in section 4.4.
 */
final class ExitCalls {
  private static final int COUNT_OFFSET = 8;
  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD = 10;

  private final ByteBuffer bytes;

  /** Where each constant's tag stands. The second half of a long one has the pool's start. */
  private final List<Integer> offsets = new ArrayList<>(List.of(0));

  private int end = COUNT_OFFSET + 2;

  private ExitCalls(byte[] classFile) {
    bytes = ByteBuffer.wrap(classFile);
    while (offsets.size() < bytes.getChar(COUNT_OFFSET)) {
      int tag = bytes.get(end);
      offsets.add(end);
      if (tag == LONG || tag == DOUBLE) {
        offsets.add(0);
      }
      end +=
          switch (tag) {
            case TEXT -> 3 + bytes.getChar(end + 1);
            case LONG, DOUBLE -> 9;
            case CLASS, 8, 16, 19, 20 -> 3;
            case 15 -> 4;
            default -> 5;
          };
    }
  }

  /** Empty if the class has no such call. */
  static Optional<byte[]> redirect(byte[] classFile) {
    var pool = new ExitCalls(classFile);
    List<Integer> calls = pool.offsets.stream().filter(pool::isExit).toList();
    return calls.isEmpty() ? Optional.empty() : Optional.of(pool.redirected(calls));
  }

  private boolean isExit(int offset) {
    return bytes.get(offset) == METHOD
        && firstText(referred(offset + 1)).equals("java/lang/System")
        && firstText(referred(offset + 3)).equals("exit");
  }

  private int referred(int indexOffset) {
    return offsets.get(bytes.getChar(indexOffset));
  }

  /** The name that a constant for a class or a method refers to. */
  private String firstText(int offset) {
    int text = referred(offset + 1);
    return new String(bytes.array(), text + 3, bytes.getChar(text + 1), StandardCharsets.UTF_8);
  }

  private byte[] redirected(List<Integer> calls) {
    byte[] name = RefusedExit.class.getName().replace('.', '/').getBytes(StandardCharsets.UTF_8);
    int nameIndex = offsets.size();
    ByteBuffer changed = ByteBuffer.allocate(bytes.capacity() + name.length + 6);
    changed.put(bytes.array(), 0, end);
    changed.put((byte) TEXT).putChar((char) name.length).put(name);
    changed.put((byte) CLASS).putChar((char) nameIndex);
    changed.put(bytes.array(), end, bytes.capacity() - end);
    changed.putChar(COUNT_OFFSET, (char) (nameIndex + 2));
    calls.forEach(call -> changed.putChar(call + 1, (char) (nameIndex + 1)));
    return changed.array();
  }
}
