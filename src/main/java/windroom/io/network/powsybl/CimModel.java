package windroom.io.network.powsybl;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.io.network.Ledger;
import windroom.io.network.SourceRow;

/** The objects of a CGMES model as its files have them, for what PowSyBl does not pass on. It is empty for other formats. */
final class CimModel {
    final Ledger ledger = new Ledger("cgmes");

    private final Map<String, SourceRow> byId = new HashMap<>();
    private final SourceRow nothing = new Ledger("cgmes").table("").add("", 0);

    /** Attributes that a profile gives to an object which another one defines. */
    private record Addition(String kind, String id, List<String> namesAndValues) {}

    private final List<Addition> additions = new ArrayList<>();

    private static String id(String reference) {
        return reference.replaceFirst("^(urn:uuid:|.*#)?_?", "");
    }

    void enter(String file, byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(SourceFiles.decode(content)));
            for (int depth = 0; xml.hasNext(); ) {
                int event = xml.next();
                Require.that(event != XMLStreamConstants.DTD, file, "has a DOCTYPE, which a CGMES profile may not");
                if (event == XMLStreamConstants.START_ELEMENT && depth++ == 1) {
                    enterObject(xml);
                    depth--;
                }
            }
        } catch (XMLStreamException failure) {
            throw new BadInput(
                    file
                            + (failure.getLocation() == null
                                    ? ""
                                    : ", line " + failure.getLocation().getLineNumber()),
                    "is not valid XML; it is damaged or cut short");
        }
    }

    private void enterObject(XMLStreamReader xml) throws XMLStreamException {
        String kind = xml.getLocalName();
        String defined = xml.getAttributeValue(null, "ID");
        String id = id(defined != null ? defined : String.valueOf(xml.getAttributeValue(null, "about")));
        List<String> pairs = new ArrayList<>();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && depth++ == 1) {
                String target = xml.getAttributeValue(null, "resource");
                pairs.add(xml.getLocalName().substring(xml.getLocalName().indexOf('.') + 1));
                pairs.add(
                        target == null
                                ? ""
                                : target.startsWith("http")
                                        ? target.substring(target.lastIndexOf('.') + 1)
                                        : id(target));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.CHARACTERS && depth == 2) {
                pairs.set(pairs.size() - 1, pairs.get(pairs.size() - 1) + xml.getText());
            }
        }
        var addition = new Addition(kind, id, pairs);
        if (defined != null || byId.containsKey(id)) {
            add(addition);
        } else {
            additions.add(addition);
        }
    }

    private void add(Addition addition) {
        SourceRow row = byId.computeIfAbsent(
                addition.id, id -> ledger.table(addition.kind).add(id, 0));
        for (int at = 0; at < addition.namesAndValues.size(); at += 2) {
            row.put(
                    addition.namesAndValues.get(at),
                    addition.namesAndValues.get(at + 1).strip());
        }
        row.call(row.peek("name"));
    }

    private void settleAdditions() {
        additions.forEach(this::add);
        additions.clear();
    }

    /** One without attributes where there is none. */
    SourceRow object(String id) {
        settleAdditions();
        return byId.getOrDefault(id, byId.getOrDefault(id(id), nothing));
    }

    SourceRow pointed(SourceRow object, String attribute) {
        return object(object.text(attribute));
    }

    List<SourceRow> all(String kind) {
        settleAdditions();
        return ledger.table(kind).rows();
    }

    /** The objects of the given kinds, by the id that their attribute points to. */
    Map<String, List<SourceRow>> by(String attribute, String... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> all(kind).stream())
                .collect(Collectors.groupingBy(object -> object.text(attribute)));
    }

    static boolean is(SourceRow object, String kind) {
        return object.table.name.equals(kind);
    }
}
