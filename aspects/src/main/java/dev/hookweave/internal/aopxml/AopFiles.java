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
    private static final String SKIP_PROPERTY = "aj.weaving.loadersToSkip";
    private static final String SKIP_OPTION = "-loadersToSkip:";

    private AopFiles() {}

    /**
     * Its parents' files are among them, and there is none if the loader is to be skipped. Throws {@link
     * IllegalArgumentException} with a sentence about a bad one.
     */
    static List<AopFile> of(ClassLoader loader) {
        if (isNamed(loader, System.getProperty(SKIP_PROPERTY, ""))) {
            return List.of();
        }
        Map<String, URL> found = new LinkedHashMap<>();
        for (String name : System.getProperty(PROPERTY, USUAL).split(";", -1)) {
            for (URL url : find(name.strip(), loader)) {
                found.putIfAbsent(url.toString(), url);
            }
        }
        List<AopFile> files = new ArrayList<>();
        for (URL url : found.values()) {
            AopFile file = AopXml.parse(url);
            for (String option : file.weaverOptions().split(" ", -1)) {
                if (option.startsWith(SKIP_OPTION) && isNamed(loader, option.substring(SKIP_OPTION.length()))) {
                    return List.of();
                }
            }
            files.add(file);
        }
        return files;
    }

    private static boolean isNamed(ClassLoader loader, String classNames) {
        return List.of(classNames.split(",", -1)).contains(loader.getClass().getName());
    }

    @SuppressWarnings("deprecation") // As AspectJ reads it: a URI would reject a space or a relative path.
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
