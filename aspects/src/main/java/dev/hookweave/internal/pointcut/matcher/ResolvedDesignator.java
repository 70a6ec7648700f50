package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.NameScope;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.bridge.IMessage;
import org.aspectj.weaver.IHasPosition;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.World;
import org.aspectj.weaver.patterns.FormalBinding;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.SimpleScope;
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
        List<IMessage> messages = new ArrayList<>();
        Pointcut parsed = new BoundedParser(text, scope).parsePointcut();
        boolean usable = true;
        world.messages = messages;
        try {
            parsed = parsed.resolve(new Names(world, scope, designator.followsExactName));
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
        return pointcut instanceof KindedPointcut execution
                ? PatternHints.bounds(execution.getSignature().getDeclaringType())
                : pointcut instanceof WithinPointcut within ? PatternHints.bounds(within.getTypePattern()) : List.of();
    }

    /** Like the weaver, it imports the aspect's package only from the first exact type name on. */
    private static final class Names extends SimpleScope {
        private final String[] imports;

        Names(World world, NameScope scope, boolean imported) {
            super(world, formals(scope));
            imports =
                    scope.imported().isEmpty() ? getImportedPrefixes() : new String[] {"java.lang.", scope.imported()};
            if (imported) {
                setImportedPrefixes(imports);
            }
        }

        @Override
        public UnresolvedType lookupType(String name, IHasPosition location) {
            setImportedPrefixes(imports);
            return super.lookupType(name, location);
        }

        private static FormalBinding[] formals(NameScope scope) {
            FormalBinding[] formals = new FormalBinding[scope.formals().size()];
            for (int i = 0; i < formals.length; i++) {
                NameScope.Formal formal = scope.formals().get(i);
                // Each designator binds only some formals, and AspectJ lets formals of this kind stay unbound.
                formals[i] = new FormalBinding.ImplicitFormalBinding(
                        UnresolvedType.forSignature(formal.descriptor()), formal.name(), i);
            }
            return formals;
        }
    }
}
