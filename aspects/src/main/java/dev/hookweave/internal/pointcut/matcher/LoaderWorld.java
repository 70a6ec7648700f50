package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.aspectj.apache.bcel.classfile.ClassParser;
import org.aspectj.apache.bcel.classfile.JavaClass;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.weaver.Member;
import org.aspectj.weaver.ReferenceType;
import org.aspectj.weaver.ReferenceTypeDelegate;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedMemberImpl;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.bcel.BcelWorld;
import org.jspecify.annotations.Nullable;

/** The weaver's own view of the types that one class loader sees, read from their class files. Not thread-safe. */
final class LoaderWorld extends BcelWorld {
    private final Map<Designator, ResolvedDesignator> designators = new WeakHashMap<>();

    /** Null while no thread uses this world. */
    @Nullable
    WorldLease lease;

    /** Gathers AspectJ's warnings and errors, or is null while they do not matter. */
    @Nullable
    List<IMessage> messages;

    /** A class whose resource is known to differ from what was loaded. A world that has one is used only once. */
    private final @Nullable Class<?> distrusted;

    LoaderWorld(@Nullable Class<?> distrusted) {
        super((ClassLoader) null, new Listener(), null);
        this.distrusted = distrusted;
        ((Listener) getMessageHandler()).world = this;
        setBehaveInJava5Way(true);
        getLint().setAll("ignore");
        getLint().invalidAbsoluteTypeName.setKind(IMessage.WARNING);
    }

    /** A type that was unknown may have been defined since, so a faulty result holds only for the class that asked. */
    ResolvedDesignator resolved(Designator designator, String asker) {
        ResolvedDesignator known = designators.get(designator);
        if (known == null || !known.holdsFor(asker)) {
            known = new ResolvedDesignator(designator, this, asker);
            designators.put(designator, known);
        }
        return known;
    }

    @Nullable
    ResolvedMember member(Class<?> owner, String name, String descriptor) {
        ResolvedType type = resolve(UnresolvedType.forName(owner.getName()), true);
        if (type.isMissing()) {
            return null;
        }
        for (ResolvedMember member : (type.isRawType() ? type.getGenericType() : type).getDeclaredMethods()) {
            if (member.getName().equals(name) && member.getSignature().equals(descriptor)) {
                return member;
            }
        }
        // To AspectJ every class has a static initialiser.
        return name.equals("<clinit>")
                ? new ResolvedMemberImpl(
                        Member.STATIC_INITIALIZATION,
                        type,
                        Modifier.STATIC,
                        UnresolvedType.VOID,
                        name,
                        UnresolvedType.NONE)
                : null;
    }

    @Override
    protected @Nullable ReferenceTypeDelegate resolveDelegate(ReferenceType type) {
        byte[] bytes = Objects.requireNonNull(lease).read(type.getName(), distrusted);
        if (bytes == null) {
            return null;
        }
        // Reading an aspect makes AspectJ check that aspect's pointcuts, whose faults are not ours.
        List<IMessage> wanted = messages;
        messages = null;
        try {
            JavaClass parsed = new ClassParser(new ByteArrayInputStream(bytes), type.getName()).parse();
            // A file system that ignores case finds Order.class for the package order.
            return parsed.getClassName().equals(type.getName()) ? buildBcelDelegate(type, parsed, false, false) : null;
        } catch (IOException unreadable) {
            return null;
        } finally {
            messages = wanted;
        }
    }

    private static final class Listener implements IMessageHandler {
        @Nullable
        LoaderWorld world;

        @Override
        public boolean handleMessage(IMessage message) {
            if (world != null && world.messages != null && !isIgnoring(message.getKind())) {
                world.messages.add(message);
            }
            return true;
        }

        @Override
        public boolean isIgnoring(IMessage.Kind kind) {
            return kind.isSameOrLessThan(IMessage.INFO) || kind == IMessage.DEBUG;
        }

        @Override
        public void dontIgnore(IMessage.Kind kind) {}

        @Override
        public void ignore(IMessage.Kind kind) {}
    }
}
