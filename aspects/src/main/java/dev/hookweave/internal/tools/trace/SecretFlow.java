package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the secrets of one tree of calls into callees whose own names do not give them away. An object that has been
 * masked once stays masked, and so does what a callee makes of it.
 */
final class SecretFlow {
    /** Beyond this many, every value of the tree is masked. */
    private static final int MOST_KEPT = 1_000;

    private final Set<Object> masked = Collections.newSetFromMap(new IdentityHashMap<>(0));

    /** A callee that is given the name of a secret, as in {@code getHeader("Cookie")}, shows no other value. */
    Secrets atEntry(Call<Object> call, Secrets declared, boolean isCallee) {
        List<@Nullable Object> arguments = call.args();
        int name = 0;
        while (name < arguments.size()
                && (declared.isParameter(name) || !(isCallee && namesOne(arguments.get(name))))) {
            name++;
        }
        boolean keyed = name < arguments.size();
        boolean touched = keyed || isMasked(call.self());
        boolean[] parameters = new boolean[arguments.size()];
        for (int i = 0; i < parameters.length; i++) {
            Object argument = arguments.get(i);
            boolean known = declared.isParameter(i) || isMasked(argument);
            parameters[i] = known || (keyed && i != name) || isMasked(call.self());
            touched |= known;
            if (known && !declared.isGuess()) {
                add(argument);
            }
        }
        boolean derived =
                touched && isCallee && !TracedMember.guarded(call).descriptor.endsWith(")Z");
        return new Secrets(parameters, declared.isResult() || derived, declared.isGuess());
    }

    void atExit(Call<Object> call, Secrets secrets) {
        if (secrets.isResult() && !secrets.isGuess() && call.failure() == null) {
            add(call.result());
        }
    }

    /** Only a short text is a name. The test is too slow for each long one that a loop may pass. */
    private static boolean namesOne(@Nullable Object argument) {
        return argument instanceof String text && text.length() <= 64 && Secrets.isNamedBy(text);
    }

    private boolean isMasked(@Nullable Object value) {
        return value != null && !masked.isEmpty() && (masked.size() >= MOST_KEPT || masked.contains(value));
    }

    /** Small boxes and constants are shared by the whole program, so their identity tells nothing. */
    private void add(@Nullable Object secret) {
        boolean shared = secret instanceof Number || secret instanceof Boolean || secret instanceof Enum;
        if (secret != null && !shared && masked.size() < MOST_KEPT) {
            masked.add(secret);
        }
    }
}
