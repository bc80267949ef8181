package org.ecoplatoon.data.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** Files that are one other file made smaller: gzip and bzip2. */
public final class Compression {
  private static final int MOST_LAYERS = 2;

  private Compression() {}

  /** The content of a compressed file; any other file as it is. */
  public static ByteSource unpack(ByteSource source) {
    ByteSource content = source;
    for (int layers = 0; isGzip(content) || isBzip2(content); layers++) {
      if (layers == MOST_LAYERS) {
        throw source.refusal(
            "this is compressed more than the limit of "
                + MOST_LAYERS
                + " times over. Unpack it, and name the unpacked file.");
      }
      content = peel(content);
    }
    return content;
  }

  private static boolean isGzip(ByteSource source) {
    return source.has(0, "\u001f\u008b");
  }

  private static boolean isBzip2(ByteSource source) {
    return source.has(0, "BZh") && source.has(4, "1AY&SY");
  }

  private static ByteSource peel(ByteSource packed) {
    boolean gzip = isGzip(packed);
    return new ByteSource(
        packed.file(),
        packed.name().replaceFirst("(?i)\\.(gz|gzip|bz2)$", ""),
        packed.member(),
        (gzip ? "gzip" : "bzip2") + (packed.packing().isEmpty() ? "" : ", " + packed.packing()),
        () -> open(packed, gzip),
        packed::packedSibling);
  }

  /** Parallel compressors write several streams in a row, all of which belong to the content. */
  private static InputStream open(ByteSource packed, boolean gzip) throws IOException {
    InputStream bytes = packed.open();
    try {
      InputStream content =
          new CompressorStreamFactory(true)
              .createCompressorInputStream(
                  gzip ? CompressorStreamFactory.GZIP : CompressorStreamFactory.BZIP2, bytes);
      return new UnpackedStream(
          packed, content, ((InputStreamStatistics) content)::getCompressedCount);
    } catch (IOException | RuntimeException fault) {
      bytes.close();
      throw fault;
    }
  }
}
