package de.aktuarium.web.present;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.H1;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.Map;

/**
 * The projector's screen: a title, one slide that is sized to fit, and a bar. See
 * frontend/present/stage.ts.
 */
@Tag("akt-stage")
public final class Stage extends Component implements HasComponents {
  private final H1 title = new H1();
  private final SlideHolder holder;

  /**
   * @param bar the controls at the lower edge, such as {@link SlideControls}
   */
  public Stage(SlideViews views, Component... bar) {
    holder = new SlideHolder(views);
    add(title, holder, Buttons.projectorBar(bar));
  }

  /**
   * @param query the address's setting for the slide's calculator; empty after a move
   */
  public SlideView show(SlideState state, Map<String, String> query) {
    setHeading(state.slide().section().title());
    return holder.show(state, query);
  }

  /** Shows something that is no slide of the lesson, until the next slide is shown. */
  public void showInstead(Component other) {
    holder.showInstead(other);
  }

  public void setHeading(String heading) {
    Boxes.replaceText(title, heading);
  }
}
