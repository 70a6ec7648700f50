package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Use;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The join points that AspectJ's weaver sees where one guard stands. */
public final class Shadows {
    /** How the names of the members that AspectJ adds begin. */
    private static final String ASPECTJS = "ajc$";

    private Shadows() {}

    /** The outermost first. A constructor has two, and some uses have none. */
    public static List<JoinPointShadow> of(Declared member) {
        if (member.place != null) {
            return isJoinPoint(member.place) ? List.of(of(member.place)) : List.of();
        }
        // For a method that only forwards to one that it inherits, the execution is that of the inherited method.
        Declared written = member.kind == MemberInfo.Kind.FORWARDER ? Overriding.inherited(member) : member;
        if (written == null) {
            return List.of();
        }
        return written.isConstructor()
                ? List.of(of(JoinPointKind.INITIALIZATION, written), ofCode(written))
                : List.of(ofCode(written));
    }

    /** The join point that encloses the uses in a method, a constructor or a static initialiser. */
    public static JoinPointShadow ofCode(Declared code) {
        if (code.kind == MemberInfo.Kind.INITIALIZER) {
            return of(JoinPointKind.STATIC_INITIALIZATION, code);
        } else if (code.isConstructor()) {
            return of(JoinPointKind.CONSTRUCTOR_EXECUTION, code);
        }
        return of(code.isLambdaBody() ? JoinPointKind.LAMBDA_EXECUTION : JoinPointKind.METHOD_EXECUTION, code);
    }

    /** Null if no call of the member passes any of these shadows of it. */
    public static @Nullable Match match(Pointcut pointcut, Declared member, List<JoinPointShadow> shadows) {
        Residue initializes = member.isConstructor() && pointcut.isAbout(JoinPointKind.INITIALIZATION)
                ? FirstConstructor.test(member)
                : Residue.Constant.TRUE;
        return pointcut.match(shadows, initializes, LoadedOutline.JVM);
    }

    static JoinPointKind kindOf(Use.Kind use) {
        if (use.isOfField()) {
            return use == Use.Kind.READ ? JoinPointKind.FIELD_GET : JoinPointKind.FIELD_SET;
        }
        return use == Use.Kind.CREATION ? JoinPointKind.CONSTRUCTOR_CALL : JoinPointKind.METHOD_CALL;
    }

    private static JoinPointShadow of(JoinPointKind kind, Declared code) {
        return new JoinPointShadow(kind, code.owner, code.name, code.descriptor, null);
    }

    private static JoinPointShadow of(Place place) {
        Use use = place.use();
        JoinPointKind kind = kindOf(use.kind());
        String owner = kind == JoinPointKind.METHOD_CALL && use.isStatic()
                ? place.target().owner.getName()
                : use.owner().replace('/', '.');
        return new JoinPointShadow(
                kind,
                place.holder(),
                use.callerName(),
                use.caller().substring(use.callerName().length()),
                new JoinPointShadow.Instruction(
                        owner, use.name(), use.descriptor(), use.isStatic(), use.form() == Use.Form.BEFORE_SUPER));
    }

    /** The weaver has none at a method reference, a {@code super} call, a synthetic field or a final one's constant. */
    private static boolean isJoinPoint(Place place) {
        Use use = place.use();
        Declared target = place.target();
        return use.form() != Use.Form.REFERENCE
                && !(place.isSpecial()
                        && !use.owner().replace('/', '.').equals(place.holder().getName()))
                && !(target.isField() && target.isCompilerGenerated())
                && !(use.form() == Use.Form.SMALL_CONSTANT && Modifier.isFinal(target.access))
                && !target.name.startsWith(ASPECTJS)
                && target.declarations.outcome().status() != Outcome.Status.HOOKWEAVE
                && place.caller() != null;
    }
}
