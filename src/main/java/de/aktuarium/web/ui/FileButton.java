package de.aktuarium.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;

/** A button that sends one file to the server; see frontend/file-button.ts. */
@Tag("akt-file-button")
@JsModule("./file-button.ts")
public final class FileButton extends Component {
  private final AtomicReference<byte[]> received = new AtomicReference<>(new byte[0]);

  /**
   * @param onFile gets the file's name and its bytes, of which there are at most {@code mostBytes}
   *     + 1
   */
  public FileButton(String text, int mostBytes, BiConsumer<String, byte[]> onFile) {
    getElement().setAttribute("label", text).setAttribute("most-bytes", String.valueOf(mostBytes));
    getElement()
        .setAttribute(
            "target",
            (ElementRequestHandler)
                (request, response, session, owner) ->
                    received.set(request.getInputStream().readNBytes(mostBytes + 1)));
    getElement()
        .addEventListener(
            "file-sent",
            event ->
                onFile.accept(
                    event.getEventData().getString("event.detail"),
                    received.getAndSet(new byte[0])))
        .addEventData("event.detail");
  }
}
