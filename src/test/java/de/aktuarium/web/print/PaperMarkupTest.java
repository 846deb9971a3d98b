package de.aktuarium.web.print;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.course.exercise.Exercise;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.course.exercise.file.FrozenExercise;
import de.aktuarium.course.text.SafeHtml;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMarkupTest {
  private static final Exercise ITEMS =
      new FrozenExercise(
              """
      id: papier
      title: Papier
      level: apply
      text: Drei Teile.
      parts:
        - id: gruppen
          type: grouping
          ask: Gerade?
          solution: So.
          groups: [{ id: g, text: gerade }, { id: u, text: ungerade }]
          items:
            - { id: a, text: zwei, group: g }
            - { id: b, text: drei, group: u }
            - { id: c, text: vier, group: g }
            - { id: d, text: fünf, group: u }
        - id: folge
          type: ordering
          ask: Ordne.
          solution: So.
          items: [{ id: a, text: früh }, { id: b, text: mittags }, { id: c, text: spät }]
        - id: wahl
          type: single-choice
          ask: Wähle.
          solution: So.
          options: [{ id: a, text: ja, right: true }, { id: b, text: nein, feedback: Doch. }]
      """,
              Map.of())
          .thaw();

  private static final Map<String, String> FILLED_IN =
      Map.of(
          "___ zwei",
          "A – zwei",
          "___ drei",
          "B – drei",
          "___ vier",
          "A – vier",
          "___ fünf",
          "B – fünf",
          "___ früh",
          "1 – früh",
          "___ mittags",
          "2 – mittags",
          "___ spät",
          "3 – spät",
          "☐ ja",
          "☒ ja",
          "☐ nein",
          "☐ nein");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theSolutionSheetFillsInTheWorksheetLineByLine(int number) {
    List<PaperMarkup.Entry> entries =
        List.of(new PaperMarkup.Entry("1.", Variant.draw(ITEMS, number)));
    assertThat(items(PaperMarkup.solutions(entries)))
        .hasSize(9)
        .isEqualTo(items(PaperMarkup.tasks(entries)).stream().map(FILLED_IN::get).toList());
    assertThat(PaperMarkup.solutions(entries).toString())
        .contains("<strong>A</strong> gerade · <strong>B</strong> ungerade");
  }

  @Test
  void aMarkedTestLabelsItsModelSolution() {
    assertThat(
            PaperMarkup.labelledSolution(Variant.draw(ITEMS, 1), ITEMS.parts().get(0)).toString())
        .contains(">Musterlösung<");
  }

  private static List<String> items(SafeHtml html) {
    return Pattern.compile("(?s)<li>(.*?)</li>")
        .matcher(html.toString())
        .results()
        .map(item -> item.group(1).replaceAll("<[^>]*>", "").strip())
        .toList();
  }
}
