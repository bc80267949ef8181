package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against stand-ins for sbatch and squeue that keep a queue for each cluster, and run no job. */
@SecondLane
class SubmitTest {
  private static final String SLURM =
      """
      #!/usr/bin/env python3
      import json, os, pathlib, sys
      state = pathlib.Path(__file__).with_name("jobs.json")
      jobs = json.loads(state.read_text()) if state.exists() else []
      options = dict(word[2:].split("=", 1) for word in sys.argv[1:] if word.startswith("--") and "=" in word)
      named = options.get("clusters", os.environ.get("SLURM_CLUSTERS", ""))
      if sys.argv[0].endswith("sbatch"):
          named = options.get("clusters", os.environ.get("SBATCH_CLUSTERS", named))
          # Of several clusters, the one with the shortest queue.
          cluster = min((named or "home").split(","), key=lambda name: sum(job["cluster"] == name for job in jobs))
          ids = [job["id"] for job in jobs if job["cluster"] == cluster]
          if not set(options.get("dependency", "").split(":")[1:]) <= set(ids):
              sys.exit("sbatch: error: Job dependency problem")
          array = options.get("array", os.environ.get("SBATCH_ARRAY_INX", ""))
          jobs.append({"id": str(100 + len(ids)), "cluster": cluster, "name": options["job-name"], "array": array})
          state.write_text(json.dumps(jobs))
          print(jobs[-1]["id"] + (";" + cluster if named else ""))
      else:
          for cluster in (named or "home").split(","):
              if named:
                  print("CLUSTER: " + cluster)
              for job in jobs:
                  if job["cluster"] == cluster and job["name"] in options["name"].split(","):
                      ends = job["array"].split("%")[0].split("-")
                      for task in range(int(ends[0]), int(ends[-1]) + 1) if job["array"] else ["N/A"]:
                          print(job["id"], task, job["name"])
      """;

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Results.writeStudy(folder);
    for (String name : List.of("sbatch", "squeue")) {
      assertTrue(Files.writeString(folder.resolve(name), SLURM).toFile().setExecutable(true));
    }
  }

  private Product submit(Map<String, String> variables, String... options) throws Exception {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("PATH", folder + ":" + System.getenv("PATH"));
    return Product.start(
            folder,
            environment,
            Stream.concat(
                    Stream.of(Product.SCRIPT, "submit", "a.study", "--out", "a", "--shards", 3),
                    Stream.of(options))
                .toArray())
        .finish();
  }

  private List<String> jobs() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("jobs.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            job ->
                (job.get("cluster").getAsString() + " " + job.get("array").getAsString()).strip())
        .toList();
  }

  @Test
  void jobsOnAnotherClusterAreFoundWithoutNamingItAgain() throws Exception {
    submit(Map.of("SBATCH_CLUSTERS", "far", "SBATCH_ARRAY_INX", "1-3%2"))
        .expect(0, "Job 100 on far runs shards 1-3");
    submit(Map.of()).expect(0, "3 queued or running, 0 to submit");
    submit(Map.of(), "--overwrite").expect(2, "scancel --clusters=far 100 101");
    assertEquals(List.of("far 1-3%2", "far"), jobs());
  }

  @Test
  void whatIsMissingAndTheMergeJobFollowTheQueuedShards() throws Exception {
    submit(Map.of(), "--sbatch=--clusters=east,west").expect(0, "Job 101 on east merges");
    Results.edit(folder.resolve("jobs.json"), "1-3", "1-2");
    submit(Map.of(), "--clusters", "west").expect(2, "are queued on east");
    submit(Map.of(), "--clusters", "west,east", "--max-tasks", "1").expect(0, "runs shards 3.");
    assertEquals(List.of("east 1-2", "east", "east 3%1", "east"), jobs());
  }

  @Test
  void jobsOnTheDefaultClusterAreFoundWhenAnotherIsNamed() throws Exception {
    submit(Map.of()).expect(0, "Job 100 runs");
    submit(Map.of("SLURM_CLUSTERS", "far")).expect(0, "0 to submit");
    assertEquals(List.of("home 1-3", "home"), jobs());
  }
}
