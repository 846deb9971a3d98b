package de.aktuarium.web.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateTree;
import com.vaadin.flow.internal.change.NodeAttachChange;
import com.vaadin.flow.internal.change.NodeChange;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.ServerRpcHandler;
import com.vaadin.flow.server.communication.UidlRequestHandler;
import com.vaadin.flow.shared.JsonConstants;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpHeaders;

/**
 * Takes the page's changes before Vaadin writes its answer, and puts them into that answer with
 * {@link ChangeJson}. Refusals, repeated messages and resynchronising stay Vaadin's alone.
 */
@org.springframework.stereotype.Component
class QuickAnswers extends UidlRequestHandler implements VaadinServiceInitListener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String OPENING = "for(;;);[";

  /** One "€" or "–" would double the memory of the whole answer. */
  private static final int LAST_OF_LATIN_1 = 0xFF;

  /** What Vaadin has not written because it was taken. */
  private record Taken(UI ui, String changes) {}

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.addRequestHandler(this);
  }

  /** As Vaadin's, which takes 200 KB of buffers to read the shortest message. */
  @Override
  public boolean handleRequest(
      VaadinSession session, VaadinRequest request, VaadinResponse response) throws IOException {
    if (!canHandleRequest(request)) {
      return false;
    }
    String body = bodyOf(request);
    Optional<ResponseWriter> answer;
    session.lock();
    try {
      answer = synchronizedHandleRequest(session, request, response, body);
    } finally {
      session.unlock();
    }
    if (answer.isPresent()) {
      answer.get().writeResponse();
    }
    return answer.isPresent();
  }

  private static String bodyOf(VaadinRequest request) throws IOException {
    int length = request.getContentLength();
    InputStream body = request.getInputStream();
    return new String(
        length < 0 ? body.readAllBytes() : body.readNBytes(length), StandardCharsets.UTF_8);
  }

  @Override
  protected ServerRpcHandler createRpcHandler() {
    return new ServerRpcHandler() {
      @Override
      public void handleRpc(UI ui, String message, VaadinRequest request)
          throws InvalidUIDLSecurityKeyException {
        renewDirtyNodes(ui.getInternals().getStateTree());
        try {
          super.handleRpc(ui, message, request);
        } catch (ClientResentPayloadException again) {
          LastAnswer.unpack(ui);
          throw again;
        }
        request.setAttribute(Taken.class.getName(), new Taken(ui, write(ui)));
      }
    };
  }

  /**
   * Vaadin's empty set has waited long enough to count as old, and whatever this message puts into
   * it would stay until a full collection. Collecting nothing starts a new one.
   */
  private static void renewDirtyNodes(StateTree tree) {
    if (!tree.hasDirtyNodes()) {
      tree.collectChanges(none -> {});
    }
  }

  @Override
  public Optional<ResponseWriter> synchronizedHandleRequest(
      VaadinSession session, VaadinRequest request, VaadinResponse response, String body)
      throws IOException {
    Optional<ResponseWriter> vaadins =
        super.synchronizedHandleRequest(session, request, response, body);
    if (!(request.getAttribute(Taken.class.getName()) instanceof Taken taken)
        || taken.changes().isEmpty()) {
      return vaadins;
    }
    String answer =
        merged(taken.changes(), inLatin1(taken.ui().getInternals().getLastRequestResponse()));
    Optional<byte[]> packed =
        LastAnswer.keep(taken.ui(), answer)
            .filter(
                bytes ->
                    Packing.accepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING))
                        .contains(Packing.GZIP));
    return Optional.of(
        packed.isPresent()
            ? () -> sendPacked(packed.get(), response)
            : () -> commitJsonResponse(response, answer));
  }

  private static void sendPacked(byte[] packed, VaadinResponse response) throws IOException {
    response.setContentType(JsonConstants.JSON_CONTENT_TYPE);
    response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
    response.setHeader(HttpHeaders.CONTENT_ENCODING, Packing.GZIP);
    response.setContentLength(packed.length);
    response.getOutputStream().write(packed);
  }

  static String inLatin1(String json) {
    StringBuilder escaped = new StringBuilder(json.length());
    for (int k = 0; k < json.length(); k++) {
      char character = json.charAt(k);
      if (character > LAST_OF_LATIN_1) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(character));
      } else {
        escaped.append(character);
      }
    }
    return escaped.toString();
  }

  /** Another thread may have changed the page since, so Vaadin's answer can hold later changes. */
  static String merged(String changes, String answer) throws IOException {
    if (!answer.contains("\"changes\":")) {
      return answer.substring(0, answer.length() - "}]".length())
          + ",\"changes\":["
          + changes
          + "]}]";
    }
    ObjectNode message =
        (ObjectNode) JSON.readTree(answer.substring(OPENING.length(), answer.length() - 1));
    message.withArrayProperty("changes").insert(0, message.rawValueNode(new RawValue(changes)));
    return OPENING + JSON.writeValueAsString(message) + "]";
  }

  /** The changes with commas between them, after the steps that Vaadin takes before it writes. */
  private static String write(UI ui) {
    ui.getSession().getService().runPendingAccessTasks(ui.getSession());
    StateTree tree = ui.getInternals().getStateTree();
    tree.runExecutionsBeforeClientResponse();
    StringWriter text = new StringWriter();
    Set<Class<? extends Component>> attached = new LinkedHashSet<>();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.setHighestNonEscapedChar(LAST_OF_LATIN_1);
      json.setRootValueSeparator(new SerializedString(","));
      List<NodeChange> changes = new ArrayList<>();
      tree.collectChanges(changes::add);
      for (NodeChange change : changes) {
        if (change instanceof NodeAttachChange
            && change.getNode().hasFeature(ComponentMapping.class)) {
          ComponentMapping.getComponent(change.getNode())
              .ifPresent(component -> note(component, attached));
        }
        ChangeJson.write(change, ui.getInternals().getConstantPool(), json);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    attached.forEach(ui.getInternals()::addComponentDependencies);
    return text.toString();
  }

  private static void note(Component component, Set<Class<? extends Component>> attached) {
    attached.add(component.getClass());
    if (component instanceof Composite<?> composite) {
      note(composite.getContent(), attached);
    }
  }
}
