package org.ecoplatoon.data.array;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.data.source.UnpackedStream;

/**
 * Room for the values of one file. Large ones lie in a temporary file, so they need no heap. They
 * outlive closing.
 */
final class ArrayStore implements Closeable {
  private static final int IN_HEAP = 8 << 20;
  private static final int CHUNK = 32 << 20;
  private static final long MOST_BYTES = 2000L << 20;
  private static final int MOST_ARRAYS = 1_000_000;

  /** A header claims more than there is room for. The file's other variables may still be read. */
  static final class PastLimit extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final String cure;

    PastLimit(String claim, String cure) {
      super(claim);
      this.cure = cure;
    }

    Variable.Unreadable asVariable() {
      return new Variable.Unreadable("said to hold " + getMessage(), path -> cure, true);
    }
  }

  private final long allowed;
  private @Nullable FileChannel file;
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private long bytes;
  private long arrays;

  ArrayStore(ByteSource source) {

    allowed = Math.min(MOST_BYTES, UnpackedStream.allowedFor(source));
  }

  /** Counts arrays that a header announces, before any room is made for them. */
  void expectArrays(long count) {
    if (count < 0 || arrays + count > MOST_ARRAYS) {
      throw new PastLimit(
          "more than the limit of " + MOST_ARRAYS + " cells, fields and arrays",
          "Save the samples in a few long vectors.");
    }
    arrays += count;
  }

  /** Throws {@link PastLimit} if a header claims too much. */
  ByteBuffer allocate(long size) throws IOException {
    if (size < 0 || size > allowed - bytes) {
      throw new PastLimit(
          "more than the limit of " + (allowed >> 20) + " MB of values for a file of this size",
          "If the file is not damaged, save only what you need, without compression.");
    }
    bytes += size;
    if (bytes <= IN_HEAP) {
      return ByteBuffer.allocate((int) size);
    }
    if (chunk.remaining() < size) {
      FileChannel channel = file;
      if (channel == null) {
        channel = ByteSource.temporaryFile();
        file = channel;
      }
      chunk = channel.map(FileChannel.MapMode.READ_WRITE, channel.size(), Math.max(size, CHUNK));
    }
    ByteBuffer room = chunk.slice(chunk.position(), (int) size);
    chunk.position(chunk.position() + (int) size);
    return room;
  }

  @Override
  public void close() throws IOException {
    FileChannel channel = file;
    if (channel != null) {
      channel.close();
    }
  }
}
