package de.aktuarium.web.ui.form;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import de.aktuarium.web.ui.Notice;
import java.time.Duration;
import java.util.UUID;
import java.util.function.BiConsumer;

/** A button that sends one file to the server; see frontend/elements/file-button.ts. */
@Tag("akt-file-button")
public final class FileButton extends Component {
  /**
   * Files between their upload and their event. Shared and bounded, as the event may never come.
   */
  private static final Cache<UUID, byte[]> RECEIVED =
      Caffeine.newBuilder()
          .maximumWeight(100_000_000)
          .<UUID, byte[]>weigher((button, bytes) -> bytes.length)
          .expireAfterWrite(Duration.ofMinutes(1))
          .build();

  private final UUID key = UUID.randomUUID();

  /**
   * @param onFile gets the file's name and its bytes, of which there are at most {@code maxBytes} +
   *     1
   */
  public FileButton(String text, int maxBytes, BiConsumer<String, byte[]> onFile) {
    getElement().setAttribute("label", text).setAttribute("max-bytes", String.valueOf(maxBytes));
    getElement()
        .setAttribute(
            "target",
            (ElementRequestHandler)
                (request, response, session, owner) ->
                    RECEIVED.put(key, request.getInputStream().readNBytes(maxBytes + 1)));
    getElement()
        .addEventListener(
            "file-sent",
            event -> {
              byte[] bytes = RECEIVED.asMap().remove(key);
              if (bytes == null) {
                Notice.show("Die Datei kam nicht an. Bitte noch einmal versuchen.");
              } else {
                onFile.accept(event.getEventData().path("event.detail").asString(""), bytes);
              }
            })
        .addEventData("event.detail");
  }
}
