package de.aktuarium.web.present;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import de.aktuarium.classroom.remote.Remote;
import de.aktuarium.web.frame.AddressChoice;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.QrCode;
import java.util.Optional;

/** Over the slide, it shows the code for the second device, or that one is connected. */
final class PairingPanel extends Div {
  private final SiteAddresses addresses;
  private final Div content = new Div();
  private Optional<Remote> remote = Optional.empty();

  PairingPanel(SiteAddresses addresses, Runnable offerAnew, Runnable end) {
    this.addresses = addresses;
    addClassNames("panel", "pairing");
    getElement().setAttribute("role", "region").setAttribute("aria-label", "Fernbedienung");
    add(
        new H2("Fernbedienung"),
        content,
        new AddressChoice(addresses, () -> show(remote)),
        Boxes.div(
            "actions",
            Buttons.of("primary", "Schließen", () -> setVisible(false)),
            Buttons.once(Buttons.of("", "Neuer Code", offerAnew)),
            Buttons.of("", "Trennen", end)));
    setVisible(false);
  }

  /** It closes by itself when a device has connected, and when the pairing is over. */
  void show(Optional<Remote> now) {
    boolean wasWaiting = remote.flatMap(Remote::code).isPresent();
    if (now.isEmpty() || (wasWaiting && now.flatMap(Remote::code).isEmpty())) {
      setVisible(false);
    }
    remote = now;
    String root = addresses.rootForOthers();
    Markup.replace(
        content,
        now.flatMap(Remote::code)
            .map(
                code ->
                    QrCode.toCode(
                            "Scannen Sie den QR-Code mit Ihrem Tablet, oder öffnen Sie dort",
                            root + PairingView.ADDRESS,
                            "und geben Sie diesen Code ein:",
                            code)
                        .plus(
                            Markup.paragraph(
                                "remark", "Der Code gilt zehn Minuten und nur für ein Gerät.")))
            .orElse(
                Markup.paragraph(
                    "",
                    "Ein Gerät ist verbunden. Ist es nicht Ihres, tippen Sie auf „Neuer Code“.")));
  }
}
