package dev.hookweave.internal.weave;

import java.util.List;

/**
 * What {@code fields=} and {@code inherited=} add to one class. It is all that weaving learns from options and from
 * other classes, so a class's bytes and its plan determine its woven form.
 *
 * @param ownFields whether writes to the class's own fields can be hooked
 */
record Plan(boolean ownFields, List<FieldWrites.Write> writes, List<Forwarders.Forwarder> forwarders) {
    static final Plan NONE = new Plan(false, List.of(), List.of());

    static Plan of(Scope scope, ClassLoader loader, String name, byte[] bytes) {
        boolean fields = scope.uses(Rule.Kind.FIELDS);
        boolean inherited = scope.selects(Rule.Kind.INHERITED, name);
        if (!fields && !inherited) {
            return NONE;
        }
        Hierarchy hierarchy = new Hierarchy(loader, bytes);
        return new Plan(
                scope.selects(Rule.Kind.FIELDS, name),
                fields ? FieldWrites.find(scope, hierarchy, bytes) : List.of(),
                inherited ? Forwarders.find(scope, hierarchy) : List.of());
    }

    String fingerprint() {
        return ownFields + " " + writes + " " + forwarders;
    }
}
