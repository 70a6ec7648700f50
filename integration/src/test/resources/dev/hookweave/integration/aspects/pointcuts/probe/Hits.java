package probe;

import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import model.Model;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.CodeSignature;

/** Runs the model, and prints for each pointcut every execution that it matched. */
public class Hits {
    private static final Map<Integer, List<String>> HITS = new TreeMap<>();
    private static int step;

    public static void main(String[] args) throws Exception {
        if (args.length == 0) {
            run("weaver");
            return;
        }
        try (Hook hook = Hooks.aspect(Class.forName("probe.Generated").getConstructor().newInstance())) {
            run("aspect");
        }
        List<String> pointcuts = Files.readAllLines(Path.of(args[0]));
        HookGroup group = new HookGroup("matching");
        for (int i = 0; i < pointcuts.size(); i++) {
            int index = i;
            try {
                group.matching(pointcuts.get(i)).before(call -> {
                    Executable member = (Executable) call.member();
                    String name = member instanceof java.lang.reflect.Method ? member.getName() : "<init>";
                    add(index, member.getDeclaringClass(), name, member.getParameterTypes());
                });
            } catch (dev.hookweave.HookException refusal) {
                // A pointcut that is known to match nothing is refused, and so has no hits.
                if (refusal.getMessage().contains("at position")) {
                    throw refusal;
                }
            }
        }
        run("matching");
    }

    static void add(int pointcut, JoinPoint.StaticPart point) {
        CodeSignature signature = (CodeSignature) point.getSignature();
        add(pointcut, signature.getDeclaringType(), signature.getName(), signature.getParameterTypes());
    }

    private static void add(int pointcut, Class<?> owner, String name, Class<?>[] parameters) {
        List<String> types = Arrays.stream(parameters).map(Class::getSimpleName).toList();
        HITS.computeIfAbsent(pointcut, key -> new ArrayList<>()).add(step + " " + owner.getName() + "." + name + types);
    }

    private static void run(String way) throws Exception {
        HITS.clear();
        step = 0;
        Model.steps(() -> step++);
        HITS.forEach((pointcut, hits) -> {
            Collections.sort(hits);
            System.out.println(way + " " + pointcut + ": " + String.join(";", hits));
        });
    }
}
