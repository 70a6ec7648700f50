package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.OwnWork;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The callback of {@code --depth}, for the matched calls and for the calls in the methods that they reach. It gathers a
 * {@link CallTree} for each outermost matched call. Nothing that goes wrong in here reaches the program.
 */
final class CallTrees {
    /** A call that is running. */
    private static final class Frame {
        final CallTree tree;
        final @Nullable Frame outer;
        final Branch branch;
        final TracedCall traced;
        final Secrets secrets;
        int levelsLeft;

        /** Whether the pointcut matches it. A callee's body tells that only after the call of it has been seen. */
        boolean matched;

        /** On a clock that stands still while the trace works. */
        long startNanos;

        Frame(CallTree tree, @Nullable Frame outer, Branch branch, TracedCall traced, Secrets secrets) {
            this.tree = tree;
            this.outer = outer;
            this.branch = branch;
            this.traced = traced;
            this.secrets = secrets;
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // Each trace has its own trees, and a value is cleared when its call ends.
    private final ThreadLocal<@Nullable Frame> innermost = new ThreadLocal<>();

    final Descent descent;
    private final TraceOptions options;
    private final CallFilter filter;
    private final TraceOutput output;
    private final Consumer<CallTree> onKept;

    CallTrees(TraceOptions options, CallFilter filter, TraceOutput output, Consumer<CallTree> onKept) {
        this.options = options;
        this.filter = filter;
        this.output = output;
        this.onKept = onKept;
        this.descent = new Descent(() -> new Calls(false), output);
    }

    Watcher matchedCalls() {
        return new Calls(true);
    }

    private final class Calls implements Watcher {
        private final boolean matched;

        Calls(boolean matched) {
            this.matched = matched;
        }

        @Override
        public @Nullable Object begin(Call<Object> call) {
            try {
                Frame outer = innermost.get();
                boolean wanted = matched
                        ? filter.admits(call)
                        : outer != null && outer.levelsLeft > 0 && filter.watchesThisThread() && isMadeBy(outer, call);
                return wanted ? enter(call, outer, matched) : null;
            } catch (RuntimeException | Error e) {
                output.dropped();
                return null;
            }
        }

        @Override
        public void end(@Nullable Object begun, Call<Object> call) {
            try {
                if (begun instanceof Frame frame) {
                    exit(frame, call);
                }
            } catch (RuntimeException | Error e) {
                output.dropped();
            }
        }
    }

    /** A followed method can also run further down, beneath calls that the trace does not see. */
    private static boolean isMadeBy(Frame frame, Call<Object> call) {
        Place place = TracedMember.guarded(call).place;
        Declared caller = place == null ? null : place.caller();
        Declared running = frame.branch.member;
        boolean passesCallsOn = running.isInJdk() || running.kind == Kind.ABSTRACT;
        return caller != null && (passesCallsOn || caller.isCompilerGenerated() || caller == Descent.codeOf(running));
    }

    private @Nullable Frame enter(Call<Object> call, @Nullable Frame outer, boolean matched) {
        long now = System.nanoTime();
        try (OwnWork work = OwnWork.begin()) {
            if (outer != null && isSeenAlready(outer, call, matched)) {
                if (matched) {
                    outer.matched = true;
                    descend(outer, call, options.depth());
                }
                outer.tree.ownNanos += System.nanoTime() - now;
                return null;
            }
            CallTree tree = outer != null ? outer.tree : new CallTree(TracedMember.running(call), options.summary());
            Branch branch = outer != null ? tree.branchFor(call, outer.branch) : tree.root;
            if (branch == null) {
                Objects.requireNonNull(outer).branch.incomplete = true;
                output.warn(
                        "A call shows at most " + CallTree.MOST_LINES + " lines. Trace one of its callees for more.");
                return null;
            }
            Secrets secrets = options.showsValues()
                    ? tree.secrets.atEntry(call, MemberSecrets.of(branch.member, call), !matched)
                    : Secrets.NONE;
            boolean terse = !matched && branch.member.isInJdk();
            TracedCall traced = new TracedCall(call, branch.member, branch.depth, secrets, terse, options);
            if (branch.calls == 0 && filter.keepsAllThatItAdmits()) {
                traced.arguments(); // Before the method can change them.
            }
            Frame frame = new Frame(tree, outer, branch, traced, secrets);
            frame.matched = matched;
            descend(frame, call, matched || outer == null ? options.depth() : outer.levelsLeft - 1);
            frame.startNanos = now - tree.ownNanos;
            tree.ownNanos += System.nanoTime() - now;
            innermost.set(frame);
            return frame;
        }
    }

    /** Two hooks see a call that the pointcut matches and that a followed method makes. The pointcut's is the older. */
    private static boolean isSeenAlready(Frame outer, Call<Object> call, boolean matched) {
        Declared guarded = TracedMember.guarded(call);
        return matched
                ? !outer.matched && guarded == Descent.codeOf(outer.branch.member)
                : outer.matched
                        && Objects.equals(guarded.place, outer.traced.place)
                        && !outer.branch.member.equals(callerOf(guarded));
    }

    private static @Nullable Declared callerOf(Declared use) {
        return use.place == null ? null : use.place.caller();
    }

    private void descend(Frame frame, Call<Object> call, int levels) {
        frame.levelsLeft = levels;
        if (levels > 0 && !descent.follow(frame.branch.member, call, frame.tree.ownNanos)) {
            frame.branch.incomplete = true;
        }
    }

    private void exit(Frame frame, Call<Object> call) {
        long now = System.nanoTime();
        CallTree tree = frame.tree;
        long nanos = now - tree.ownNanos - frame.startNanos;
        innermost.set(frame.outer);
        boolean kept = frame.matched && filter.keeps(call, nanos);
        try (OwnWork work = OwnWork.begin()) {
            tree.kept |= kept;
            frame.traced.end(call, nanos);
            tree.secrets.atExit(call, frame.secrets);
            if (frame.branch.add(frame.traced) && filter.keepsAllThatItAdmits()) {
                frame.traced.arguments();
                frame.traced.outcome(); // Before the caller can change it.
            }
            if (frame.outer == null && tree.kept) {
                frame.traced.stack = options.stack() ? CallerStack.of(call) : frame.traced.stack;
                onKept.accept(tree);
            }
        } finally {
            tree.ownNanos += System.nanoTime() - now;
        }
    }
}
