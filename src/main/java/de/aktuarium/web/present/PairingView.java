package de.aktuarium.web.present;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.remote.Remotes;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;

/**
 * Where the projector's QR code leads. Only the button uses the code up, so that a link's preview
 * cannot.
 */
@AnonymousAllowed
@Route(value = PairingView.ADDRESS, layout = SiteFrame.class)
public class PairingView extends SitePage implements BeforeEnterObserver {
  static final String ADDRESS = "fernbedienung";

  private final Remotes remotes;

  PairingView(Remotes remotes) {
    this.remotes = remotes;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    begin(
        "Fernbedienung",
        "Steuern Sie eine Präsentation von diesem Gerät aus. Den Code zeigt der Beamer unter „Fernbedienung“.");
    Form form = new Form();
    TextBox field = form.field("Code", TextBox.forCode());
    field.setValue(PageAddress.query(event).getOrDefault("code", ""));
    SingleField code = new SingleField(field, FormBinder.required("Der Code fehlt noch."));
    form.submit(
        "Verbinden",
        () ->
            code.submit(
                text ->
                    UI.getCurrent()
                        .navigate(
                            RemoteView.class,
                            PageAddress.withId(remotes.connect(text, SignInCookie.origin())))));
    add(Boxes.div("panel narrow", form));
  }
}
