package org.ecoplatoon.data.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.ecoplatoon.data.Registry;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Registry.class)
class OtherFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a.net.xml | <?xml version='1.0'?><!-- <b> --><net/> | NETWORK
          a.net.xml.gz | <net/> | NETWORK
          roads.xml | \ufeff<net/> | NETWORK
          a.sumocfg | <configuration/> | CONFIGURATION
          a.rou.xml | <routes/> | SCENARIO_PART
          trips.xml | <tripinfos/> | SUMO_OUTPUT
          pom.xml | <?xml version='1.0'?><project/> | UNKNOWN
          plot.py | print(1) | UNKNOWN
          a.net.xml | <fcd-export/> | data
          a.xml | <?xml version='1.0'?><gpx/> | data
          a.csv | <summary> of a drive | data
          a.log | 1 2 | data
          """)
  void theContentSaysWhatAFileIs(String name, String text, String kind, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(kind, OtherFile.of(file).map(other -> other.kind().name()).orElse("data"));
  }
}
