package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.member.Declared;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One matched call and what it calls, gathered until it ends. Only its own thread uses it. */
final class CallTree {
    static final int MOST_LINES = 1_000;

    final Branch root;
    final SecretFlow secrets = new SecretFlow();

    /** The time that the trace has spent on this tree, which no duration in it includes. */
    long ownNanos;

    /** Whether a matched call in it has been kept. */
    boolean kept;

    private final Map<Branch.Key, Declared> implementations = new HashMap<>();
    private final boolean timed;
    private int lines = 1;

    CallTree(Declared member, boolean timed) {
        this.root = new Branch(member, 0, timed);
        this.timed = timed;
    }

    /** The line for a call under that of its caller, or null if the tree has no room for another. */
    @Nullable
    Branch branchFor(Call<Object> call, Branch caller) {
        Declared guarded = TracedMember.guarded(call);
        Object self = guarded.place == null ? null : call.self();
        Branch.Key seen = new Branch.Key(guarded, self == null ? null : self.getClass());
        Declared member = implementations.get(seen);
        if (member == null && implementations.size() < MOST_LINES * 10) {
            member = TracedMember.running(call);
            implementations.put(seen, member);
        }
        Branch.Key key = new Branch.Key(guarded, member == null ? null : member.owner);
        Branch branch = caller.callees.get(key);
        if (branch == null && member != null && lines < MOST_LINES) {
            lines++;
            branch = new Branch(member, caller.depth + 1, timed);
            caller.callees.put(key, branch);
        }
        return branch;
    }

    /** One text, so that no other thread's lines come between. JSON keeps its order, in which a call follows its callees. */
    String text(TraceFormat format) {
        StringJoiner text = new StringJoiner(System.lineSeparator());
        for (Branch branch : branches(format == TraceFormat.TREE)) {
            if (branch.longest != null) {
                text.add(format.ended(branch.longest, branch));
            }
        }
        return text.toString();
    }

    /** Each caller comes before its callees, or else after them. Callees keep their order. */
    List<Branch> branches(boolean callersFirst) {
        List<Branch> all = new ArrayList<>();
        Deque<Branch> left = new ArrayDeque<>(List.of(root));
        while (!left.isEmpty()) {
            Branch next = left.pop();
            List<Branch> callees = new ArrayList<>(next.callees.values());
            if (callersFirst) {
                Collections.reverse(callees);
            }
            all.add(next);
            callees.forEach(left::push);
        }
        if (!callersFirst) {
            Collections.reverse(all);
        }
        return all;
    }
}
