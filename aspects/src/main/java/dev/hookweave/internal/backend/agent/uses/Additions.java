package dev.hookweave.internal.backend.agent.uses;

import dev.hookweave.internal.backend.agent.bytecode.AddedMembers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The overrides that {@code inherited=} adds to one class as it loads, and again each time that it is redefined. */
public record Additions(List<Forwarders.Forwarder> forwarders) implements AddedMembers {
    public Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Forwarders.Forwarder forwarder : forwarders) {
            keys.add(forwarder.name() + forwarder.descriptor());
        }
        return keys;
    }

    @Override
    public byte[] apply(byte[] bytes) {
        if (forwarders.isEmpty()) {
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
        Forwarders.add(type, missing);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }
}
