package de.aktuarium.web.calculator;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** HTML that follows once a slider rests; see frontend/settled.ts. */
@Tag("akt-settled")
@JsModule("./settled.ts")
final class Settled extends Component {
  void show(String html) {
    getElement().setAttribute("markup", html);
  }
}
