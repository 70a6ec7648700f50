package dev.hookweave.internal.backend.agent.uses;

import dev.hookweave.internal.backend.agent.bytecode.AddedMembers;
import dev.hookweave.internal.backend.agent.bytecode.Guard;
import dev.hookweave.internal.backend.agent.bytecode.RelayCalls;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.backend.agent.scope.Rule;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.WeaveInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What {@code fields=}, {@code inherited=} and {@code calls=} add to one class as it loads. The class gets the same
 * members again each time that it is redefined, as the JVM demands.
 *
 * @param ownFields whether writes to the class's own fields can be hooked
 */
public record Additions(
        boolean ownFields,
        List<FieldWrites.Write> writes,
        List<Forwarders.Forwarder> forwarders,
        List<CallSites.Route> calls)
        implements AddedMembers {
    public static Additions of(Scope scope, ClassLoader loader, String name, byte[] bytes) {
        Hierarchy hierarchy = new Hierarchy(loader, bytes);
        return new Additions(
                scope.selects(Rule.Kind.FIELDS, name),
                scope.uses(Rule.Kind.FIELDS) ? FieldWrites.find(scope, hierarchy, bytes) : List.of(),
                scope.selects(Rule.Kind.INHERITED, name) ? Forwarders.find(scope, hierarchy) : List.of(),
                scope.uses(Rule.Kind.CALLS) ? CallRoutes.find(scope, hierarchy, bytes) : List.of());
    }

    public void describe(WeaveInfo weaveInfo) {
        Set<String> keys = new HashSet<>();
        for (Forwarders.Forwarder forwarder : forwarders) {
            keys.add(forwarder.name() + forwarder.descriptor());
        }
        weaveInfo.forwarders = keys;
        weaveInfo.hasHookableFields = ownFields;
    }

    @Override
    public byte[] apply(byte[] bytes, WovenClass entry) {
        if (writes.isEmpty() && forwarders.isEmpty() && calls.isEmpty()) {
            return bytes;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.EXPAND_FRAMES);
        Set<String> present = new HashSet<>();
        for (MethodNode method : type.methods) {
            present.add(method.name + method.desc);
        }
        List<Forwarders.Forwarder> missing = new ArrayList<>();
        for (Forwarders.Forwarder forwarder : forwarders) {
            if (!present.contains(forwarder.name() + forwarder.descriptor())) {
                missing.add(forwarder);
            }
        }
        // Before the forwarders are added, whose calls have had their guard.
        List<MethodNode> callers = CallSites.add(type, calls, present, entry);
        Forwarders.add(type, missing);
        List<MethodNode> writers = new ArrayList<>();
        for (FieldWrites.Write write : writes) {
            MethodNode writer = FieldWrites.writer(write, writers.size());
            writers.add(writer);
            if (!present.contains(writer.name + writer.desc)) {
                FieldWrites.redirect(type, write, writer);
                String key = Names.foreignKey(write.declarer(), Names.fieldKey(write.name()));
                new Guard(type, writer, !write.receiver().isEmpty(), RelayCalls.handler(type, entry, key))
                        .insert(false);
            }
        }
        writers.addAll(callers);
        for (MethodNode added : writers) {
            if (!present.contains(added.name + added.desc)) {
                type.methods.add(added);
            }
        }
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }
}
