package org.ecoplatoon.sumo.traci;

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;

/** A socket to one SUMO. The message of each IOException goes on from the word "SUMO". */
public final class TraciConnection implements AutoCloseable {
  private static final int POLL_MILLIS = 100;
  private static final int LONGEST_REPLY = 1 << 28;

  private final Socket socket;
  private final double timeoutSeconds;
  private byte[] buffer = new byte[1 << 16];

  public TraciConnection(Socket socket, double timeoutSeconds) throws IOException {
    this.socket = socket;
    this.timeoutSeconds = timeoutSeconds;
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(POLL_MILLIS);
  }

  /** The reply is valid until the next exchange. Throws CancellationException if interrupted. */
  public TraciReply exchange(TraciMessage message) throws IOException {
    message.sendTo(socket.getOutputStream());
    read(Integer.BYTES);
    int length = ByteBuffer.wrap(buffer).getInt() - Integer.BYTES;
    if (length < 0 || length > LONGEST_REPLY) {
      throw new IOException("sent something that is not TraCI");
    }
    if (length > buffer.length) {
      buffer = new byte[2 * length];
    }
    read(length);
    return new TraciReply(ByteBuffer.wrap(buffer, 0, length));
  }

  /** Counts polls, not time, so that a suspended computer fails no run. */
  private void read(int length) throws IOException {
    int done = 0;
    long polls = 0;
    while (done < length) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      try {
        int count = socket.getInputStream().read(buffer, done, length - done);
        if (count < 0) {
          throw new EOFException("closed the connection");
        }
        done += count;
      } catch (SocketTimeoutException silent) {
        if (++polls * POLL_MILLIS > timeoutSeconds * 1000) {
          throw new IOException("stopped answering. If it is only slow, raise --timeout", silent);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
