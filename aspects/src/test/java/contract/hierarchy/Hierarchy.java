package contract.hierarchy;

import contract.hierarchy.Type.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Two interfaces and a tree of classes in several packages, made at random within what javac accepts. */
final class Hierarchy {
    final List<Type> types = new ArrayList<>();

    private final Random random;
    private final List<String> packages;

    Hierarchy(int seed) {
        // Small seeds begin with much the same numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
        String home = "generated.h" + seed;
        packages = List.of(
                home + ".a", home + ".a", home + ".b", seed % 3 == 0 ? "fixtures.excluded.h" + seed : home + ".b");
        addInterface("Generic", null);
        addInterface("Specific", types.get(0));
        for (int index = 0; index < 6; index++) {
            addClass(index);
        }
        for (Type type : types.subList(2, types.size())) {
            type.isPublic = random.nextBoolean()
                    || types.stream()
                            .anyMatch(other -> other.parent == type && !other.packageName.equals(type.packageName));
        }
    }

    private void addInterface(String name, Type face) {
        Type type = new Type(packages.get(0), name, true);
        type.face = face;
        type.access = Access.PUBLIC;
        type.hasBody = face != null || random.nextBoolean();
        type.isMarked = type.hasBody && random.nextBoolean();
        if (face != null && face.hasBody && random.nextBoolean()) {
            type.superCall = face.name + ".super.m(text);";
        }
        types.add(type);
    }

    private void addClass(int index) {
        Type type = new Type(packages.get(random.nextInt(packages.size())), "C" + index, false);
        type.parent = index == 0 ? null : types.get(types.size() - 1 - random.nextInt(Math.min(index, 2)));
        type.face = random.nextInt(5) == 0 ? types.get(random.nextInt(2)) : null;
        types.add(type);

        List<Type> above =
                type.lineage().stream().filter(other -> other.access != null).toList();
        boolean implementsInterface = above.stream().anyMatch(other -> other.isInterface);
        Type nearest = above.isEmpty()
                ? null
                : above.contains(types.get(1)) && above.get(0).isInterface ? types.get(1) : above.get(0);
        boolean mustDeclare =
                nearest != null && (!nearest.hasBody || (implementsInterface && nearest.access != Access.PUBLIC));
        if (mustDeclare || random.nextInt(10) < 6) {
            declare(type, above);
            if (type.hasBody && nearest != null && nearest.hasBody && random.nextInt(4) > 0) {
                type.superCall = superCall(type, nearest);
            }
        }
    }

    private void declare(Type type, List<Type> above) {
        List<Access> allowed = new ArrayList<>(List.of(Access.values()));
        for (Type overridden : above) {
            if (overridden.isVisibleFrom(type)) {
                allowed.removeIf(access -> access.compareTo(overridden.access) < 0);
                type.result = Math.max(type.result, overridden.result);
            }
        }
        type.access = allowed.get(random.nextBoolean() ? 0 : random.nextInt(allowed.size()));
        boolean isOpen = type.access.compareTo(Access.PROTECTED) >= 0;
        // javac writes no bridge for a package-private method that is overridden by way of another package.
        if (isOpen && above.stream().noneMatch(other -> other.access == Access.PACKAGE)) {
            type.result = random.nextInt(type.result, Type.RESULTS.size());
        }
        type.hasBody = !isOpen || random.nextInt(8) > 0;
        type.isMarked = type.hasBody && random.nextBoolean();
    }

    private static String superCall(Type type, Type nearest) {
        if (nearest.isInterface) {
            boolean inherited = type.parent != null && type.parent.lineage().contains(nearest);
            return inherited ? "super.m(text);" : type.face.name + ".super.m(text);";
        }
        for (Type between = type; between != nearest; between = between.parent) {
            if (!nearest.isVisibleFrom(between)) {
                return "";
            }
        }
        return "super.m(text);";
    }

    @Override
    public String toString() {
        return types.stream().map(Type::source).collect(Collectors.joining("\n"));
    }
}
