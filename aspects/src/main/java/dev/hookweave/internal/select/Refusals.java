package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every reason for refusing a hook, in words: the fact, the cause and the remedy. */
public final class Refusals {
    private static final String ADD_INCLUDING_JDK = "Add includingJdk() to the selection.";

    private Refusals() {}

    public static String noAgent() {
        if (runsFromAnotherCopy()) {
            return "No hook can be registered through this copy of Hookweave, because the class loader "
                    + Refusals.class.getClassLoader() + " has loaded its own copy and the agent runs from another."
                    + " Leave the jar out of that loader (scope \"provided\"), or make it delegate dev.hookweave to the"
                    + " system class loader.";
        }
        return "No hook can fire, because the Hookweave agent is not running. Call Hooks.attach() first, or have"
                + " AspectJ's weaver apply the aspect dev.hookweave.aspectj.Interception (in aop.xml, or with ajc), or"
                + " start the JVM with " + AgentJar.flag();
    }

    /** For what AspectJ's weaver cannot do in place of the agent. */
    public static String needsTheAgent(String what) {
        return what + " needs Hookweave's own agent, and hooks run through AspectJ's weaver here. Start the JVM with "
                + AgentJar.flag();
    }

    public static String classNotWoven(Class<?> type) {
        if (type.isArray() || type.isPrimitive()) {
            return "Cannot hook " + type.getTypeName()
                    + ": an array or a primitive type has no methods of its own. Hook the code that uses it.";
        }
        return "Cannot hook " + type.getName() + ": " + notWoven(type);
    }

    static String cannotHook(Declared member, String obstacle, boolean othersAreHookable) {
        return "Cannot hook " + member + ": " + obstacle
                + (othersAreHookable ? " To hook another overload alone, select it with withParameters(...)." : "");
    }

    /** The cause alone, for lists. A method of the JDK that could be hooked is one that a selection only sweeps over. */
    public static String whyPassedOver(Declared member) {
        String obstacle = Obstacles.toHooking(member);
        if (obstacle != null) {
            return obstacle;
        } else if (member.isGuardedAtItsUses()) {
            return "it is native or an intrinsic, and is hooked at its calls only if method(...) names it";
        }
        return member.kind == MemberInfo.Kind.ABSTRACT
                ? "it is abstract, so it has no body of its own"
                : "its body is in the JDK, which a sweeping selection leaves alone without includingJdk()";
    }

    /** The cause and the remedy, for a member as instances of {@code type} have it. */
    public static String notHookable(Declared member, Class<?> type) {
        Outcome outcome = member.declarations.outcome();
        if (!outcome.canBeWoven()) {
            return notWoven(member.owner);
        }
        if (!Weaving.get().isAgent() && Modifier.isNative(member.access)) {
            return whyPassedOver(member) + ". " + needsTheAgent("Hooking it where it is called");
        }
        boolean forwardable = member.isInJdk()
                && Declarations.of(type).outcome().isOrdinary()
                && member.isVirtual()
                && !member.owner.isInterface()
                && !Modifier.isFinal(member.access)
                && !member.name.equals("clone")
                && !member.name.equals("finalize");
        String fact = (member.isInJdk() && member.owner != type
                        ? type.getName() + " inherits it from the JDK's " + member.owner.getName() + ", and "
                        : "")
                + whyPassedOver(member) + ". ";
        if (member.isHookable()) {
            return fact + "Add includingJdk() to the selection"
                    + (forwardable ? ", or inherited=" + type.getName() + " to the agent's options." : ".");
        } else if (forwardable) {
            return fact + "Add inherited=" + type.getName() + " to the agent's options." + unmatchedOptions(" ");
        }
        return fact
                + (member.isConstructor()
                        ? "Use creations(), or hook the code that calls it."
                        : "Hook the code that calls it, or add calledFrom(...) with that code.");
    }

    static String staticMember(Declared member, boolean onObject) {
        return "it is static, so it " + (onObject ? "belongs to no object" : "cannot be hooked for one subclass alone")
                + ". Use Hooks.onAll(" + member.owner.getSimpleName() + ".class).";
    }

