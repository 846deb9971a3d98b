package de.aktuarium.web.session;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.nodefeature.ElementChildrenList;
import com.vaadin.flow.internal.nodefeature.StateNodeNodeList;
import com.vaadin.flow.internal.nodefeature.VirtualChildrenList;
import de.aktuarium.web.protocol.LastAnswer;
import java.util.List;

/**
 * An estimate of the heap that one tab holds: its nodes, the texts of its largest answer, and what
 * was pasted into it. Reading the texts themselves would make Vaadin track each of them.
 */
final class TabWeight {
  private static final int BYTES_OF_A_NODE = 500;

  /** Counting walks the whole page, so it waits for a new page or for so many characters sent. */
  private static final int SENT_BETWEEN_COUNTS = 50_000;

  /** Typing replaces a field's text and adds up to little. */
  private static final int SHORTEST_PASTE = 10_000;

  private static final List<Class<? extends StateNodeNodeList>> CHILDREN =
      List.of(ElementChildrenList.class, VirtualChildrenList.class);

  private int nodes;
  private long sentSinceCount = SENT_BETWEEN_COUNTS;
  private long largestAnswer;
  private long pasted;
  private long lastUse = System.nanoTime();

  private TabWeight() {}

  static TabWeight of(UI ui) {
    TabWeight known = ComponentUtil.getData(ui, TabWeight.class);
    if (known != null) {
      return known;
    }
    TabWeight fresh = new TabWeight();
    ComponentUtil.setData(ui, TabWeight.class, fresh);
    ui.addAfterNavigationListener(navigation -> fresh.startAfresh());
    return fresh;
  }

  private void startAfresh() {
    sentSinceCount = SENT_BETWEEN_COUNTS;
    largestAnswer = 0;
    pasted = 0;
  }

  void noteRequest(UI ui, int bodyBytes) {
    lastUse = System.nanoTime();
    pasted += bodyBytes >= SHORTEST_PASTE ? bodyBytes : 0;
    int answer = LastAnswer.length(ui);
    largestAnswer = Math.max(largestAnswer, answer);
    sentSinceCount += answer;
    if (sentSinceCount >= SENT_BETWEEN_COUNTS) {
      sentSinceCount = 0;
      nodes = count(ui.getElement().getNode());
    }
  }

  /** Vaadin's own walk searches every attribute for nodes too, which costs far more. */
  private static int count(StateNode node) {
    int count = 1;
    for (Class<? extends StateNodeNodeList> kind : CHILDREN) {
      if (node.hasFeature(kind)) {
        count += node.getFeatureIfInitialized(kind).map(TabWeight::countAll).orElse(0);
      }
    }
    return count;
  }

  private static int countAll(StateNodeNodeList children) {
    int[] count = {0};
    children.forEachChild(child -> count[0] += count(child));
    return count[0];
  }

  long lastUse() {
    return lastUse;
  }

  long bytes() {
    return (long) BYTES_OF_A_NODE * nodes + Character.BYTES * (largestAnswer + pasted);
  }
}
