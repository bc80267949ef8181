package org.ecoplatoon.api.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** A user's file, already unpacked if it was compressed or in an archive. */
public interface DataFile {
  /** Without folders, and without the ending of a compression, such as "01_tracks.csv". */
  String name();

  /** That of its text, as far as its start shows. */
  Charset charset();

  /** The first 256 kB as text, by which to recognise the file. */
  String startAsText();

  /** The bytes from the start, each time that it is called. */
  InputStream open() throws IOException;

  /** The same as text, decoded and without a byte-order mark. */
  BufferedReader openText() throws IOException;
}
