package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.spi.Descriptors;
import java.util.List;
import java.util.stream.Collectors;

/** Which member a call is of, and its name in a trace. */
final class TracedMember {
    private TracedMember() {}

    /** The method, or the use, whose guard has made the call. */
    static Declared guarded(Call<Object> call) {
        return ((AspectCall) call).declared();
    }

    /** For a call instruction, the implementation that runs. A lambda counts as the method of its interface. */
    static Declared running(Call<Object> call) {
        Declared guarded = guarded(call);
        Place place = guarded.place;
        if (place == null) {
            return guarded;
        }
        Object self = call.self();
        Declared found = place.isSpecial() || self == null
                ? place.target()
                : Overriding.implementation(self.getClass(), place.target(), Object.class);
        return found.owner.isHidden() ? place.target() : found;
    }

    static String name(Declared member) {
        return member.isConstructor() || member.kind == Kind.CREATION ? "new" : member.name;
    }

    /** As in {@code Cart.add}. */
    static String shortName(Declared member) {
        String type = member.owner.getName();
        return Escapes.printable(type.substring(type.lastIndexOf('.') + 1) + "." + name(member));
    }

    static List<String> parameterTypes(Declared member) {
        return Descriptors.parameters(member.descriptor).stream()
                .map(Descriptors::simpleName)
                .toList();
    }

    /** As in {@code Cart.add(String, int)}, or for a field {@code Cart.total (read)}. */
    static String signature(Declared member) {
        return shortName(member)
                + (member.isField()
                        ? " (" + access(member) + ")"
                        : Escapes.printable(
                                parameterTypes(member).stream().collect(Collectors.joining(", ", "(", ")"))));
    }

    /** The members of a JSON object that name it. */
    static String json(Declared member) {
        return "\"class\": " + Escapes.json(member.owner.getName())
                + (member.isField()
                        ? ", \"field\": " + Escapes.json(member.name) + ", \"access\": \"" + access(member) + "\""
                        : ", \"method\": " + Escapes.json(name(member)));
    }

    /** As in {@code Shop.java:12}. */
    static String line(Place place) {
        String file = Declarations.of(place.holder()).weaveInfo.sourceFile;
        return file == null || place.use().line() == 0
                ? place.toString()
                : file + ":" + place.use().line();
    }

    private static String access(Declared field) {
        return field.kind == Kind.FIELD_READ ? "read" : "write";
    }
}
