package demo.recipes;

import dev.hookweave.Callback;
import dev.hookweave.HookGroup;
import java.util.List;

/** Removes hooks by sender, by callback, or all at once. */
final class Groups {
    record Sensor(String name) {
        void trip() {}
    }

    public static void main(String[] args) {
        Sensor door = new Sensor("door");
        List<Sensor> sensors = List.of(door, new Sensor("window"), new Sensor("roof"));
        Callback<Sensor> log = call -> System.out.print(" log:" + call.self().name());
        Callback<Sensor> ring = call -> System.out.print(" ring:" + call.self().name());

        HookGroup alarm = new HookGroup("alarm");
        for (Sensor sensor : sensors) alarm.on(sensor).method("trip").after(log, ring);
        tripAll("at first", sensors);
        alarm.removeTarget(door);
        tripAll("without the door", sensors);
        alarm.removeCallback(ring);
        tripAll("without ring", sensors);
        alarm.close();
        tripAll("closed", sensors);
    }

    private static void tripAll(String title, List<Sensor> sensors) {
        System.out.print(title + ":");
        sensors.forEach(Sensor::trip);
        System.out.println();
    }
}
