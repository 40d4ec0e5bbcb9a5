package dev.steertune.levels.internal.tiled;

import dev.steertune.simulator.InputException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads Tiled's XML. Old maps name a DTD on the web, which is allowed and never fetched. */
final class TiledXmlParser {
    private static final Set<String> HOLD_CELLS = Set.of("data", "chunk");

    private TiledXmlParser() {}

    static TiledElement read(Path file, String text, SizeLimits limits) {
        int entity = text.indexOf("<!ENTITY");
        if (entity >= 0) {
            throw new InputException(
                    file + ":" + text.substring(0, entity + 1).lines().count()
                            + ": this declares an XML entity, which could read other files or fill the memory;"
                            + " Tiled writes none, so remove the DOCTYPE");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The text is decoded already, and without its declaration it may start with blank lines.
        String body = text.replaceFirst("^(\\s*+)<\\?xml .*?\\?>", "$1");
        try {
            return tree(file, factory.createXMLStreamReader(new StringReader(body)), limits);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InputException(
                    file + ":" + line + ": this is not well-formed XML (" + problem + "); save it from Tiled again", e);
        }
    }

    private static TiledElement tree(Path file, XMLStreamReader xml, SizeLimits limits) throws XMLStreamException {
        TiledElement document = new TiledElement(file, 1, "");
        Deque<TiledElement> open = new ArrayDeque<>();
        open.push(document);
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    TiledElement element = start(file, xml);
                    limits.count(1L + element.attributes.size());
                    if (open.size() > TiledElement.MAX_DEPTH) {
                        throw element.error(
                                "elements nest more than " + TiledElement.MAX_DEPTH + " deep; flatten them");
                    }
                    open.push(element);
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    TiledElement element = open.pop();
                    if (element.tag.equals("tile") && HOLD_CELLS.contains(open.element().tag)) {
                        // The oldest encoding has an element for each cell, which as text takes far less room.
                        open.element()
                                .text
                                .append(element.has("gid") ? element.get("gid") : "0")
                                .append(',');
                        limits.count(-1L - element.attributes.size());
                    } else if (element.tag.equals("properties")) {
                        open.element().children.addAll(element.children);
                    } else {
                        open.element().children.add(element);
                    }
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.element().text.append(xml.getText());
                default -> {}
            }
        }
        return document.children.isEmpty() ? document : document.children.get(0);
    }

    private static TiledElement start(Path file, XMLStreamReader xml) {
        TiledElement element = new TiledElement(
                file, xml.getLocation().getLineNumber(), xml.getLocalName().toLowerCase(Locale.ROOT));
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.attributes.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
        }
        return element;
    }
}
