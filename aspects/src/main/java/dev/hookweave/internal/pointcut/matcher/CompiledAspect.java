package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.AspectFile;
import dev.hookweave.internal.pointcut.model.Definition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aspectj.weaver.Advice;
import org.aspectj.weaver.AdviceKind;
import org.aspectj.weaver.AjAttribute;
import org.aspectj.weaver.ConcreteTypeMunger;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedPointcutDefinition;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.World;
import org.aspectj.weaver.patterns.Declare;
import org.aspectj.weaver.patterns.DeclareErrorOrWarning;
import org.aspectj.weaver.patterns.DeclarePrecedence;
import org.aspectj.weaver.patterns.DeclareTypeErrorOrWarning;
import org.aspectj.weaver.patterns.PerClause;
import org.aspectj.weaver.patterns.PerFromSuper;
import org.aspectj.weaver.patterns.Pointcut;
import org.jspecify.annotations.Nullable;

/** Has AspectJ read a class that ajc has compiled, in either style. */
@SuppressWarnings("ReferenceEquality") // AspectJ's kinds are told by identity.
final class CompiledAspect {
    private static final Map<AdviceKind, String> KINDS = Map.of(
            AdviceKind.Before, "Before",
            AdviceKind.After, "After",
            AdviceKind.AfterReturning, "AfterReturning",
            AdviceKind.AfterThrowing, "AfterThrowing",
            AdviceKind.Around, "Around");

    private final World world;
    private final ResolvedType type;
    private final Map<String, UnresolvedType> typeArguments = new HashMap<>();

    /** The aspect is the holder or its subclass, which gives the holder's type variables their values. */
    CompiledAspect(World world, String holder, String aspect) {
        this.world = world;
        ResolvedType named = world.resolve(UnresolvedType.forName(holder));
        this.type = named.isRawType() ? named.getGenericType() : named;
        ResolvedType seen = type.isGenericType() ? world.resolve(UnresolvedType.forName(aspect)) : null;
        while (seen != null && !seen.getRawName().equals(holder)) {
            seen = seen.getSuperclass();
        }
        for (int i = 0; seen != null && i < type.getTypeVariables().length; i++) {
            typeArguments.put(
                    type.getTypeVariables()[i].getName(),
                    seen.isParameterizedType()
                            ? seen.getTypeParameters()[i]
                            : type.getTypeVariables()[i].getFirstBound());
        }
    }

    AspectFile read() {
        List<List<String>> precedence = new ArrayList<>();
        List<String> unsupported = new ArrayList<>();
        boolean messages = false;
        for (Declare declared : type.getDeclares()) {
            Declare declare = typeArguments.isEmpty() ? declared : declared.parameterizeWith(typeArguments, world);
            if (declare instanceof DeclarePrecedence order) {
                precedence.add(Arrays.stream(order.getPatterns().getTypePatterns())
                        .map(ImportedNames::writtenOut)
                        .toList());
            } else if (declare instanceof DeclareErrorOrWarning || declare instanceof DeclareTypeErrorOrWarning) {
                messages = true;
            } else {
                unsupported.add("the declaration \"" + declare.toString().replace("@at_", "@") + "\"");
            }
        }
        for (ConcreteTypeMunger munger : type.getTypeMungers()) {
            unsupported.add("the inter-type declaration " + munger.getSignature());
        }
        for (ResolvedMember member : type.getPrivilegedAccesses()) {
            unsupported.add("privileged access to " + member);
        }
        PerClause clause = type.isAspect() ? type.getPerClause() : null;
        if (clause != null && clause.getKind() != PerClause.SINGLETON && !(clause instanceof PerFromSuper)) {
            unsupported.add("the per-clause " + clause.toDeclarationString());
        }
        return new AspectFile(definitions(), precedence, unsupported, messages);
    }

    private List<Definition> definitions() {
        List<Advice> advice = new ArrayList<>();
        for (ResolvedMember method : type.getDeclaredMethods()) {
            if (method.getAssociatedShadowMunger() instanceof Advice one) {
                advice.add(one);
            }
        }
        advice.sort(Comparator.comparingInt(Advice::getStart));
        List<Definition> definitions = new ArrayList<>();
        for (Advice one : advice) {
            int flags = HiddenField.of(one, Advice.class, "attribute") instanceof AjAttribute.AdviceAttribute stored
                    ? stored.getExtraParameterFlags()
                    : 0;
            definitions.add(definition(
                    String.valueOf(KINDS.get(one.getKind())),
                    (ResolvedMember) one.getSignature(),
                    one.getPointcut(),
                    one.hasExtraParameter() && one.getKind().isAfter() ? one.getBaseParameterCount() : -1,
                    (flags & Advice.ThisEnclosingJoinPointStaticPart) != 0));
        }
        // In annotation style each pointcut is there twice: as ajc resolved it, and then as the annotation has it.
        Set<String> seen = new HashSet<>();
        for (ResolvedMember member : type.getDeclaredPointcuts()) {
            if (seen.add(member.getName())) {
                Pointcut pointcut = ((ResolvedPointcutDefinition) member).getPointcut();
                definitions.add(definition(Definition.POINTCUT, member, pointcut, -1, false));
            }
        }
        return definitions;
    }

    private Definition definition(
            String kind, ResolvedMember method, @Nullable Pointcut declared, int outcome, boolean enclosing) {
        UnresolvedType[] types = method.getParameterTypes();
        String[] compiled = method.getParameterNames();
        List<String> names = new ArrayList<>();
        StringBuilder descriptor = new StringBuilder("(");
        for (int i = 0; i < types.length; i++) {
            String erased = types[i].getErasureSignature();
            boolean unbound = i == outcome || Definition.isImplicit(erased);
            names.add(unbound ? "" : compiled != null && i < compiled.length ? compiled[i] : "arg" + i);
            descriptor.append(erased);
        }
        descriptor.append(')').append(method.getReturnType().getErasureSignature());
        Definition.Header header =
                new Definition.Header(method.getModifiers(), method.getName(), descriptor.toString(), enclosing);
        if (declared == null || declared.toString().isEmpty()) {
            return new Definition(kind, header, "", names, outcome, null, null);
        }
        Pointcut pointcut = typeArguments.isEmpty() ? declared : declared.parameterizeWith(typeArguments, world);
        String text = CompiledTerms.text(pointcut, names);
        return new Definition(kind, header, text, names, outcome, BinaryForm.write(pointcut), null);
    }
}
