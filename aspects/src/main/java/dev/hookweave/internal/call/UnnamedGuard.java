package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Names;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the handler of a guard whose {@code invokedynamic} names no member. The first call tells it the member's
 * {@linkplain Names#digest digest}, and it then makes way for the real handler.
 */
final class UnnamedGuard implements IntFunction<Object> {
    final MutableCallSite callSite = new MutableCallSite(MethodHandles.constant(Object.class, this));

    private final Class<?> type;

    UnnamedGuard(Class<?> type) {
        this.type = type;
    }

    @Override
    public Object apply(int digest) {
        try (OwnWork work = OwnWork.begin()) {
            return Linker.connect(callSite, type, keyWith(digest));
        }
    }

    private @Nullable String keyWith(int digest) {
        for (Declared member : Declarations.of(type).members) {
            boolean takesGuard = member.kind != Kind.FIELD_WRITE
                    && member.kind != Kind.COPIES
                    && (!member.isCompilerGenerated() || member.isLambdaBody());
            if (takesGuard && Names.digest(member.key) == digest) {
                return member.key;
            }
        }
        return null;
    }
}
