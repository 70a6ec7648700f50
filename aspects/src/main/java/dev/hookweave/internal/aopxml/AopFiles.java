package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.pointcut.AopXml;
import dev.hookweave.internal.pointcut.model.AopFile;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the files that AspectJ's agent would read for a class loader. */
final class AopFiles {
    private static final String PROPERTY = "org.aspectj.weaver.loadtime.configuration";
    private static final String USUAL = "META-INF/aop.xml;META-INF/aop-ajc.xml;org/aspectj/aop.xml";

    private AopFiles() {}

    /** Its parents' files are among them. Throws {@link IllegalArgumentException} with a sentence about a bad one. */
    static List<AopFile> of(ClassLoader loader) {
        Map<String, URL> found = new LinkedHashMap<>();
        for (String name : System.getProperty(PROPERTY, USUAL).split(";", -1)) {
            for (URL url : find(name.strip(), loader)) {
                found.putIfAbsent(url.toString(), url);
            }
        }
        List<AopFile> files = new ArrayList<>();
        for (URL url : found.values()) {
            files.add(AopXml.parse(url));
        }
        return files;
    }

    private static List<URL> find(String name, ClassLoader loader) {
        try {
            if (name.startsWith("file:")) {
                return List.of(new File(new URL(name).getFile()).toURI().toURL());
            }
            return name.isEmpty() ? List.of() : Collections.list(loader.getResources(name));
        } catch (IOException e) {
            throw new IllegalArgumentException(name + " cannot be looked for: " + e);
        }
    }
}
