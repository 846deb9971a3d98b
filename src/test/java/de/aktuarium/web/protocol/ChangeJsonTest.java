package de.aktuarium.web.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.ConstantPool;
import com.vaadin.flow.internal.change.NodeChange;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Vaadin's own encoding is the reference, so this fails if an upgrade changes the protocol. */
class ChangeJsonTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final UI ui = new UI();
  private final Set<String> kinds = new HashSet<>();

  @Test
  void writesEveryKindOfChangeAsVaadinDoes() throws IOException {
    Element box =
        new Element("div").setAttribute("title", "\"\\</script>\n\u0000\u2028 € \ud83d\ude00");
    box.setProperty("whole", 40)
        .setProperty("fraction", 0.1)
        .setProperty("flag", true)
        .setProperty("none", (String) null);
    box.setProperty("innerHTML", "<b>fett</b>").getStyle().set("--columns", "3");
    box.getClassList().addAll(List.of("a", "b"));
    box.addEventListener("keydown", event -> {}).setFilter("event.key === 'Enter'");
    Element list =
        new Element("ol").appendChild(new Element("li").setText("eins"), new Element("li"));
    ui.getElement().appendChild(box, list, new Element("p").setVisible(false));
    compare();

    box.removeAttribute("title").getClassList().remove("a");
    list.insertChild(1, new Element("li")).removeChild(0);
    compare();

    list.removeAllChildren();
    compare();

    assertThat(kinds)
        .contains(
            "NodeAttachChange",
            "NodeDetachChange",
            "MapPutChange",
            "MapRemoveChange",
            "ListAddChange",
            "ListRemoveChange",
            "ListClearChange");
  }

  @Test
  void takenChangesComeBeforeThoseThatVaadinStillFound() throws IOException {
    assertThat(
            QuickAnswers.merged(
                "{\"a\":1},{\"b\":2}", "for(;;);[{\"changes\":[{\"c\":3}],\"syncId\":4}]"))
        .isEqualTo("for(;;);[{\"changes\":[{\"a\":1},{\"b\":2},{\"c\":3}],\"syncId\":4}]");
    assertThat(QuickAnswers.merged("{\"a\":1}", "for(;;);[{\"syncId\":4}]"))
        .isEqualTo("for(;;);[{\"syncId\":4,\"changes\":[{\"a\":1}]}]");
  }

  @Test
  void anAnswerInLatin1MeansTheSame() throws IOException {
    String answer = "[\"5 € – Zinsfuß \\\\ 😀\"]";
    assertThat(QuickAnswers.inLatin1(answer))
        .isEqualTo("[\"5 \\u20ac \\u2013 Zinsfuß \\\\ \\ud83d\\ude00\"]");
    assertThat(JSON.readTree(QuickAnswers.inLatin1(answer))).isEqualTo(JSON.readTree(answer));
  }

  private void compare() throws IOException {
    List<NodeChange> changes = new ArrayList<>();
    ui.getInternals().getStateTree().collectChanges(changes::add);
    ConstantPool ours = new ConstantPool();
    ConstantPool vaadins = new ConstantPool();
    for (NodeChange change : changes) {
      StringWriter text = new StringWriter();
      try (JsonGenerator json = JSON.createGenerator(text)) {
        ChangeJson.write(change, ours, json);
      }
      assertThat(JSON.readTree(text.toString())).isEqualTo(change.toJson(vaadins));
      kinds.add(change.getClass().getSimpleName());
    }
    assertThat(ours.dumpConstants()).isEqualTo(vaadins.dumpConstants());
  }
}
