package de.aktuarium.web.lesson.step;

import de.aktuarium.course.lesson.Block;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Options;
import java.util.List;

/** Asks for a guess. It is not judged: the lesson goes on to settle it. */
final class GuessView extends ActivityView {
  private final Options options = new Options("segments", "Deine Schätzung", false, this::chosen);

  GuessView(Block.Guess guess, StepEntries steps) {
    super(guess, "Was schätzt du?", steps);
    addClassName("guess");
    for (int k = 0; k < guess.options().size(); k++) {
      options.addMarkup(String.valueOf(k), Markup.prose(guess.options().get(k)));
    }
    addContent(Markup.markdown(guess.question()), options);
    if (!guess.reply().isEmpty()) {
      addContent(Markup.html("prose reply", Markup.rendered(guess.reply())));
    }
  }

  @Override
  void restore(String entered) {
    options.choose(List.of(entered));
    steps.bind(options, id);
    // A guess made without a connection was never marked as done.
    if (!options.chosen().isEmpty()) {
      finish();
    }
  }

  @Override
  String praise() {
    return "notiert";
  }

  private void chosen() {
    steps.note(id, String.join("", options.chosen()));
    finish();
  }
}
