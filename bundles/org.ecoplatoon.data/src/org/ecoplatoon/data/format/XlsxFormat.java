package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.List;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;

/** Excel's workbooks since 2007. */
public final class XlsxFormat implements FileFormat {
  @Override
  public String description() {
    return "an xlsx workbook";
  }

  @Override
  public boolean recognises(ByteSource source) {
    return Archive.isZip(source)
        && Archive.of(source).orElseThrow().names().stream()
            .anyMatch(name -> name.matches("(?i)xl/[^/]*\\.xml|\\[Content_Types]\\.xml"));
  }

  @Override
  public String partOption() {
    return "sheet";
  }

  @Override
  public List<String> parts(ByteSource source) throws IOException {
    SheetLines.requireModest(source);
    return SheetLines.sheetNames(source);
  }

  @Override
  public Part open(ByteSource source, String wanted) {
    SheetLines.requireModest(source);
    return () -> SheetLines.open(source, wanted);
  }
}
