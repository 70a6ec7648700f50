package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.AopFile;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.aspectj.weaver.BCException;
import org.aspectj.weaver.loadtime.definition.Definition;
import org.aspectj.weaver.loadtime.definition.DocumentParser;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Reads an {@code aop.xml} with AspectJ's handler on the JDK's XML parser. {@link DocumentParser#parse} itself would
 * take the program's parser, let it fetch what the file names, and not say where a fault is.
 */
public final class AopFileParser implements AopFile.Parser {
    @Override
    public AopFile parse(URL file) {
        try {
            return model(read(file), file.toString());
        } catch (SAXParseException e) {
            throw new IllegalArgumentException(
                    file + ":" + e.getLineNumber() + ":" + e.getColumnNumber() + " is malformed: " + e.getMessage());
        } catch (IOException | SAXException | ParserConfigurationException | ReflectiveOperationException e) {
            throw new IllegalArgumentException(file + " cannot be read: " + e);
        }
    }

    private static Definition read(URL file)
            throws IOException, SAXException, ParserConfigurationException, ReflectiveOperationException {
        Constructor<DocumentParser> constructor = DocumentParser.class.getDeclaredConstructor();
        constructor.setAccessible(true);
        DocumentParser handler = constructor.newInstance();
        XMLReader reader = new Checks(offlineReader());
        reader.setContentHandler(handler);
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false); // A cached jar would stay open after its class loader has been closed.
        try (InputStream in = connection.getInputStream()) {
            reader.parse(new InputSource(in));
        }
        Field definition = DocumentParser.class.getDeclaredField("definition");
        definition.setAccessible(true);
        return (Definition) definition.get(handler);
    }

    private static XMLReader offlineReader() throws ParserConfigurationException, SAXException {
        XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
        reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return reader;
    }

    private static AopFile model(Definition read, String file) {
        List<AopFile.Entry> aspects = new ArrayList<>();
        for (String name : read.getAspectClassNames()) {
            aspects.add(
                    new AopFile.Entry(name, file, read.getScopeForAspect(name), read.getAspectRequires(name), null));
        }
        for (Definition.ConcreteAspect concrete : read.getConcreteAspects()) {
            aspects.add(new AopFile.Entry(concrete.name, file, null, null, new ConcreteAspectFile(concrete)));
        }
        return new AopFile(
                read.getWeaverOptions(),
                new AopFile.Patterns(read.getIncludePatterns(), read.getExcludePatterns()),
                new AopFile.Patterns(read.getAspectIncludePatterns(), read.getAspectExcludePatterns()),
                aspects);
    }

    /** Gives each fault its place, and finds those that AspectJ's handler would pass over or leave for later. */
    private static final class Checks extends XMLFilterImpl {
        private @Nullable Locator place;

        Checks(XMLReader parser) {
            super(parser);
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            place = locator;
        }

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes)
                throws SAXException {
            try {
                super.startElement(uri, localName, element, attributes);
            } catch (SAXException e) {
                throw new SAXParseException(e.getMessage(), place);
            }
            switch (element) {
                case "include", "exclude" -> checkPattern(required(element, "within", attributes));
                case "aspect", "concrete-aspect" -> required(element, "name", attributes);
                default -> {}
            }
            if (attributes.getValue("scope") != null) {
                checkPattern(attributes.getValue("scope"));
            }
        }

        @Override
        public void skippedEntity(String name) throws SAXException {
            throw new SAXParseException("the entity " + name + " is not in the file, and none is fetched", place);
        }

        private String required(String element, String attribute, Attributes attributes) throws SAXException {
            String value = attributes.getValue(attribute);
            if (value == null || value.isBlank()) {
                throw new SAXParseException("<" + element + "> needs the attribute " + attribute, place);
            }
            return value;
        }

        private void checkPattern(String pattern) throws SAXException {
            try {
                new PatternParser(pattern.replace(" AND ", " && ")).parseTypePattern();
            } catch (ParserException | BCException e) {
                throw new SAXParseException("\"" + pattern + "\" is not a type pattern", place);
            }
        }
    }
}
