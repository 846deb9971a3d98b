package de.aktuarium.web.ui.form;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.notation.Unit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormTest {
  public record Order(String name, int copies) {}

  private final List<Object> sent = new ArrayList<>();
  private Form form;
  private TextBox name;
  private NumberField copies;

  @BeforeEach
  void open() {
    MockVaadin.setup();
    form = new Form();
    name = form.field("Name", TextBox.forInput("text", "off"));
    UI.getCurrent().add(form);
  }

  @AfterEach
  void close() {
    MockVaadin.tearDown();
  }

  private void bindOrder() {
    copies = form.include(new NumberField("Anzahl", Unit.NUMBER));
    FormBinder<Order> binder = new FormBinder<>(Order.class);
    binder.forField(name).withValidator(FormBinder.name("Der Name", 5)).bind("name");
    binder.forField(copies.box()).withConverter(copies.wholeBetween(1, 40)).bind("copies");
    form.submit("Senden", () -> sent.add(binder.read()));
  }

  private void send() {
    _click(_get(form, NativeButton.class));
  }

  /** The message that a screen reader gives for the control. */
  private String messageAt(TextBox box) {
    String id = box.getElement().getAttribute("aria-describedby");
    return id == null
        ? ""
        : _get(form, Component.class, spec -> spec.withId(id)).getElement().getText();
  }

  @Test
  void everyFaultShowsAtItsFieldAndTheTextStays() {
    bindOrder();
    _setValue(name, "Adelheid");
    _setValue(copies.box(), "41");
    assertThat(messageAt(name)).as("while typing").isEmpty();
    send();
    assertThat(sent).isEmpty();
    assertThat(messageAt(name)).isEqualTo("Der Name darf höchstens 5 Zeichen haben.");
    assertThat(messageAt(copies.box())).startsWith("Erlaubt sind").contains("40");
    assertThat(name.getElement().getAttribute("aria-invalid")).isEqualTo("true");
    assertThat(name.getValue()).isEqualTo("Adelheid");
    assertThat(copies.box().getValue()).isEqualTo("41");
  }

  @Test
  void aMendedFormIsSentAndShowsNoFault() {
    bindOrder();
    send();
    send();
    assertThat(_find(form, FieldFault.class)).hasSize(1);
    _setValue(name, "Ada");
    _setValue(copies.box(), "3*4");
    send();
    assertThat(sent).containsExactly(new Order("Ada", 12));
    assertThat(_find(form, FieldFault.class)).isEmpty();
    assertThat(name.getElement().hasAttribute("aria-invalid")).isFalse();
    assertThat(copies.box().getValue()).isEqualTo("3*4");
    assertThat(messageAt(copies.box())).isEqualTo("Gelesen als 12");
  }

  @Test
  void aServicesRefusalShowsAtASingleFieldUntilItIsMended() {
    SingleField field = new SingleField(name, FormBinder.required("Der Name fehlt noch."));
    form.submit(
        "Senden",
        () ->
            field.submit(
                text -> {
                  if (text.equals("Ada")) {
                    throw new Rejection("Diesen Namen gibt es schon.");
                  }
                  sent.add(text);
                }));
    send();
    assertThat(messageAt(name)).isEqualTo("Der Name fehlt noch.");
    _setValue(name, "Ada");
    send();
    assertThat(messageAt(name)).isEqualTo("Diesen Namen gibt es schon.");
    assertThat(form.getElement().getTextRecursively()).containsOnlyOnce("gibt es schon");
    _setValue(name, "Ben");
    send();
    assertThat(messageAt(name)).isEmpty();
    assertThat(sent).containsExactly("Ben");
  }

  @Test
  void aRefusalAboutNoFieldShowsAboveTheButton() {
    form.submit(
        "Senden",
        () -> {
          throw new Rejection("Zu viele Versuche.");
        });
    _setValue(name, "Ada");
    send();
    assertThat(_get(form, Paragraph.class).getText()).isEqualTo("Zu viele Versuche.");
    assertThat(name.getValue()).isEqualTo("Ada");
  }

  @Test
  void aFormThatHasLeftThePageIsNotSentAgain() {
    form.submit(
        "Senden",
        () -> {
          sent.add("einmal");
          form.removeFromParent();
        });
    NativeButton button = _get(form, NativeButton.class);
    ComponentUtil.fireEvent(button, new ClickEvent<>(button));
    ComponentUtil.fireEvent(button, new ClickEvent<>(button));
    assertThat(sent).containsExactly("einmal");
  }
}
