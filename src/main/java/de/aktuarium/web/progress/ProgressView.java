package de.aktuarium.web.progress;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.SitePage;

@AnonymousAllowed
@Route(value = "fortschritt", layout = SiteFrame.class)
public class ProgressView extends SitePage {
  ProgressView() {
    if (SelfStudy.isInAccount()) {
      begin(
          "Dein Fortschritt",
          "Du bist in einer Klasse angemeldet. Dein Fortschritt liegt auf dem Server und folgt dir mit deinem persönlichen Code auf jedes Gerät.");
      return;
    }
    begin(
        "Dein Fortschritt",
        "Du brauchst kein Konto. Der Browser merkt sich, was du gelesen, gelöst und angefangen hast.");
    add(
        Markup.markdown(
            ProgressFile.WARNING
                + """
        \s

        - **Sichern** legt alles in eine Datei. Bewahre sie auf, oder nimm sie auf ein anderes Gerät mit.
        - **Laden** ergänzt dieses Gerät um den Stand aus einer Datei. Gibt es etwas doppelt, gilt das Neuere.
        - **Löschen** entfernt alles aus diesem Browser. Tu das, bevor du ein geteiltes Gerät abgibst.
        """),
        new ProgressFile());
  }
}
