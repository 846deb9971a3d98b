package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** Lets the teacher put the code or the experiment on the projector, and switch names on. */
final class ScreenChoice extends Div {
  private final Map<LessonState.Screen, NativeButton> screens =
      new EnumMap<>(LessonState.Screen.class);
  private final NativeButton names;
  private LessonState state;

  ScreenChoice(LessonState first, Consumer<LessonCommand> steer) {
    state = first;
    Div buttons = Boxes.div("actions");
    for (LessonState.Screen screen : LessonState.Screen.values()) {
      String text =
          switch (screen) {
            case CODE -> "Code";
            case SLIDE -> "Lektion";
            case POOL -> ExperimentMarkup.NAME;
          };
      screens.put(screen, Buttons.of("", text, () -> steer.accept(new LessonCommand.Show(screen))));
      buttons.add(screens.get(screen));
    }
    names =
        Buttons.once(
            Buttons.of(
                "",
                "Namen bei den Antworten zeigen",
                () -> steer.accept(new LessonCommand.ShowNames(!state.names()))));
    add(new H2("Am Beamer"), buttons, Boxes.div("actions", names));
  }

  void show(LessonState shown) {
    state = shown;
    screens.forEach((screen, button) -> Buttons.pressed(button, screen == state.screen()));
    Buttons.pressed(names, state.names());
  }
}
