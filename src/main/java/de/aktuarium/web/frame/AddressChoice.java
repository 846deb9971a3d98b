package de.aktuarium.web.frame;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Lets a teacher choose the address that pupils get, if the server has several, and warns if it has
 * none that their devices can reach. With exactly one, it shows nothing.
 */
public final class AddressChoice extends Div {
  /**
   * @param onChoice runs after {@link SiteAddresses#rootForOthers} has taken the choice
   */
  public AddressChoice(SiteAddresses addresses, Runnable onChoice) {
    Map<String, String> roots = addresses.rootsForOthers();
    setVisible(roots.size() != 1);
    if (roots.isEmpty()) {
      add(
          Boxes.paragraph(
              "warning",
              "Andere Geräte erreichen diese Adresse nicht: Der Rechner ist in keinem Netzwerk, oder die Einstellung server.address lässt nur ihn selbst zu."));
    } else if (roots.size() > 1) {
      Map<String, String> options = new LinkedHashMap<>();
      roots.forEach((root, device) -> options.put(root, label(root, device)));
      Picker picker = new Picker(options);
      picker.setValue(addresses.rootForOthers());
      picker.addValueChangeListener(
          change -> {
            addresses.choose(change.getValue());
            onChoice.run();
          });
      add(
          picker.withLabel("Adresse für die Klasse"),
          Boxes.paragraph(
              "field-note",
              "Dieser Rechner hat mehrere Adressen. Wählen Sie die des Netzwerks, in dem die Geräte der Klasse sind. Sie gilt für QR-Code und Codekarten."));
    }
  }

  private static String label(String root, String device) {
    String host = root.replaceFirst("^\\w+://([^/]*).*", "$1");
    return device.isEmpty() ? host : host + " (" + device + ")";
  }
}
