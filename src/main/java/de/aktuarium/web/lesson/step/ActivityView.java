package de.aktuarium.web.lesson.step;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.progress.StepKeys;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;

/**
 * The frame of something to do. Until it is done or skipped, the theme hides the steps after it;
 * see frontend/steps.ts.
 */
abstract class ActivityView extends Div {
  final StepEntries steps;
  final String id;
  private final Div foot = Boxes.div("actions activity-foot");
  private final NativeButton skip =
      Buttons.inBrowser("quiet skip-step", "Überspringen", "skip-step");
  private final Span status = Boxes.span("status", "");
  private boolean done;
  private boolean skipped;

  ActivityView(Block.Activity activity, String label, StepEntries steps) {
    this.steps = steps;
    id = activity.id();
    addClassNames("panel", "activity", "loading");
    getElement().setAttribute("data-step", id).setAttribute("tabindex", "-1");
    status.getElement().setAttribute("role", "status");
    skip.getElement().addEventListener("change", event -> skip(true));
    foot.add(skip);
    add(Boxes.div("activity-head", Boxes.span("level", label), status), foot);
    steps.onLoad(this::load);
  }

  /** Shows what was entered earlier, and binds the controls. */
  abstract void restore(String entered);

  /** What its status says once it is done. */
  abstract String praise();

  /** The activity has been done, now or earlier. */
  void close() {}

  /**
   * The learner goes on without it.
   *
   * @param justNow false when the page is opened again
   */
  void showSolution(boolean justNow) {}

  /** Above the buttons. */
  final void addContent(Component... parts) {
    for (Component part : parts) {
      addComponentAtIndex(indexOf(foot), part);
    }
  }

  final void addButton(NativeButton button) {
    foot.addComponentAsFirst(button);
  }

  /** For an activity so tall that its head may be out of view when it is done. */
  final void moveStatusToFoot() {
    status.setClassName("reached");
    add(status);
  }

  final boolean isOpen() {
    return !done && !skipped;
  }

  final void finish() {
    if (!done) {
      done = true;
      steps.markDone(id);
      Icon.CHECK.before(status).setText(praise());
      getElement().setAttribute("data-done", true);
      close();
    }
  }

  /** For when the control that has the focus goes away. */
  final void keepFocus() {
    getElement()
        .executeJs(
            "if (this.contains(document.activeElement) || document.activeElement === document.body) this.focus({preventScroll: true})");
  }

  private void load() {
    skipped = !steps.text(id + StepKeys.SKIPPED).isEmpty();
    restore(steps.text(id));
    steps.bind(skip, id + StepKeys.SKIPPED);
    if (steps.isDone(id)) {
      finish();
    } else if (skipped) {
      skip(false);
    }
    removeClassName("loading");
  }

  private void skip(boolean justNow) {
    skipped = true;
    getElement().setAttribute("data-passed", true);
    if (!done) {
      showSolution(justNow);
    }
  }
}
