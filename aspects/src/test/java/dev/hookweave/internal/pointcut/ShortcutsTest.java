package dev.hookweave.internal.pointcut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Verdict;
import dev.hookweave.internal.select.LoadedOutline;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;
import org.objectweb.asm.Type;

/** Each shortcut that works from names gives the answer of AspectJ's parser or matcher, for every pattern of a grid. */
class ShortcutsTest {
    private static final String PACKAGE = ShortcutsTest.class.getPackageName();
    private static final String COUNT = "(Ljava/lang/String;)I";
    private static final String OUTER = ShortcutsTest.class.getName();

    private static final List<String> TYPES = List.of(
            ("* P.* P..* dev..* dev.*..* *..* P..S* P..*Impl O O+ O.* O..* O$* O.Shop O$Shop O.Shop+ O.Shop.* O.Shop..*"
                            + " O$Shop..* O.Shop.Shelf O..Shelf O.Store O.Store+ O.Store..* *..Shop *..Shop..* *..S*.*"
                            + " dev..Shop..* P.Short*..* Runnable Runnable+ Object java.lang..* java..*")
                    .replace("P", PACKAGE)
                    .replace("O.", OUTER + ".")
                    .replaceAll("\\bO\\b|\\bO(?=\\$)", OUTER)
                    .split(" "));

    interface Store {
        int count(String item);
    }

    static class Shop implements Store {
        int stock;

        @Override
        public int count(String item) {
            return 0;
        }

        static void open() {}

        static class Shelf implements Runnable {
            @Override
            public void run() {}
        }
    }

    static class ShopImpl extends Shop {
        @Override
        public int count(String item) {
            return 1;
        }

        @Override
        public String toString() {
            return "shop";
        }
    }

    private final List<String> faults = new ArrayList<>();
    private int shortcutAnswers;
    private int sievedOut;

