package de.aktuarium.course.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Part;
import de.aktuarium.course.exercise.Solution;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.grading.Verdict;
import de.aktuarium.course.progress.ExerciseProgress.Status;
import de.aktuarium.fixture.BuiltInContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;

class ExerciseEntriesTest {
  private static final Exercise LOAN = BuiltInContent.variant("familienkredit", 0).exercise();
  private static final List<Variant> VARIANTS =
      IntStream.range(0, 3).mapToObj(number -> Variant.draw(LOAN, number)).toList();

  /** A tab that never learns what the others do. */
  private static final class Tab {
    private final Variant variant;
    private ExerciseProgress progress;

    Tab(Variant variant) {
      this.variant = variant;
      progress = ExerciseProgress.start(variant);
    }

    Map<String, String> act(Random random) {
      Part part = LOAN.parts().get(random.nextInt(LOAN.parts().size()));
      String answer =
          random.nextBoolean() ? Solution.of(variant, part).answer() : "1" + random.nextInt(9);
      Action action =
          switch (random.nextInt(5)) {
            case 0 -> new Action.NextHint(part.id());
            case 1 -> new Action.ShowSolution(part.id());
            default -> new Action.Send(part.id(), Map.of(part.id(), answer));
          };
      ExerciseProgress before = progress;
      progress = Actions.apply(action, variant, before, Policy.PRACTICE).progress();
      Map<String, String> texts = new HashMap<>(ExerciseEntries.changes(LOAN, before, progress));
      texts.put(
          ExerciseEntries.draftPrefix(LOAN) + DraftFields.key(LOAN, part.id(), progress),
          "zu " + variant.number());
      return texts;
    }
  }

  @Property(tries = 60, seed = "15")
  void inAnyOrderAndWithRepeatsTheResultIsTheSameAndNothingEarnedIsLost(@ForAll long seed) {
    Random random = new Random(seed);
    List<Tab> tabs =
        IntStream.range(0, 4).mapToObj(k -> new Tab(VARIANTS.get(random.nextInt(3)))).toList();
    List<Map<String, Entry>> sent = new ArrayList<>();
    for (int step = 0; step < 25; step++) {
      // The devices' clocks disagree, and sometimes tie.
      long time = 1L + step + random.nextInt(10);
      tabs.get(random.nextInt(tabs.size()))
          .act(random)
          .forEach((key, text) -> sent.add(Map.of(key, new Entry(text, time))));
    }
    List<Map<String, Entry>> jumbled = new ArrayList<>(sent);
    jumbled.addAll(sent.subList(0, random.nextInt(sent.size())));
    Collections.shuffle(jumbled, random);

    Map<String, Entry> merged = jumbled.stream().reduce(Map.of(), Entry::merged);

    assertThat(merged).isEqualTo(sent.stream().reduce(Map.of(), Entry::merged));
    ExerciseEntries stored = new ExerciseEntries(LOAN, merged);
    for (ExerciseProgress round : stored.rounds()) {
      assertThat(stored.drafts(round).values())
          .allMatch(draft -> draft.text().equals("zu " + round.variant()));
      for (Tab tab : tabs) {
        for (Part part : tab.variant.number() == round.variant() ? LOAN.parts() : List.<Part>of()) {
          assertThat(round.part(part).hintsShown())
              .isGreaterThanOrEqualTo(tab.progress.part(part).hintsShown());
          assertThat(round.part(part).solved() || !tab.progress.part(part).solved()).isTrue();
        }
      }
    }
    assertThat(stored.rounds())
        .extracting(ExerciseProgress::variant)
        .containsAll(
            tabs.stream()
                .filter(tab -> !tab.progress.parts().isEmpty())
                .map(tab -> tab.progress.variant())
                .toList());
    if (tabs.stream().anyMatch(tab -> tab.progress.status(LOAN) == Status.SOLVED)) {
      assertThat(stored.rounds().getFirst().status(LOAN)).isEqualTo(Status.SOLVED);
    }
  }

  private static Map<String, Entry> format1(int variant, boolean solved, String draft, long time) {
    Variant drawn = VARIANTS.get(variant);
    ExerciseProgress progress = ExerciseProgress.start(drawn);
    for (Part part : LOAN.parts()) {
      progress =
          progress.with(
              part,
              new PartProgress(
                  "7",
                  solved ? Verdict.CORRECT : Verdict.WRONG,
                  "",
                  1,
                  0,
                  1,
                  false,
                  solved,
                  false,
                  Set.of(),
                  List.of()));
    }
    return Map.of(
        "exercise.familienkredit",
            new Entry(new ObjectMapper().valueToTree(progress).toString(), time),
        "draft.familienkredit.jahr", new Entry(draft, time));
  }

  @Test
  void aNewerFileOfFormat1TakesNothingAwayAndKeepsItsAnswersWithItsNumbers() {
    Map<String, Entry> browser = format1(1, true, "hier", 10);
    Map<String, Entry> file =
        ExerciseEntries.upgraded(Stream.of(LOAN), format1(2, false, "dort", 20));

    ExerciseEntries merged = new ExerciseEntries(LOAN, Entry.merged(browser, file));

    assertThat(merged.rounds().getFirst().status(LOAN)).isEqualTo(Status.SOLVED);
    assertThat(merged.rounds())
        .extracting(ExerciseProgress::variant, round -> merged.drafts(round).get("jahr").text())
        .containsExactly(tuple(2L, "dort"), tuple(1L, "hier"));
  }

  @Test
  void aDraftOfFormat1WithoutProgressBelongsToTheFirstNumbers() {
    ExerciseEntries stored =
        new ExerciseEntries(LOAN, Map.of("draft.familienkredit.jahr", new Entry("57", 3)));

    assertThat(stored.drafts(ExerciseProgress.start(VARIANTS.get(0)))).containsOnlyKeys("jahr");
    assertThat(stored.drafts(ExerciseProgress.start(VARIANTS.get(1)))).isEmpty();
  }

  @Test
  void theIdOfNumbersIsTheStoredOne() {
    // 31 · (31 + 7) + ("x".hashCode() XOR Double.hashCode(40)) = 1178 + (120 ^ 0x40440000), in base
    // 36.
    assertThat(new ExerciseProgress(7, Map.of("x", 40.0), Map.of(), false, Status.OPEN).numbersId())
        .isEqualTo(Integer.toString(1178 + (120 ^ 0x40440000), 36));
  }

  @Test
  void aDamagedEntryLeavesTheOthersReadable() {
    Map<String, Entry> entries =
        new HashMap<>(ExerciseEntries.upgraded(Stream.of(LOAN), format1(1, true, "", 1)));
    entries.replaceAll(
        (key, entry) -> key.endsWith(".jahr") ? new Entry("{\"answer\":null}", 2) : entry);
    entries.put("exercise.familienkredit@x", new Entry("{", 3));

    assertThat(new ExerciseEntries(LOAN, entries).rounds().getFirst().status(LOAN))
        .isEqualTo(Status.SOLVED);
  }
}
