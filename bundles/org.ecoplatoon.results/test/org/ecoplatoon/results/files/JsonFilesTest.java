package org.ecoplatoon.results.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonFilesTest {
  record Account(List<Message> warnings) {}

  @Test
  void aWarningIsStoredAsTextAndGetsItsOptionsBack(@TempDir Path folder) throws IOException {
    var account =
        new Account(
            List.of(
                Message.of(
                    "Set ",
                    Mention.option("gradeUnit").inStudyAs("gradeUnit"),
                    ", use ",
                    Mention.option("set"),
                    ", or run SUMO with --fcd-output")));
    String text = JsonFiles.toText(account);
    Path file = Files.writeString(folder.resolve("account.json"), text);

    assertTrue(
        text.contains(
            "\"Set --grade-unit (in a study: gradeUnit), use --set, or run SUMO with --fcd-output\""),
        text);
    assertEquals(account, JsonFiles.read(file, Account.class, 1, json -> {}));
  }
}
