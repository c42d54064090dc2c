package dev.colophon.textpattern;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.InputException;
import dev.colophon.Limits;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of a document that was parsed without DTDs or external entities. Names are local. */
final class XmlElement {
  // A PHP file that prints a blank line before the declaration is a common fault.
  private static final Pattern DECLARATION = Pattern.compile("\\A(\\s+)<\\?xml\\s[^>]*>");
  private static final Pattern HTML =
      Pattern.compile("(?i)\\s*<(!doctype\\s+)?(html|head|body|br|b|p|div|h1|pre)\\b");

  private final String name;
  private final Map<String, String> attributes;
  private final List<XmlElement> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(0);

  private XmlElement(XMLStreamReader xml) {
    name = xml.getLocalName();
    attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
  }

  /** Returns a document's root. A refusal gives the place, and never quotes the input. */
  static XmlElement parse(String document, Limits limits) {
    if (HTML.matcher(document).lookingAt()) {
      throw new InputException("expected an Atom feed or JSON, but found HTML");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Matcher late = DECLARATION.matcher(document);
    String xml = late.lookingAt() ? late.group(1) + document.substring(late.end()) : document;
    // The JDK's parser reads through a DTD even when told not to use it, and prints what it
    // dislikes.
    int doctype = xml.indexOf("<!DOCTYPE");
    if (doctype >= 0 && !Pattern.compile("<\\w").matcher(xml).region(0, doctype).find()) {
      throw hasDtd();
    }
    try {
      return readTree(factory.createXMLStreamReader(new StringReader(xml)), limits);
    } catch (XMLStreamException e) {
      Location at = e.getLocation();
      throw new InputException(
          "the XML is cut off or not well formed"
              + (at == null
                  ? ""
                  : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber()));
    }
  }

  private static XmlElement readTree(XMLStreamReader xml, Limits limits) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>();
    XmlElement closed = null;
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.DTD -> throw hasDtd();
        case XMLStreamConstants.START_ELEMENT -> {
          if (open.size() >= limits.nestingDepth()) {
            throw new InputException(
                "the XML is nested deeper than the limit of " + limits.nestingDepth());
          }
          open.push(new XmlElement(xml));
        }
        case XMLStreamConstants.END_ELEMENT -> {
          closed = open.pop();
          if (!open.isEmpty()) {
            open.element().children.add(closed);
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!open.isEmpty()) {
            open.element().text.append(xml.getText());
          }
        }
        default -> {}
      }
    }
    return requireNonNull(closed);
  }

  private static InputException hasDtd() {
    return new InputException(
        "the XML has a DTD (DOCTYPE), which could name entities and is not read; remove it");
  }

  String name() {
    return name;
  }

  String text() {
    return text.toString();
  }

  Map<String, String> attributes() {
    return attributes;
  }

  List<XmlElement> children(String childName) {
    List<XmlElement> named = new ArrayList<>();
    for (XmlElement child : children) {
      if (child.name.equals(childName)) {
        named.add(child);
      }
    }
    return named;
  }

  /** Returns the first child of each name, for a mapping's paths to follow. */
  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    for (XmlElement child : children) {
      json.putIfAbsent(
          child.name, child.children.isEmpty() ? TextNode.valueOf(child.text()) : child.toJson());
    }
    return json;
  }
}
