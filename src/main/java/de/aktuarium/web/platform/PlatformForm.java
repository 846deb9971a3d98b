package de.aktuarium.web.platform;

import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.data.binder.ValueContext;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.platform.Platform;
import de.aktuarium.classroom.platform.PlatformUrls;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.TextBox;
import java.util.Optional;
import java.util.function.Consumer;

/** A platform's six values, as Moodle lists them under a tool's configuration details. */
final class PlatformForm extends Form {
  private final FormBinder<Platform> binder = new FormBinder<>(Platform.class);

  PlatformForm(Optional<Platform> start, String button, Consumer<Platform> save) {
    bind(
        "Plattform-ID (Issuer)",
        "issuer",
        FormBinder.name("Die Plattform-ID", Platform.MAX_LENGTH),
        start.isPresent());
    bind(
        "Client-ID",
        "clientId",
        FormBinder.name("Die Client-ID", Platform.MAX_LENGTH),
        start.isPresent());
    bind(
        "Deployment-ID (mehrere mit Komma)",
        "deploymentId",
        FormBinder.name("Die Deployment-ID", Platform.MAX_LENGTH),
        false);
    bind("Adresse der Schlüssel (Keyset)", "keysetUrl", PlatformForm::checkUrl, false);
    bind("Adresse für Zugriffstoken", "tokenUrl", PlatformForm::checkUrl, false);
    bind("Adresse für die Anmeldung (Authentifizierung)", "authUrl", PlatformForm::checkUrl, false);
    start.ifPresent(binder::readRecord);
    submit(button, () -> save.accept(binder.read()));
  }

  /**
   * @param fixed for what makes it this platform, with its classes
   */
  private void bind(String label, String component, Validator<String> validator, boolean fixed) {
    TextBox box = field(label, TextBox.forInput("text", "off"));
    binder.forField(box).withValidator(validator).bind(component);
    box.getElement().setAttribute("readonly", fixed);
  }

  private static ValidationResult checkUrl(String text, ValueContext context) {
    try {
      PlatformUrls.checked(text, "Das");
      return ValidationResult.ok();
    } catch (Rejection rejection) {
      return ValidationResult.error(rejection.getMessage());
    }
  }
}
