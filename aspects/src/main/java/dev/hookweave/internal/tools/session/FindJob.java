package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.spi.Outcome.Status;
import dev.hookweave.internal.spi.Weaving;
import dev.hookweave.internal.tools.trace.Escapes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/** The command {@code find}. It works in slices, so that lines show at once and Ctrl-C is heard. */
final class FindJob implements Job {
    private static final List<Status> ORDER = List.of(Status.OWN, Status.LIBRARY, Status.JDK);
    private static final long SLICE_NANOS = 200_000_000;

    private final FindRequest request;
    private final String wanted;
    private final Outbox outbox;
    private final Queue<Candidate> unread;

    /** Several loaders may have a class of one name. */
    private final Set<String> shown = new HashSet<>();

    private boolean cut;

    private record Candidate(Class<?> type, int rank) {}

    FindJob(FindRequest request, Class<?>[] loaded, Outbox outbox) {
        this.request = request;
        this.wanted = comparable(request.text());
        this.outbox = outbox;
        this.unread = Arrays.stream(loaded)
                .filter(type -> !type.isArray() && !type.isPrimitive() && !type.isHidden() && !type.isSynthetic())
                .map(type -> new Candidate(
                        type, ORDER.indexOf(Weaving.get().outcome(type).status())))
                .filter(candidate -> candidate.rank >= 0)
                .sorted(Comparator.comparingInt(Candidate::rank).thenComparing(candidate -> candidate.type.getName()))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    @Override
    public boolean isFinished() {
        long start = System.nanoTime();
        while (!cut && !unread.isEmpty() && outbox.hasRoom() && System.nanoTime() - start < SLICE_NANOS) {
            pointcutsIn(unread.remove().type).forEach(this::show);
        }
        return cut || unread.isEmpty();
    }

    @Override
    public int stop() {
        if (cut) {
            outbox.notice("There are more than these " + shown.size() + ". Give a longer text, or a higher --limit.");
        } else if (shown.isEmpty() && unread.isEmpty()) {
            outbox.notice("No loaded class or method has '" + request.text()
                    + "' in its name. A class is loaded when the program first needs it.");
        }
        return 0;
    }

    private void show(String pointcut) {
        if (!shown.contains(pointcut)) {
            cut = shown.size() >= request.limit();
            if (!cut) {
                shown.add(pointcut);
                outbox.write(Escapes.printable(pointcut));
            }
        }
    }

    /** The one for the whole class comes first. */
    private SortedSet<String> pointcutsIn(Class<?> type) {
        String owner = comparable(type.getName());
        String pattern = pattern(type.getName());
        boolean named = owner.contains(wanted);
        boolean hasConstructor = false;
        SortedSet<String> pointcuts = new TreeSet<>();
        for (MemberInfo method : ClassFiles.methods(type)) {
            if (method.name().startsWith("<") || (method.access() & Opcodes.ACC_SYNTHETIC) != 0) {
                hasConstructor |= method.name().equals("<init>");
                continue;
            }
            if (named) {
                pointcuts.add("execution(* " + pattern + ".*(..))");
            }
            // As in "Cart.add", the text may begin in the name of the class.
            int at = (owner + "." + comparable(method.name())).lastIndexOf(wanted);
            if (at >= 0 && at + wanted.length() > owner.length()) {
                pointcuts.add("execution(* " + pattern + "." + pattern(method.name()) + "(..))");
            }
        }
        if (named && hasConstructor && pointcuts.isEmpty()) {
            pointcuts.add("execution(" + pattern + ".new(..))");
        }
        return pointcuts;
    }

    private static String comparable(String name) {
        return name.toLowerCase(Locale.ROOT).replace('$', '.');
    }

    /** Other languages put characters into names that a pointcut cannot spell, or that a shell would read. */
    private static String pattern(String name) {
        return name.replaceAll("[^\\p{javaLetterOrDigit}_$.]+", "*");
    }
}
