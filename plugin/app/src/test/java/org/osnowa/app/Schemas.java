package org.osnowa.app;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;

/** The OGC's own schemas, read from the class path. */
public final class Schemas {
    private static final Map<String, Schema> LOADED = new HashMap<>();

    private Schemas() {}

    public static void assertValid(String schema, String document) throws Exception {
        if (!LOADED.containsKey(schema)) {
            var inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
            factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
                if (systemId == null || !systemId.startsWith("http")) {
                    return null;
                }
                LSInput input = inputs.createLSInput();
                input.setSystemId(Schemas.class
                        .getResource(systemId.replace("http://schemas.opengis.net", "/ogc")
                                .replace("http://www.w3.org", "/w3c"))
                        .toString());
                return input;
            });
            LOADED.put(schema, factory.newSchema(Schemas.class.getResource("/ogc/" + schema)));
        }
        LOADED.get(schema).newValidator().validate(new StreamSource(new StringReader(document)));
    }
}
