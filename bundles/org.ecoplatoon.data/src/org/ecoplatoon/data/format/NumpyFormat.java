package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.List;
import org.ecoplatoon.data.array.NumpyReader;
import org.ecoplatoon.data.array.Variable;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;

/** NumPy's .npy and .npz files. */
public final class NumpyFormat extends ArrayFormat {
  public NumpyFormat() {
    super("NumPy");
  }

  @Override
  public boolean recognises(ByteSource source) {
    List<String> members =
        Archive.isZip(source) ? Archive.of(source).orElseThrow().names() : List.of();
    return source.has(0, NumpyReader.SIGNATURE)
        || !members.isEmpty() && members.stream().allMatch(name -> name.endsWith(".npy"));
  }

  @Override
  Variable.Group variables(ByteSource source) throws IOException {
    return NumpyReader.read(source);
  }
}
