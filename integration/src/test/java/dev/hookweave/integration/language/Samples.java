package dev.hookweave.integration.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Classes made at test time, in a loader of their own: those that this module's compiler cannot or must not see. */
final class Samples extends ClassLoader {
    private final Map<String, byte[]> classes = new HashMap<>();

    /** Compiles one source file with the running JDK. */
    static Samples compile(String source, String... options) {
        return compile(List.of(source), options);
    }

    static Samples compile(List<String> sources, String... options) {
        Samples samples = new Samples();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavaFileManager output = new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, null, null)) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location at, String name, JavaFileObject.Kind kind, FileObject of) {
                return samples.classFile(name);
            }
        };
        List<JavaFileObject> input = sources.stream().map(Samples::sourceFile).toList();
        StringWriter errors = new StringWriter();
        boolean compiled = compiler.getTask(errors, output, null, List.of(options), null, input)
                .call();
        assertThat(compiled).as("compiled: %s", errors).isTrue();
        return samples;
    }

    /** The version is written as ASM has it, with the minor one in the upper half. */
    static byte[] withVersion(int version, byte[] classFile) {
        return ByteBuffer.wrap(classFile.clone()).putInt(4, version).array();
    }

    /** Calls the method of this name, on an object or, if it is static, on a class. */
    static Object call(Object target, String name, Object... args) throws Throwable {
        Class<?> type = target instanceof Class<?> given ? given : target.getClass();
        Method method = Stream.of(type.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }

    Samples with(String name, byte[] bytes) {
        classes.put(name, bytes);
        return this;
    }

    Samples without(String name) {
        classes.remove(name);
        return this;
    }

    Samples rewritten(UnaryOperator<byte[]> change) {
        classes.replaceAll((name, bytes) -> change.apply(bytes));
        return this;
    }

    byte[] bytes(String name) {
        return classes.get(name);
    }

    Object create(String name) throws ReflectiveOperationException {
        var constructor = loadClass(name).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    Class<?> define(String name, byte[] bytes) {
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public InputStream getResourceAsStream(String path) {
        byte[] bytes = classes.get(path.replace(".class", "").replace('/', '.'));
        return bytes == null ? super.getResourceAsStream(path) : new ByteArrayInputStream(bytes);
    }

    private static JavaFileObject sourceFile(String source) {
        return new SimpleJavaFileObject(URI.create("memory:/Sample.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return source;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileObject classFile(String name) {
        return new SimpleJavaFileObject(URI.create("memory:/Sample.class"), JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(name, toByteArray());
                    }
                };
            }
        };
    }
}
