package contract.hierarchy;

import dev.hookweave.HookGroup;
import dev.hookweave.Selection;
import java.util.concurrent.Callable;

/** One way to select the method, with the plainest statement of which bodies it selects. */
record Choice(Kind kind, Type target) {
    enum Kind {
        ON_OBJECT,
        ON_CLASS,
        WITHOUT_OVERRIDES,
        FILTER,
        POINTCUT
    }

    /** Whether the hook should be accepted, if nothing is excluded. */
    boolean isPossible() {
        return switch (kind) {
            case ON_OBJECT -> !target.isAbstract() && inheritsOrDeclares();
            case ON_CLASS, FILTER -> inheritsOrDeclares();
            case WITHOUT_OVERRIDES -> target.hasBody;
            case POINTCUT -> true;
        };
    }

    Selection<?> select(HookGroup hooks, Class<?> type, Callable<Object> object) throws Exception {
        return switch (kind) {
            case ON_OBJECT -> hooks.on(object.call()).method("m");
            case ON_CLASS -> hooks.onAll(type).method("m");
            case WITHOUT_OVERRIDES -> hooks.onAll(type).method("m").withoutOverrides();
            case FILTER -> hooks.onAll(type).methods(method -> method.getName().equals("m"));
            case POINTCUT -> hooks.matching(markedInOwnHierarchy());
        };
    }

    boolean selects(Type body, Type receiver) {
        boolean isInstance = receiver.lineage().contains(target);
        return switch (kind) {
            case ON_OBJECT -> receiver == target;
            case ON_CLASS -> isInstance && isNamed(body);
            case WITHOUT_OVERRIDES -> body == target;
            case FILTER -> isInstance && (isNamed(body) || body.lineage().contains(target));
            case POINTCUT -> body.isMarked;
        };
    }

    /** The classes of earlier hierarchies may still be loaded, and matching those again and again would be slow. */
    private String markedInOwnHierarchy() {
        String name = target.packageName.split("\\.", -1)[target.isExcluded() ? 2 : 1];
        return "execution(@%s * m(..)) && (within(generated.%2$s..*) || within(fixtures.excluded.%2$s.*))"
                .formatted(Marked.class.getName(), name);
    }

    private boolean inheritsOrDeclares() {
        return target.lineage().stream().anyMatch(type -> type.access != null);
    }

    /** The target has this method, or one that it overrides. */
    private boolean isNamed(Type body) {
        return target.lineage().stream().anyMatch(type -> type.access != null && body.standsFor(type));
    }
}
