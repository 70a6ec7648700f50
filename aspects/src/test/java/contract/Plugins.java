package contract;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;

/** Classes that no loader has until a test makes one, in a package of their own for each test. */
final class Plugins {
    private static final String SOURCE = """
            package %s;

            import java.util.function.Supplier;

            public class Main implements Supplier<Object> {
                static String state = "initialised";

                public Object get() {
                    Db db = new Db();
                    db.count = 2;
                    return state + " " + db.query() + " " + new Fast().query() + " " + db.count + " " + now();
                }

                static String now() {
                    return String.valueOf(System.nanoTime() == 42);
                }

                public static int version() {
                    return Db.version();
                }

                static class Db {
                    int count;

                    static native int version();

                    String query() {
                        return "real";
                    }
                }

                static class Fast extends Db {
                    String query() {
                        return "fast";
                    }
                }
            }
            """;

    private final Path folder;

    /** Compiles the classes for each package. */
    Plugins(Path folder, Iterable<String> packages) throws IOException {
        this.folder = folder;
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", folder.toString()));
        for (String name : packages) {
            Path source = Files.createDirectories(folder.resolve(name)).resolve("Main.java");
            arguments.add(Files.writeString(source, SOURCE.formatted(name)).toString());
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("the plugins do not compile");
        }
    }

    URLClassLoader loader() throws IOException {
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    byte[] bytes(String className) throws IOException {
        return Files.readAllBytes(folder.resolve(className.replace('.', '/') + ".class"));
    }

    static Object run(ClassLoader loader, String mainClass) throws ReflectiveOperationException {
        return ((Supplier<?>) loader.loadClass(mainClass).getConstructor().newInstance()).get();
    }
}
