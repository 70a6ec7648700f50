package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.WovenMember;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A method that is to be woven, with its member's index in the class's record. */
record JoinPoint(int index, WovenMember.Kind kind, MethodNode method) {
    /** The method that writes a field is static, and takes the field's holder first. */
    boolean hasReceiver() {
        return kind == WovenMember.Kind.WRITE ? Type.getArgumentCount(method.desc) == 2 : !Code.isStatic(method);
    }

    /** The wrapper of an observed constructor hands back what remains to be run when the constructor ends. */
    String wrapperDescriptor() {
        return kind == WovenMember.Kind.OBSERVED
                ? method.desc.substring(0, method.desc.length() - 1) + "Ljava/lang/Object;"
                : method.desc;
    }
}
