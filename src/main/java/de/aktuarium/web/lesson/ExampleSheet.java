package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.References;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.exercise.ExerciseView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import java.util.List;

/**
 * A section to look something up in: beside the exercise on a wide screen, and over it on a small
 * one. See frontend/example.ts.
 */
@Tag("dialog")
final class ExampleSheet extends Component implements HasComponents {
  private final References.Example example;

  ExampleSheet(References.Example example, BlockViews views) {
    this.example = example;
    addClassName("example");
    String title = example.section().title();
    getElement().setAttribute("aria-label", "Beispiel: " + title);
    Div blocks = Boxes.div("steps whole");
    blocksOf(example)
        .forEach(
            block ->
                blocks.add(
                    switch (block) {
                      case Block.Guess guess -> question(guess);
                      case Block.Prediction prediction -> question(prediction);
                      default -> views.of(block);
                    }));
    views.steps().load();
    NativeButton close = Icon.X.before(Buttons.inBrowser("quiet", "Schließen", "close-example"));
    add(
        Boxes.div("example-head", Boxes.span("level", "Beispiel"), close),
        Boxes.div(
            "example-body",
            Markup.html("", SafeHtml.of("<h2 tabindex=\"-1\">%s</h2>", title)),
            blocks,
            Boxes.link(
                "example-source",
                Addresses.whole(example.lesson(), example.section()),
                "Aus „" + example.lesson().title() + "“")));
  }

  /** Without the section's exercises, which could be taken for the one that is being worked. */
  static List<Block> blocksOf(References.Example example) {
    return example.section().blocks().stream()
        .filter(block -> !(block instanceof Block.Practice))
        .toList();
  }

  /**
   * With the answer in view there is nothing to guess, but the text after it builds on the
   * question.
   */
  private static Component question(Block.Activity activity) {
    return Markup.markdown(
        activity instanceof Block.Guess guess
            ? guess.question() + "\n\n" + guess.reply()
            : activity.question());
  }

  boolean shows(References.Example other) {
    return example.equals(other);
  }

  void openFor(ExerciseView view) {
    getElement().executeJs("window.aktuarium.openExample(this, $0)", view.getElement());
  }
}
