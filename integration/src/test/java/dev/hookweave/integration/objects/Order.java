package dev.hookweave.integration.objects;

import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An object graph with no declared {@code serialVersionUID}, so that streams depend on the shape of each class. */
public class Order extends Entity implements Cloneable {
    public enum Status {
        OPEN {
            @Override
            boolean isDone() {
                return false;
            }
        },
        PAID;

        boolean isDone() {
            return true;
        }
    }

    public record Line(String item, int count) implements Serializable {}

    /** Protected, because a nested class's own modifiers enter its default UID. */
    protected static class Notes extends HashMap<String, String> {}

    public static final class Stamp implements Externalizable {
        private long time;

        public Stamp() {}

        public long getTime() {
            return time;
        }

        @Override
        public void writeExternal(ObjectOutput out) throws IOException {
            out.writeLong(time);
        }

        @Override
        public void readExternal(ObjectInput in) throws IOException {
            time = in.readLong();
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final Notes notes = new Notes();
    private final Stamp stamp = new Stamp();
    private Status status = Status.OPEN;
    private transient int reads;

    static Order sample() {
        Order order = new Order();
        order.id = 7;
        order.lines.add(new Line("tea", 2));
        order.notes.put("door", "blue");
        order.stamp.time = 1234;
        return order;
    }

    public List<Line> getLines() {
        return lines;
    }

    public Map<String, String> getNotes() {
        return notes;
    }

    public Stamp getStamp() {
        return stamp;
    }

    public Status getStatus() {
        return status;
    }

    public void setStatus(Status status) {
        this.status = status;
    }

    /** This object and each woven one that it holds. */
    List<Object> parts() {
        return List.of(this, lines.get(0), notes, stamp, status);
    }

    String summary() {
        return List.of(id, lines, notes, stamp.time, status, status.isDone(), reads)
                .toString();
    }

    Supplier<String> summariser() {
        return (Supplier<String> & Serializable) () -> summary();
    }

    @Override
    public Order clone() throws CloneNotSupportedException {
        return (Order) super.clone();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        reads++;
    }
}
