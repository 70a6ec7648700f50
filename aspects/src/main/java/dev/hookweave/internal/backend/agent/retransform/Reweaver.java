package dev.hookweave.internal.backend.agent.retransform;

import dev.hookweave.internal.backend.agent.bytecode.AddedMembers;
import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.HotSwap;
import dev.hookweave.internal.backend.agent.bytecode.RecordComponents;
import dev.hookweave.internal.backend.agent.bytecode.Splice;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.spi.Names;
import org.jspecify.annotations.Nullable;

/**
 * Weaves a loaded class again: for a hook, for another agent, or for a debugger's hot swap. The JVM accepts the result
 * only with the members that the class already has.
 */
public final class Reweaver {
    /** No class file. Handing it to the JVM calls a retransformation off, so the class keeps the guards that it has. */
    private static final byte[] VETO = {0};

    private Reweaver() {}

    /** Returns null if the class is to have the given bytes. */
    public static byte @Nullable [] reweave(Class<?> type, byte[] given, WovenClass entry) {
        Retransformation own = Retransformation.of(type);
        byte[] result = given;
        try {
            if (own == null) {
                entry.noteOtherAgent();
            }
            boolean swapped = own == null && HotSwap.isUnderWay();
            result = swapped ? entry.swapIn(type, given) : entry.currentBytes(type, given);
            result = type.isRecord() ? RecordComponents.mend(result) : result;
            if (own != null) {
                own.begin(result);
            }
            byte[] source = result;
            ClassScan scan = new ClassScan(source);
            entry.linksDynamically = scan.hasInvokedynamic();
            if (entry.wrapsConstructors) {
                result = Splice.apply(scan, Internals.get().offsetOf(type, Names.HOOKS_FIELD) >= 0);
            }
            AddedMembers added = entry.added;
            result = added == null ? result : added.apply(result);
            result = entry.needsWeaving() ? ClassWeaver.weave(result, entry) : result;
            if (own != null) {
                own.succeed(type);
            }
        } catch (Throwable e) {
            if (own != null) {
                own.fail(type, e);
                return VETO;
            }
            Log.line(ClassWeaver.leftAlone(entry.name, e));
        }
        return result == given ? null : result;
    }
}
