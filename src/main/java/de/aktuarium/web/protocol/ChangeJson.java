package de.aktuarium.web.protocol;

import com.fasterxml.jackson.core.JsonGenerator;
import com.vaadin.flow.internal.ConstantPool;
import com.vaadin.flow.internal.ConstantPoolKey;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.change.ListAddChange;
import com.vaadin.flow.internal.change.ListClearChange;
import com.vaadin.flow.internal.change.ListRemoveChange;
import com.vaadin.flow.internal.change.MapPutChange;
import com.vaadin.flow.internal.change.MapRemoveChange;
import com.vaadin.flow.internal.change.NodeAttachChange;
import com.vaadin.flow.internal.change.NodeChange;
import com.vaadin.flow.internal.change.NodeDetachChange;
import com.vaadin.flow.internal.change.NodeFeatureChange;
import com.vaadin.flow.internal.nodefeature.NodeFeatureRegistry;
import java.io.IOException;

/**
 * Writes a change of the page as {@link NodeChange#toJson} would, which builds it in one JSON
 * library, prints it, and parses it with another. Rare kinds are still left to that.
 */
final class ChangeJson {
  private ChangeJson() {}

  static void write(NodeChange change, ConstantPool constants, JsonGenerator json)
      throws IOException {
    if (change instanceof NodeAttachChange) {
      begin(change, "attach", json);
    } else if (change instanceof NodeDetachChange) {
      begin(change, "detach", json);
    } else if (change instanceof ListClearChange) {
      begin(change, "clear", json);
    } else if (change instanceof MapRemoveChange removal) {
      begin(change, "remove", json);
      json.writeStringField("key", removal.getKey());
    } else if (change instanceof ListRemoveChange<?> removal) {
      begin(change, "splice", json);
      json.writeNumberField("index", removal.getIndex());
      json.writeNumberField("remove", 1);
    } else if (change instanceof MapPutChange put && put.getValue() instanceof String text) {
      beginPut(put, json).writeString(text);
    } else if (change instanceof MapPutChange put && put.getValue() instanceof Boolean flag) {
      beginPut(put, json).writeBoolean(flag);
    } else if (change instanceof MapPutChange put
        && put.getValue() instanceof ConstantPoolKey key) {
      beginPut(put, json).writeString(constants.getConstantId(key));
    } else if (change instanceof ListAddChange<?> add && holdsOnly(StateNode.class, add)) {
      beginAdd(add, "addNodes", json);
      for (Object node : add.getNewItems()) {
        json.writeNumber(((StateNode) node).getId());
      }
      json.writeEndArray();
    } else if (change instanceof ListAddChange<?> add && holdsOnly(String.class, add)) {
      beginAdd(add, "add", json);
      for (Object text : add.getNewItems()) {
        json.writeString((String) text);
      }
      json.writeEndArray();
    } else {
      json.writeTree(change.toJson(constants));
      return;
    }
    json.writeEndObject();
  }

  private static boolean holdsOnly(Class<?> type, ListAddChange<?> add) {
    for (Object item : add.getNewItems()) {
      if (!type.isInstance(item)) {
        return false;
      }
    }
    return !add.isEmpty();
  }

  private static void begin(NodeChange change, String type, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("node", change.getNode().getId());
    json.writeStringField("type", type);
    if (change instanceof NodeFeatureChange ofFeature) {
      json.writeNumberField("feat", NodeFeatureRegistry.getId(ofFeature.getFeature()));
    }
  }

  private static JsonGenerator beginPut(MapPutChange put, JsonGenerator json) throws IOException {
    begin(put, "put", json);
    json.writeStringField("key", put.getKey());
    json.writeFieldName("value");
    return json;
  }

  private static void beginAdd(ListAddChange<?> add, String field, JsonGenerator json)
      throws IOException {
    begin(add, "splice", json);
    json.writeNumberField("index", add.getIndex());
    json.writeArrayFieldStart(field);
  }
}
