package dev.hookweave.internal.pointcut.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** AspectJ's parser and matcher, as seen from outside their class loader. */
public interface Language {
    /** Parses the scope's expression, or throws {@link IllegalArgumentException} with the position of the fault. */
    Term parse(NameScope scope);

    /** Reads a class that ajc has compiled, from whole class files. The aspect is that class or a subclass. */
    AspectFile aspect(Files files, String holder, String aspect);

    /** The types that a loader sees. One thread uses them, and then closes them. */
    Types open(Files files);

    /** The class files that one loader sees. */
    interface Files {
        ClassLoader loader();

        /** Null if there is no such class. It throws if it cannot tell. */
        byte @Nullable [] named(String name);

        /** The bytes that the JVM has for a class, or null. */
        byte @Nullable [] asLoaded(Class<?> type);
    }

    interface Types extends AutoCloseable {
        /**
         * Returns the classes, and packages with a final dot, to which the designator is confined. Throws {@link
         * IllegalArgumentException} if it names an unknown type, or uses a type wrongly.
         */
        List<String> check(Designator designator);

        /** Whether a class matches a type pattern whose names are written out in full, as those of an aop.xml are. */
        boolean matches(String typePattern, String className);

        /** Null if there is no such member, or it is a bridge. */
        @Nullable
        Execution execution(JoinPointShadow shadow);

        /** Throws {@link IllegalStateException} if a file could not be read, as no answer can then be trusted. */
        @Override
        void close();
    }

    /** One join point shadow. */
    interface Execution {
        /** Null if the designator uses a type that is unknown here. */
        @Nullable
        Verdict match(Designator designator);

        /** The weaver's test of the whole class, which comes first: true or false, or null for "it depends". */
        @Nullable
        Boolean matchClass(Designator designator);
    }
}