    @Test
    void everyShortcutAgreesWithAspectj() {
        class Local implements Runnable {
            @Override
            public void run() {}
        }
        Store anonymous = new Store() {
            @Override
            public int count(String item) {
                return 2;
            }
        };
        List<Class<?>> classes = List.of(
                ShortcutsTest.class, Shop.class, Shop.Shelf.class, ShopImpl.class, Local.class, anonymous.getClass());
        for (String type : TYPES) {
            compare("within(" + type + ")", classes);
            compare("execution(" + type + ".new(..))", classes);
            for (String method : List.of("* %s.*(..)", "* %s(..)", "int %s.c*t(String)", "void %s.run()")) {
                if (!method.equals("* %s(..)") || type.endsWith("*")) {
                    compare("execution(" + method.formatted(type) + ")", classes);
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(List.of(shortcutAnswers, sievedOut)).allMatch(count -> count > 200);
    }

    @Test
    void noUseOrInitialisationThatAspectjMatchesIsSievedOut() {
        List<JoinPointShadow> shadows = new ArrayList<>();
        for (Class<?> holder : List.of(Shop.class, ShopImpl.class)) {
            shadows.add(new JoinPointShadow(JoinPointKind.INITIALIZATION, holder, "<init>", "()V", null));
            shadows.add(new JoinPointShadow(JoinPointKind.STATIC_INITIALIZATION, holder, "<clinit>", "()V", null));
            for (Class<?> owner : List.of(Shop.class, ShopImpl.class)) {
                shadows.add(use(JoinPointKind.METHOD_CALL, holder, owner, "count", COUNT));
                shadows.add(use(JoinPointKind.CONSTRUCTOR_CALL, holder, owner, "<init>", "()V"));
                shadows.add(use(JoinPointKind.FIELD_GET, holder, owner, "stock", "I"));
                shadows.add(use(JoinPointKind.FIELD_SET, holder, owner, "stock", "I"));
            }
            shadows.add(use(JoinPointKind.METHOD_CALL, holder, Store.class, "toString", "()Ljava/lang/String;"));
            shadows.add(use(JoinPointKind.METHOD_CALL, holder, Shop.Shelf.class, "run", "()V"));
        }
        String forms = "call(* T.*(..));call(int T.c*t(String));call(T.new(..));get(* T.*);set(int T.st*);within(T);"
                + "withincode(* T.count(..));withincode(T.new(..));initialization(T.new(..));staticinitialization(T)";
        int matched = 0;
        try (Language.Types types = PrivateLoader.language().open(files())) {
            for (String type : TYPES) {
                for (String form : forms.split(";", -1)) {
                    String text = form.replace("T", type);
                    Designator parsed = (Designator) PrivateLoader.language().parse(new NameScope(text, "", List.of()));
                    for (JoinPointShadow shadow : shadows) {
                        boolean matches = !types.execution(shadow).match(parsed).isNever();
                        boolean sieved = !parsed.kind.canMatch(shadow.kind()) || isSievedOut(parsed, shadow);
                        matched += matches ? 1 : 0;
                        sievedOut += sieved && parsed.kind.canMatch(shadow.kind()) ? 1 : 0;
                        if (matches && sieved) {
                            faults.add(text + " matches " + shadow);
                        }
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(List.of(matched, sievedOut)).allMatch(count -> count > 200);
    }

    private static JoinPointShadow use(JoinPointKind kind, Class<?> holder, Class<?> owner, String name, String type) {
        return new JoinPointShadow(
                kind,
                holder,
                "count",
                COUNT,
                new JoinPointShadow.Instruction(owner.getName(), name, type, false, false));
    }

    private static boolean isSievedOut(Designator designator, JoinPointShadow shadow) {
        Candidates candidates = new Candidates(designator);
        TypeOutline holder = new LoadedOutline(shadow.holder());
        JoinPointShadow.Instruction use = shadow.instruction();
        Predicate<String> names = use == null
                ? candidates.in(holder, true)
                : candidates.at(designator, new UseOutline(shadow.kind(), holder, outline(use.owner()), use.name()));
        return names == null || !names.test(shadow.method());
    }

    private static TypeOutline outline(String name) {
        return new LoadedOutline(
                ReflectionSupport.tryToLoadClass(name).toOptional().orElseThrow());
    }

    private Language.Files files() {
        return new LoaderClassFiles(getClass().getClassLoader(), KeptHeaders.shared(), LoadedOutline.JVM, false);
    }

    private void compare(String text, List<Class<?>> classes) {
        NameScope scope = new NameScope(text, "", List.of());
        Designator parsed = (Designator) PrivateLoader.language().parse(scope);
        Designator plain = PlainForm.read(scope);
        if (plain != null && (plain.kind != parsed.kind || !plain.hints.equals(parsed.hints))) {
            faults.add(text + " is read as " + plain.hints + ", not " + parsed.hints);
        }
        Shortcut shortcut = Shortcut.of(parsed);
        try (Language.Types types = PrivateLoader.language().open(files())) {
            for (Class<?> type : classes) {
                Predicate<String> names = new Candidates(parsed).in(new LoadedOutline(type), true);
                List<Executable> members = new ArrayList<>(List.of(type.getDeclaredMethods()));
                members.addAll(List.of(type.getDeclaredConstructors()));
                members.removeIf(Executable::isSynthetic);
                for (Executable member : members) {
                    String name = member instanceof Method ? member.getName() : "<init>";
                    String descriptor = member instanceof Method method
                            ? Type.getMethodDescriptor(method)
                            : Type.getConstructorDescriptor((java.lang.reflect.Constructor<?>) member);
                    Language.Execution execution = types.execution(new JoinPointShadow(
                            member instanceof Method
                                    ? JoinPointKind.METHOD_EXECUTION
                                    : JoinPointKind.CONSTRUCTOR_EXECUTION,
                            type,
                            name,
                            descriptor,
                            null));
                    boolean matches =
                            !execution.match(parsed).isNever() && !Boolean.FALSE.equals(execution.matchClass(parsed));
                    Verdict quick = shortcut == null ? null : shortcut.match(type.getName(), name, descriptor);
                    boolean sieved = names == null || !names.test(name);
                    shortcutAnswers += quick == null ? 0 : 1;
                    sievedOut += sieved ? 1 : 0;
                    boolean takesAll = new Sieve(parsed).takesAll(new LoadedOutline(type));
                    boolean promised = shortcut != null && shortcut.decidesAllIn(type.getName());
                    if ((quick == null ? promised : quick.isNever() == matches) || (matches ? sieved : takesAll)) {
                        faults.add(text + (matches ? " matches " : " does not match ") + member);
                    }
                }
            }
        }
    }
}
