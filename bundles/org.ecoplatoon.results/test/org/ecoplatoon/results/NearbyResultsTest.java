package org.ecoplatoon.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NearbyResultsTest {
  @TempDir Path folder;

  private Path result(String name, String studyName, int minute) throws IOException {
    Path path =
        FrozenFolders.copy("0.2.0", "complete", Files.createDirectory(folder.resolve(name)));
    FrozenFolders.edit(path.resolve(ResultFolder.MANIFEST), "A sweep over drivers", studyName);
    Files.setLastModifiedTime(
        path.resolve(ResultFolder.STUDY), FileTime.fromMillis(60_000L * minute));
    return path;
  }

  @Test
  void thePreviousRunIsTheLatestEarlierOneOfTheSameStudy() throws IOException {
    Path oldest = result("a-results-9", "A", 1);
    Path earlier = result("a-results", "A", 2);
    Path copied = result("copy-results", "A", 3);
    result("a-results-2", "B", 4);
    Path own = result("a-results-3", "A", 5);
    result("a-results-4", "A", 6);

    assertEquals(Optional.of(earlier), NearbyResults.previous(own));
    assertEquals(Optional.of(earlier), NearbyResults.previous(copied));
    assertEquals(Optional.empty(), NearbyResults.previous(oldest));
  }

  @Test
  void aStudyWithoutANameIsKnownByItsFoldersAndADamagedResultIsPassedOver() throws IOException {
    Path first = result("a-results", "", 1);
    Path other = result("b-results", "", 2);
    Path damaged = result("a-results-2", "", 3);
    Files.writeString(damaged.resolve(ResultFolder.MANIFEST), "{");
    Path own = result("a-results-3", "", 4);
    Files.createDirectory(folder.resolve("notes"));

    assertEquals(Optional.of(first), NearbyResults.previous(own));
    assertEquals(Optional.empty(), NearbyResults.previous(other));
    assertEquals(List.of(own, first, damaged, other), NearbyResults.withOwnFirst(own));
  }
}
