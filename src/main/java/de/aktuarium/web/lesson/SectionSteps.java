package de.aktuarium.web.lesson;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.course.lesson.Block;
import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.progress.SelfStudy;
import de.aktuarium.web.progress.StepEntries;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.List;

/**
 * A section's blocks in steps, each of which ends in an activity. They appear one by one, or all at
 * once.
 */
final class SectionSteps extends Div {
  private static final String YES = "yes";

  private final StepEntries entries;
  private final String entry;

  /** Not while the section is only looked up, since that leaves no trace. */
  private boolean remembers;

  private final NativeButton toggle = Buttons.of("quiet show-all", "", this::toggle);

  /**
   * @param whole whether to show everything, unless the learner has asked for steps on this visit
   */
  SectionSteps(Lesson.Section section, BlockViews views, boolean whole) {
    entries = views.steps();
    entry = "_all." + section.id();
    addClassName("steps");
    List<Block> blocks = section.blocks();
    int start = 0;
    for (int end = 1; end <= blocks.size(); end++) {
      if (end == blocks.size() || blocks.get(end - 1) instanceof Block.Activity) {
        add(
            Boxes.div(
                "step", views.of(section, blocks.subList(start, end)).toArray(Component[]::new)));
        start = end;
      }
    }
    toggle.setVisible(section.blocks(Block.Activity.class).findAny().isPresent());
    show(whole);
  }

  /** Switches between the two ways. */
  NativeButton toggleButton() {
    return toggle;
  }

  void adaptTo(SelfStudy.Visit visit) {
    remembers = true;
    if (visit == SelfStudy.Visit.CONTINUED && !entries.text(entry).isEmpty()) {
      show(entries.text(entry).equals(YES));
    } else if (visit == SelfStudy.Visit.RETURN || hasClassName("whole")) {
      keep(true);
    }
  }

  private void keep(boolean whole) {
    show(whole);
    if (remembers && toggle.isVisible()) {
      entries.write(entry, whole ? YES : "no");
    }
  }

  private void toggle() {
    keep(!hasClassName("whole"));
  }

  private void show(boolean whole) {
    setClassName("whole", whole);
    toggle.setText(whole ? "Nach und nach zeigen" : "Alles zeigen");
  }
}
