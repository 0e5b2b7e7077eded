package dev.weft.formats.filter.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;

/** The JDK's XPath with room for real selectors. By default it refuses an eleventh pair of brackets, or 101 operators. */
final class XpathEngine {
    /** The engine is recursive, so there must be some bound. */
    private static final Map<String, String> LIMITS =
            Map.of("jdk.xml.xpathExprGrpLimit", "500", "jdk.xml.xpathExprOpLimit", "5000");

    private static final XPathFactory FACTORY = factory();

    private XpathEngine() {}

    static synchronized XPath create() {
        return FACTORY.newXPath();
    }

    private static XPathFactory factory() {
        try {
            XPathFactory factory = XPathFactory.newDefaultInstance();
            for (Map.Entry<String, String> limit : LIMITS.entrySet()) {
                XPathFactory.class
                        .getMethod("setProperty", String.class, String.class)
                        .invoke(factory, limit.getKey(), System.getProperty(limit.getKey(), limit.getValue()));
            }
            return factory;
        } catch (ReflectiveOperationException beforeJava18) {
            return fromSystemProperties();
        }
    }

    /** In Java 17 a factory takes its limits from the system's properties alone, and only while it is being made. */
    private static XPathFactory fromSystemProperties() {
        List<String> borrowed = new ArrayList<>();
        try {
            LIMITS.forEach((name, value) -> {
                if (System.getProperties().putIfAbsent(name, value) == null) {
                    borrowed.add(name);
                }
            });
            return XPathFactory.newDefaultInstance();
        } finally {
            borrowed.forEach(System::clearProperty);
        }
    }
}
