package de.aktuarium.web.frame;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.SitePage;
import jakarta.servlet.http.HttpServletResponse;

/** For a page that a service refuses to prepare, and says why. */
@AnonymousAllowed
@ParentLayout(SiteFrame.class)
public class RejectedView extends SitePage implements HasErrorParameter<Rejection> {
  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Rejection> error) {
    begin("Das geht nicht", error.getException().getMessage());
    add(Buttons.inBrowser("primary", "Zurück", "back"));
    return HttpServletResponse.SC_CONFLICT;
  }
}
