package de.aktuarium.web.lesson;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.text.Markdown;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.Options;

/** Asks for a guess. It is not judged: the section goes on to settle it. */
final class GuessView extends Div {
  GuessView(Block.Guess guess) {
    addClassNames("panel", "guess");
    Div reply = Boxes.div("prose reply");
    reply.getElement().setAttribute("role", "status");
    Options options =
        new Options(
            "segments",
            "Deine Schätzung",
            false,
            () -> Markup.replace(reply, Markdown.html(guess.reply())));
    for (int k = 0; k < guess.options().size(); k++) {
      options.addMarkup(String.valueOf(k), Markup.prose(guess.options().get(k)));
    }
    add(Boxes.span("level", "Was schätzt du?"), Markup.markdown(guess.question()), options, reply);
  }
}
