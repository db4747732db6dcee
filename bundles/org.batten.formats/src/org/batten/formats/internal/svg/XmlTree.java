package org.batten.formats.internal.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.batten.formats.internal.reading.DocumentBuilder;
import org.batten.formats.internal.text.Encodings;
import org.batten.formats.internal.text.Escapes;
import org.batten.formats.internal.text.LenientReader;
import org.batten.formats.internal.text.Limits;
import org.batten.model.format.FormatException;

/** An SVG file's elements, read by the JDK's streaming parser. It never loads a DTD or an external entity. */
final class XmlTree {
    private static final int MOST_ELEMENTS = 1_000_000;

    /** The JDK's own limits differ from one release to the next, and are below what large drawings need. */
    private static final String JDK_LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    private static final int MOST_EXPANSIONS = 200_000;
    private static final int DECLARATION_BYTES = 200;
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final Set<String> KEPT = Set.of(
            "id",
            "class",
            "style",
            "label",
            "groupmode",
            "href",
            "transform",
            "transform-origin",
            "display",
            "visibility",
            "clip-path",
            "mask",
            "requiredExtensions",
            "viewBox",
            "preserveAspectRatio",
            "width",
            "height",
            "x",
            "y",
            "x1",
            "y1",
            "x2",
            "y2",
            "cx",
            "cy",
            "r",
            "rx",
            "ry",
            "d",
            "points",
            "data-generator");

    final Map<String, Element> byId = new HashMap<>();
    final Styles styles = new Styles();

    private final Element top = new Element("", 0, Map.of());
    private final Deque<Element> open = new ArrayDeque<>(List.of(top));
    private final StringBuilder text = new StringBuilder();
    private int count;

    private XmlTree() {}

    Element root() {
        return top.children.get(0);
    }

    static XmlTree read(InputStream in, DocumentBuilder document) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // The internal subset stays on, because Illustrator declares its namespaces and styles there.
        factory.setProperty(JDK_LIMITS + "entityExpansionLimit", MOST_EXPANSIONS);
        factory.setProperty(JDK_LIMITS + "totalEntitySizeLimit", Limits.LINE_BYTES);
        factory.setProperty(JDK_LIMITS + "maxGeneralEntitySizeLimit", Limits.LINE_BYTES);
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        XmlTree tree = new XmlTree();
        XMLStreamReader xml = null;
        try {
            xml = factory.createXMLStreamReader(new UnfinishedXml(decoded(in), () -> tree.count == 0));
            while (xml.hasNext()) {
                tree.take(xml);
            }
        } catch (XMLStreamException fault) {
            if (fault.getNestedException() instanceof IOException failure) {
                throw failure;
            }
            String cause = String.valueOf(fault.getMessage())
                    .replaceFirst("(?s).*?Message: ", "")
                    .replaceAll("\\p{Cc}", " ");
            throw new FormatException(
                    fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber(),
                    "this is not valid XML: " + cause);
        } catch (MissingResourceException unworded) {
            // The JDK lacks the messages for some faults in a DOCTYPE.
            throw new FormatException(
                    xml == null ? 0 : xml.getLocation().getLineNumber(), "this is not valid XML: " + unworded.getKey());
        }
        if (!"svg".equals(tree.root().name)) {
            throw new FormatException(
                    tree.root().line(), "the root element is " + tree.root().label() + ", not <svg>");
        }
        if (!SvgWriter.GENERATOR.equals(tree.root().get("data-generator"))) {
            document.omit("the page, groups, fills, strokes and other styles");
        }
        return tree;
    }

    /** A byte-order mark outranks the declaration, which an editor leaves as it was when it changes the encoding. */
    private static Reader decoded(InputStream in) throws IOException {
        PushbackInputStream raw = new PushbackInputStream(in, DECLARATION_BYTES);
        byte[] head = raw.readNBytes(DECLARATION_BYTES);
        raw.unread(head);
        Matcher declared = ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
        Optional<Charset> charset = declared.lookingAt()
                ? Encodings.named(declared.group(1))
                        .filter(named ->
                                !named.name().startsWith("UTF") && !named.name().contains("ASCII"))
                : Optional.empty();
        PushbackReader reader = new PushbackReader(
                charset.isPresent()
                        ? new InputStreamReader(raw, charset.get())
                        : new LenientReader(Encodings.narrow(raw)));
        // Blanks before the declaration are not XML, but pasting leaves them.
        int first;
        do {
            first = reader.read();
        } while (first >= 0 && first <= ' ');
        if (first >= 0) {
            reader.unread(first);
        }
        return reader;
    }

    private void take(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        Element current = open.element();
        if (event == XMLStreamConstants.START_ELEMENT) {
            start(xml, current);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            open.pop();
            if ("title".equals(current.name)) {
                open.element().title = Escapes.unescape(text.toString());
            } else if ("style".equals(current.name)) {
                styles.addSheet(text.toString());
            }
        } else if ((xml.isCharacters() || event == XMLStreamConstants.CDATA)
                && Set.of("title", "style").contains(current.name)
                && text.length() < Limits.LINE_BYTES) {
            text.append(xml.getText());
        }
    }

    private void start(XMLStreamReader xml, Element parent) {
        int line = xml.getLocation().getLineNumber();
        Limits.checkNesting(open.size(), line);
        if (++count > MOST_ELEMENTS) {
            throw Limits.exceeded(line, "elements", MOST_ELEMENTS);
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = xml.getAttributeLocalName(i);
            String prefix = Objects.requireNonNullElse(xml.getAttributePrefix(i), "");
            String value = xml.getAttributeValue(i);
            if (KEPT.contains(name)
                    && (prefix.isEmpty() || Set.of("href", "label", "groupmode").contains(name))
                    && !value.startsWith("data:")) {
                attributes.put(name, value);
            }
        }
        // Some programs give SVG's own elements a prefix, which the root then has too.
        String name = xml.getLocalName();
        String ownPrefix = parent == top ? name.substring(0, name.indexOf(':') + 1) : root().get(":");
        attributes.putAll(parent == top ? Map.of(":", ownPrefix) : Map.of());
        Element element = new Element(
                name.startsWith(ownPrefix) && !ownPrefix.isEmpty() || name.startsWith("svg:")
                        ? name.substring(name.indexOf(':') + 1)
                        : name,
                line,
                attributes);
        parent.children.add(element);
        byId.putIfAbsent("#" + element.get("id"), element);
        open.push(element);
        text.setLength(0);
    }
}