    static String behindProxy(Declared member, Class<?> proxy, String way) {
        return proxy.getName()
                + " is a proxy, and only the bean behind it uses its private methods and its fields. Hook that"
                + " bean, which " + way + " gives, or use Hooks.onAll(" + member.owner.getSimpleName() + ".class).";
    }

    static String noSuchMethod(
            Class<?> type, String name, @Nullable String parameters, Collection<Declared> overloads) {
        if (!overloads.isEmpty() && parameters != null) {
            return type.getName() + " has no method " + name + written(parameters)
                    + ". Give withParameters the types of" + " one of " + overloads + ".";
        }
        List<String> names = methodNames(type);
        return names.isEmpty() && !Declarations.of(type).outcome().canBeWoven()
                ? classNotWoven(type)
                : type.getName() + " has no method named \"" + name + "\". " + suggest(name, names);
    }

    static String noSuchConstructor(Class<?> type, @Nullable String parameters, List<Declared> constructors) {
        return constructors.isEmpty() || parameters == null
                ? type.getName() + " has no constructor. Hook those of a class that implements it."
                : type.getName() + " has no constructor " + written(parameters) + ". Give withParameters the types of"
                        + " one of " + constructors + ".";
    }

    public static String noSuchField(Class<?> type, String name, boolean asProperty, List<String> names) {
        return type.getName() + " has no " + (asProperty ? "setter " + Fields.setterName(name) + " and no " : "")
                + "field named \"" + name + "\". " + suggest(name, names);
    }

    static String otherFieldType(Declared field) {
        return "withParameters does not fit the field " + field + ", whose type is "
                + written("(" + field.fieldDescriptor() + ")V") + ". Leave it out.";
    }

    static String nothingSelected(Class<?> type, List<Declared> passedOver) {
        if (!Declarations.of(type).outcome().canBeWoven()) {
            return classNotWoven(type);
        }
        return "No hookable method of " + type.getName() + " is selected. "
                + (passedOver.isEmpty()
                        ? "Widen the filter, or use Hooks.matching for classes that are yet to be loaded."
                        : "It passes over " + passedOver.get(0) + ": " + notHookable(passedOver.get(0), type));
    }

    static String classAsObject(Class<?> type) {
        return "Hooks.on was given the class " + type.getName() + ", but it hooks one object. Use Hooks.onAll("
                + type.getSimpleName() + ".class).";
    }

    static String constructorsOfObject(Class<?> type) {
        return "Cannot hook the constructors of one object, because they have already run. Use Hooks.onAll("
                + type.getSimpleName() + ".class).constructors().";
    }

    public static String onlyObservable(Declared member, String step) {
        return "Cannot add " + step + "(...) to " + member + ": " + Obstacles.toWrapping(member)
                + ", so its body cannot be wrapped. Use an observer such as before or after"
                + (member.canOnlyBeSkipped() ? ", or a replaceVoid that does not proceed" : "")
                + (member.kind == MemberInfo.Kind.INITIALIZER
                        ? "."
                        : ", or select another overload with withParameters(...).");
    }

    public static String notVoid(Declared method) {
        return "Cannot add replaceVoid(...) to " + method + ": it returns "
                + Descriptors.simpleName(
                        method.descriptor.substring(method.parameters().length()))
                + ", not void. Use replace, and return a value.";
    }

    public static String noCallback(String step) {
        return step + "() was given no callback, so nothing could fire. Pass at least one.";
    }

    public static String sealed(Declared method, String step, String where, String by) {
        return "Cannot add " + step + "(...) to " + method + ": it is sealed on " + where + " by " + by
                + ". Close that seal first, or use an observer such as before or after.";
    }

    public static String cannotBecome(Subject subject, String behavior, Class<?> type) {
        String fact = subject + " cannot take on " + behavior + ": ";
        if (subject.object == null) {
            return fact + "a behavior is for one object, not for a class. Use Hooks.on(object).become(...).";
        }
        return type.isInstance(subject.object)
                ? fact + "another behavior is still being defined. Call become from a callback, not from a definition."
                : fact + "that is for instances of " + type.getName() + ". Use a behavior for the object's own type.";
    }

