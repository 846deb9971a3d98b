package de.aktuarium.web.lesson.step;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Goal;
import de.aktuarium.notation.NotationException;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.Map;

/** A goal above whatever it is to be reached in, with its hint. */
abstract class GoalView extends ActivityView {
  private final Goal goal;

  GoalView(Block.Activity activity, Goal goal, StepEntries steps) {
    super(activity, "Probier es aus", steps);
    this.goal = goal;
    addClassName("goal");
    moveStatusToFoot();
    addContent(Markup.markdown(goal.ask()), Buttons.fullScreen());
    if (!goal.hint().isEmpty()) {
      NativeButton hint = Boxes.styled(new NativeButton("Tipp"), "button quiet");
      hint.addClickListener(
          click -> {
            hint.setVisible(false);
            Div text = Boxes.div("hint until-done", Markup.markdown(goal.hint()));
            addContent(text);
            text.getElement().setAttribute("tabindex", "-1").callJsFunction("focus");
          });
      addButton(hint);
    }
  }

  final void check(Map<String, ?> inputs, Map<String, Double> results) {
    try {
      if (isOpen() && goal.isReached(inputs, results)) {
        finish();
      }
    } catch (NotationException notComputable) {
      // A condition that cannot be computed for these inputs is not met.
    }
  }

  @Override
  final String praise() {
    return "geschafft";
  }
}
