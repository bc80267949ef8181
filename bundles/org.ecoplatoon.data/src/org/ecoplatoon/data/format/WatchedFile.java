package org.ecoplatoon.data.format;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.data.source.ByteSource;

/** A file as a reader gets it. It shows how far the reader is, and closes what that left open. */
final class WatchedFile implements DataFile, Closeable {
  private final ByteSource source;
  private final List<BoundedInputStream> opened = new CopyOnWriteArrayList<>();

  WatchedFile(ByteSource source) {
    this.source = source;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Charset charset() {
    return source.charset();
  }

  @Override
  public String startAsText() {
    return source.startAsText();
  }

  @Override
  public InputStream open() throws IOException {
    BoundedInputStream counted = BoundedInputStream.builder().setInputStream(source.open()).get();
    opened.add(counted);
    return counted;
  }

  @Override
  public BufferedReader openText() throws IOException {
    return source.textOf(open());
  }

  long bytesRead() {
    return opened.stream().mapToLong(BoundedInputStream::getCount).sum();
  }

  @Override
  public void close() {
    opened.forEach(IOUtils::closeQuietly);
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