    public static String badCount(String modifier, int count, int least) {
        return modifier + "(" + count + ") is refused, because the count must be " + least + " or more.";
    }

    static String pointcutInJdk(String pointcut, Class<?> type) {
        return "The pointcut " + pointcut + " matches only in " + type.getName()
                + ", which is a JDK class, and a pointcut"
                + " leaves those alone. " + ADD_INCLUDING_JDK;
    }

    /** An aspect has no selection that could take {@code includingJdk()}. */
    public static String forAnAspect(String refusal) {
        return refusal.replace(ADD_INCLUDING_JDK, "Attach the aspect to that class, or to an object of it.");
    }

    static String badPointcut(IllegalArgumentException fault) {
        return "The pointcut is refused: " + fault.getMessage() + "\nWrite an AspectJ execution pointcut, such as"
                + " execution(* com.acme..*.save*(..)). Name a class that cannot be loaded yet with a wildcard.";
    }

    static String pointcutMatchesNothing(String pointcut, Class<?> type) {
        String beforeParameters = pointcut.substring(0, Math.max(pointcut.lastIndexOf('('), 0));
        return "The pointcut " + pointcut + " matches no method of " + type.getName()
                + ". Check its name, types and modifiers. "
                + suggest(beforeParameters.substring(beforeParameters.lastIndexOf('.') + 1), methodNames(type));
    }

    public static String notAMethodReference() {
        return "Hooks.of cannot tell which method is meant, because it was given a lambda, or a reference that the"
                + " compiler turns into one, such as super::m, one that spreads varargs, or in Kotlin one that"
                + " names a property, leaves out an argument or comes from a variable. Pass a plain method"
                + " reference, or use Hooks.on(object).method(name).";
    }

    public static String constructorReference(String internalName) {
        return "Hooks.of takes no reference to a constructor, as that has no result to type. Use Hooks.onAll("
                + internalName.replace('/', '.') + ".class).constructors().";
    }

    public static String voidCast(String method) {
        return "The reference to " + method + " is cast to a V interface, but the method returns a value. Cast it to an"
                + " F interface, or use Hooks.on(object).method(name).";
    }

    public static String widenedCast(String method, Class<?> declared, Class<?> written) {
        return "The reference to " + method + " is cast to take " + written.getSimpleName() + ", but the method takes "
                + declared + ", which a callback of that type could not be given. Cast it to take "
                + Primitives.boxed(declared).getSimpleName() + ".";
    }

    /** A sentence after the separator if an option has matched no class, as that is often the true cause. */
    public static String unmatchedOptions(String separator) {
        List<String> unmatched = Weaving.get().unmatchedOptions();
        return unmatched.isEmpty()
                ? ""
                : separator + "No class loaded so far matches " + String.join(" or ", unmatched)
                        + ". If one should have, check the spelling.";
    }

    private static String notWoven(Class<?> type) {
        Outcome outcome = Declarations.of(type).outcome();
        return type.getName() + " is not woven, because " + outcome.cause() + ". " + outcome.remedy();
    }

    private static List<String> methodNames(Class<?> type) {
        return Resolution.methodsOf(type).stream()
                .filter(method -> !method.isCompilerGenerated() && method.owner != Object.class)
                .map(method -> method.name)
                .toList();
    }

    private static String suggest(String typed, List<String> names) {
        List<String> near = NearMisses.of(typed, names);
        if (!near.isEmpty()) {
            return "Did you mean " + String.join(" or ", near) + "?";
        }
        List<String> some = names.stream().distinct().limit(20).sorted().toList();
        return some.isEmpty() ? "Check the target's class." : "Its names include " + String.join(", ", some) + ".";
    }

    private static String written(String descriptor) {
        return Descriptors.parameters(descriptor).stream()
                .map(Descriptors::simpleName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static boolean runsFromAnotherCopy() {
        try {
            Class<?> other = ClassLoader.getSystemClassLoader().loadClass(Weaving.class.getName());
            return other != Weaving.class
                    && (Boolean) other.getMethod("isInstalled").invoke(null);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
