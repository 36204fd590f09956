package org.osnowa.app.files;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, by local names alone. Attribute names are in lower case. */
public record Node(String name, Map<String, String> attributes, List<Node> children, StringBuilder content, int line) {
    /** GML multipolygons inside a request reach about 16 levels. */
    public static final int DEEPEST = 64;

    /**
     * Reads a whole document.
     *
     * @param tooDeep the refusal of one that is nested beyond {@link #DEEPEST}
     * @param onDoctype may refuse a DOCTYPE, which is never resolved
     */
    public static Node parse(Reader text, Supplier<RuntimeException> tooDeep, Runnable onDoctype)
            throws XMLStreamException {
        XMLStreamReader xml = Xml.reader(text);
        Deque<Node> open = new ArrayDeque<>(List.of(named("")));
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    if (open.size() > DEEPEST) {
                        throw tooDeep.get();
                    }
                    Node node = start(xml);
                    open.getFirst().children.add(node);
                    open.push(node);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.getFirst().content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                case XMLStreamConstants.DTD -> onDoctype.run();
                default -> {}
            }
        }
        return open.getFirst().children.get(0);
    }

    private static Node start(XMLStreamReader xml) {
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
        }
        int line = xml.getLocation().getLineNumber();
        return new Node(xml.getLocalName(), attributes, new ArrayList<>(0), new StringBuilder(0), line);
    }

    public static Node named(String name) {
        return new Node(name, new HashMap<>(), new ArrayList<>(), new StringBuilder(), 0);
    }

    /** Adds a child, and returns it. */
    public Node add(String child, String text) {
        Node node = named(child);
        node.content.append(text);
        children.add(node);
        return node;
    }

    public String text() {
        return content.toString().strip();
    }

    /** An attribute's stripped value, which is empty if the attribute is missing. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    public boolean flag(String key) {
        return List.of("true", "1").contains(attribute(key).toLowerCase(Locale.ROOT));
    }

    public List<Node> all(String child) {
        return children.stream().filter(node -> node.name.equals(child)).toList();
    }

    /** The element at the end of a path of children. */
    public Optional<Node> find(String... path) {
        Optional<Node> at = Optional.of(this);
        for (String child : path) {
            at = at.flatMap(node -> node.all(child).stream().findFirst());
        }
        return at;
    }

    public Stream<Node> descendants() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }
}
