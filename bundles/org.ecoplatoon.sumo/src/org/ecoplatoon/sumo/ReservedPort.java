package org.ecoplatoon.sumo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;

/**
 * A free port for a SUMO that is about to start. Its socket never listens: a program that another
 * thread is starting holds a copy of it for a moment, and would answer in place of SUMO.
 */
final class ReservedPort implements AutoCloseable {
  private final Socket holder = new Socket();
  private final int number;

  ReservedPort() throws IOException {
    // Linux draws ports at random, so two runs may get the same one unless it stays bound. Only
    // there can SUMO listen on it all the same.
    boolean staysBound = "Linux".equals(System.getProperty("os.name"));
    holder.setReuseAddress(staysBound);
    holder.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    number = holder.getLocalPort();
    if (!staysBound) {
      holder.close();
    }
  }

  int number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    holder.close();
  }
}
