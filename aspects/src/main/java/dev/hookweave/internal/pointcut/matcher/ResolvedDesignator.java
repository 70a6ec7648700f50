package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.WithinPointcut;
import org.jspecify.annotations.Nullable;

/** A designator whose type names have been looked up in one world. It must not refer to the designator, its key. */
final class ResolvedDesignator {
    private final NameScope scope;
    private final String text;
    private final int position;
    private final String asker;
    private final List<String> faults = new ArrayList<>();

    /** Null if a fault leaves it unusable. A signature with an unknown type is usable, as in the weaver. */
    final @Nullable Pointcut pointcut;

    ResolvedDesignator(Designator designator, LoaderWorld world, String asker) {
        this.scope = designator.scope;
        this.text = designator.text;
        this.position = designator.position;
        this.asker = asker;
        if (scope.compiled() != null) {
            this.pointcut = BinaryForm.read(scope.compiled());
            return;
        }
        List<IMessage> messages = new ArrayList<>();
        Pointcut parsed = new BoundedParser(text, scope).parsePointcut();
        boolean usable = true;
        world.messages = messages;
        try {
            parsed = parsed.resolve(new TypeNames(world, designator));
        } catch (RuntimeException e) {
            usable = false;
            faults.add("AspectJ cannot resolve it: " + e);
        } finally {
            world.messages = null;
        }
        for (int i = 0; i < messages.size(); i++) {
            IMessage message = messages.get(i);
            int lint = message.getMessage().indexOf(" [Xlint:");
            faults.add(i, lint < 0 ? message.getMessage() : message.getMessage().substring(0, lint));
            usable &= !message.isError() && designator.hints.words().isEmpty();
        }
        this.pointcut = usable ? parsed : null;
    }

    boolean holdsFor(String type) {
        return faults.isEmpty() || (!type.isEmpty() && type.equals(asker));
    }

    List<String> check() {
        if (!faults.isEmpty()) {
            String fault = faults.get(0);
            int at = text.indexOf(fault.substring(fault.lastIndexOf(' ') + 1), text.indexOf('('));
            throw scope.fault(position + Math.max(at, 0), fault);
        }
        return pointcut instanceof KindedPointcut kinded
                ? PatternHints.bounds(kinded.getSignature().getDeclaringType())
                : pointcut instanceof WithinPointcut within ? PatternHints.bounds(within.getTypePattern()) : List.of();
    }
}
