package contract;

import fixtures.Shape;
import java.net.URL;
import java.net.URLClassLoader;

/** Defines the classes of {@code fixtures.late} anew, so that they are certain to load after a hook was made. */
final class LateLoader extends URLClassLoader {
    private static final String PACKAGE = "fixtures.late.";

    LateLoader() {
        super(
                new URL[] {Shape.class.getProtectionDomain().getCodeSource().getLocation()},
                Shape.class.getClassLoader());
    }

    Shape create(String simpleName) throws ReflectiveOperationException {
        return (Shape) loadClass(PACKAGE + simpleName).getConstructor().newInstance();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(PACKAGE)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}
