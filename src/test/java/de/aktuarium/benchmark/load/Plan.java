package de.aktuarium.benchmark.load;

import de.aktuarium.course.lesson.Lesson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One run, from the command line: numbers of pupils, and settings as {@code name=value}.
 *
 * @param pace the mean time between two actions of a pupil
 * @param warmUp in its first half the classes join, one after the other
 * @param cluster whether two instances share a PostgreSQL, where otherwise one has SQLite
 */
record Plan(
    Mix mix,
    int pupils,
    Duration pace,
    Duration warmUp,
    Duration window,
    Lesson.Track track,
    boolean cluster,
    List<String> jvmOptions) {
  /** What the classes do. */
  enum Mix {
    /** One class in six has a live lesson, one writes a test, and the others practise. */
    MIXED,
    PRACTICE,
    /** All have a live lesson, and their teachers turn the slides at the same moments. */
    LIVE
  }

  private static final List<School.Activity> SIX_CLASSES =
      List.of(
          School.Activity.PRACTICE,
          School.Activity.LIVE,
          School.Activity.PRACTICE,
          School.Activity.PRACTICE,
          School.Activity.TEST,
          School.Activity.PRACTICE);

  /** An argument that starts with a dash goes to the server's JVM. */
  static List<Plan> parse(String... arguments) {
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "mix", "mixed", "pace", "5", "warm-up", "150", "window", "120", "track", "school",
                "cluster", "false"));
    List<Integer> sizes = new ArrayList<>();
    List<String> jvmOptions = new ArrayList<>(List.of("-Xms1g"));
    for (String argument : arguments) {
      String[] setting = argument.split("=", 2);
      if (argument.startsWith("-")) {
        jvmOptions.add(argument);
      } else if (argument.matches("[1-9]\\d*")) {
        sizes.add(Integer.parseInt(argument));
      } else if (setting.length < 2 || settings.replace(setting[0], setting[1]) == null) {
        throw new IllegalArgumentException("Unknown argument " + argument + "; see docs/load.md");
      }
    }
    return (sizes.isEmpty() ? List.of(1_000) : sizes)
        .stream()
            .map(
                pupils ->
                    new Plan(
                        Mix.valueOf(settings.get("mix").toUpperCase(Locale.ROOT)),
                        pupils,
                        seconds(settings.get("pace")),
                        seconds(settings.get("warm-up")),
                        seconds(settings.get("window")),
                        Lesson.Track.valueOf(settings.get("track").toUpperCase(Locale.ROOT)),
                        Boolean.parseBoolean(settings.get("cluster")),
                        jvmOptions))
            .toList();
  }

  private static Duration seconds(String number) {
    return Duration.ofMillis(Math.round(Double.parseDouble(number) * 1_000));
  }

  /** How many actions a pupil of a live lesson has for each slide. */
  int actionsOnASlide() {
    return mix == Mix.LIVE ? 1 : 4;
  }

  int classSize() {
    return mix == Mix.LIVE ? 35 : 30;
  }

  /** Of each class. */
  List<School.Activity> activities() {
    return IntStream.range(0, Math.ceilDiv(pupils, classSize()))
        .mapToObj(
            k ->
                switch (mix) {
                  case MIXED -> SIX_CLASSES.get(k % SIX_CLASSES.size());
                  case PRACTICE -> School.Activity.PRACTICE;
                  case LIVE -> School.Activity.LIVE;
                })
        .toList();
  }
}
