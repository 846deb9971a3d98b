package de.aktuarium.benchmark.load;

import de.aktuarium.course.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;

/**
 * Lets a few simulated classes work on a throw-away server, from which Java makes its ahead-of-time
 * cache. ./run starts this from its source, so it may use only the jar's libraries.
 */
public final class Training {
  private Training() {}

  /**
   * @param jvmOptions of that server, with the one that names the cache
   */
  public static void main(String[] jvmOptions) throws IOException, InterruptedException {
    Plan plan =
        new Plan(
            Plan.Mix.MIXED,
            150,
            Duration.ofSeconds(3),
            Duration.ofSeconds(16),
            Duration.ofSeconds(14),
            Lesson.Track.SCHOOL,
            false,
            List.of(jvmOptions));
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "training");
    try {
      School school =
          School.found(folder.resolve("data"), Optional.empty(), plan.activities(), plan.track());
      try (UnpackedServer server = new UnpackedServer(folder, plan.jvmOptions(), List.of())) {
        Recorder recorder = new Recorder();
        Crowd crowd = new Crowd(plan, school, List.of(server.port()), recorder);
        crowd.admitClasses();
        Thread.sleep(plan.warmUp().plus(plan.window()));
        crowd.dismiss();
        server.stop();
        System.out.println(
            recorder.answers().size() + " answers were judged. Faults: " + recorder.faults());
      }
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
  }
}
