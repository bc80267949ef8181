package org.ecoplatoon.data.format;

import java.io.IOException;
import org.ecoplatoon.data.array.MatReader;
import org.ecoplatoon.data.array.Variable;
import org.ecoplatoon.data.source.ByteSource;

/** MATLAB's files, versions 5 to 7. */
public final class MatFormat extends ArrayFormat {
  public MatFormat() {
    super("MATLAB");
  }

  /** The version and the byte order end the header, whose text is free. */
  @Override
  public boolean recognises(ByteSource source) {
    return source.has(124, "\0\1IM") || source.has(124, "\1\0MI");
  }

  @Override
  Variable.Group variables(ByteSource source) throws IOException {
    return MatReader.read(source);
  }
}
