package model;

import java.io.IOException;
import java.io.Serializable;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Something of every shape that a pointcut can tell apart. No method calls the one that it overrides. */
public class Model {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Tag {
        String value() default "plain";

        int level() default 1;
    }

    @Inherited
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Layer {}

    @Retention(RetentionPolicy.CLASS)
    public @interface Quiet {}

    public interface Repo<T> {
        T save(T item);

        default int size() {
            return 0;
        }

        static void reset() {}
    }

    @Layer
    public abstract static class Base<T> implements Repo<T> {
        protected Base() {}

        @Tag("base")
        public Object find(int id) {
            return null;
        }

        public Number count() throws IOException {
            return 1;
        }

        public void addAll(List<? extends T> items) {}

        protected void touch(Object any) {
            secret(1L);
        }

        private void secret(long key) {}
    }

    @Tag
    public static class Names extends Base<String> implements Serializable {
        public Names() {
            this("none", 1);
        }

        @Tag(level = 2)
        public Names(String first, int... rest) {}

        @Override
        @Tag(value = "hot", level = 2)
        public String save(@Tag String item) {
            touch(item);
            return item;
        }

        @Override
        public String find(int id) {
            return "found";
        }

        @Override
        public final synchronized Integer count() {
            return size();
        }

        @Quiet
        public void log(String format, Object... values) {}

        public void words(String[] words) {}

        public void some(String... words) {}

        public List<String> list(Map<String, List<Integer>> index, List<String> more) throws IllegalStateException {
            return more;
        }

        public static int[] parse(int a, long b, Integer c, @Tag Names d) {
            return new int[0];
        }
    }

    public static class Nicknames extends Names {
        @Override
        public String save(String item) {
            return find(2);
        }
    }

    public static class Numbers<N extends Number> implements Repo<N>, Comparable<Numbers<N>>, Runnable {
        @Override
        public N save(N item) {
            return item;
        }

        @Override
        public int compareTo(Numbers<N> other) {
            return 0;
        }

        @Override
        public void run() {
            class Local {
                void work(Object any) {}
            }
            new Local().work("text");
            new Runnable() {
                @Override
                public void run() {
                    new Inner().deep(true, 'c');
                }
            }.run();
        }

        @Override
        public String toString() {
            return "numbers";
        }

        public List<Integer> list(List<Integer> all) {
            return all;
        }

        class Inner {
            @Tag
            boolean deep(boolean flag, char letter) {
                return flag;
            }
        }
    }

    public record Point(int x, String label) {}

    /** Each step is one call from outside. */
    public static void steps(Runnable next) throws Exception {
        Names names = new Names();
        next.run();
        Repo<String> repo = new Nicknames();
        next.run();
        Numbers<Integer> numbers = new Numbers<>();
        for (Repo<String> one : List.of(names, repo)) {
            next.run();
            one.save("tea");
            next.run();
            one.save(null);
        }
        next.run();
        Base<String> base = names;
        base.find(1);
        base.count();
        base.addAll(new ArrayList<>());
        Repo.reset();
        for (Object any : new Object[] {names, repo, 3, null, new String[0], new ArrayList<>()}) {
            next.run();
            base.touch(any);
        }
        next.run();
        names.log("%s", 1);
        names.words(new String[0]);
        names.some("a");
        names.list(Map.of(), List.of());
        Names.parse(1, 2, 3, names);
        next.run();
        Names.parse(1, 2, 3, (Names) repo);
        next.run();
        ((Repo<Integer>) numbers).save(4);
        ((Comparable<Numbers<Integer>>) numbers).compareTo(numbers);
        numbers.run();
        numbers.toString();
        numbers.list(List.of());
        numbers.size();
        next.run();
        new Point(1, "a").label();
        model.more.Files files = new model.more.Files();
        files.find(3);
        files.save(new StringBuilder());
        files.size();
    }
}
