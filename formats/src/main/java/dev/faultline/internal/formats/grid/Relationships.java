package dev.faultline.internal.formats.grid;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** The parts that one part of an Office file refers to. Links that leave the file are ignored. */
final class Relationships {
  private final Map<String, String> byId = new HashMap<>();
  private final Map<String, String> byKind = new HashMap<>();

  /** The relationships of a part, or with an empty name those of the file itself. */
  Relationships(Archive archive, String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    if (!archive.has(list)) {
      return;
    }
    try (Xml xml = archive.xml(list)) {
      while (xml.next()) {
        if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          String target = resolve(folder, xml.attribute("Target"));
          String type = xml.attribute("Type");
          if (archive.has(target)) {
            byId.put(xml.attribute("Id"), target);
            byKind.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), target);
          }
        }
      }
    }
  }

  Optional<String> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** By the last word of the type, which strict and transitional files have in common. */
  Optional<String> ofKind(String kind) {
    return Optional.ofNullable(byKind.get(kind));
  }

  private static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step.replace("%20", " "));
      }
    }
    return String.join("/", path);
  }
}
