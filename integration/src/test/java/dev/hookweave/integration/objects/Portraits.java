package dev.hookweave.integration.objects;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.hookweave.Hooks;
import dev.hookweave.Invocation;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Modifier;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.builder.CompareToBuilder;
import org.apache.commons.lang3.builder.EqualsBuilder;
import org.apache.commons.lang3.builder.HashCodeBuilder;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;

/**
 * Prints how serializers and reflective tools see an {@link Order}, as {@code name: value}. The arguments are
 * {@code hooked} or {@code idle}, and then any streams to read.
 */
final class Portraits {
    private static final AtomicInteger FIRED = new AtomicInteger();

    public static void main(String[] args) throws Exception {
        Order order = Order.sample();
        if (args[0].equals("hooked")) {
            for (Object part : order.parts()) {
                Hooks.on(part).allMethods().before(call -> FIRED.incrementAndGet());
            }
            Hooks.onAll(Order.class).allMethods().around(Invocation::proceed);
        }
        print("stream", serialize(order.summariser()));
        for (String stream : List.of(args).subList(1, args.length)) {
            print("read", ((Supplier<?>) deserialize(stream)).get());
        }
        json(order);
        builders(order);
        print(
                "beans",
                Stream.of(Introspector.getBeanInfo(Order.class).getPropertyDescriptors())
                        .map(PropertyDescriptor::getName)
                        .toList());

        Order clone = order.clone();
        Order copy = (Order) deserialize(serialize(order));
        print("clone", clone.summary());
        print("firedByCopies", firedBy(clone) + firedBy(copy));
        print("firedByOriginal", firedBy(order));
    }

    private static void json(Order order) throws IOException {
        Gson gson = new Gson();
        print("gson", gson.toJson(order));
        print("gsonRead", gson.fromJson(gson.toJson(order), Order.class).summary());
        print(
                "gsonWithTransients",
                new GsonBuilder()
                        .excludeFieldsWithModifiers(Modifier.STATIC)
                        .create()
                        .toJson(order));

        JsonMapper jackson = JsonMapper.builder()
                .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .build();
        print("jackson", jackson.writeValueAsString(order));
        print(
                "jacksonRead",
                jackson.readValue(jackson.writeValueAsString(order), Order.class)
                        .summary());
        print(
                "jacksonWithPrivates",
                jackson.copy()
                        .setVisibility(PropertyAccessor.ALL, Visibility.ANY)
                        .writeValueAsString(order));
    }

    private static void builders(Order order) throws CloneNotSupportedException {
        Order.Stamp twin = Order.sample().getStamp();
        print(
                "reflectionEquals",
                List.of(
                        EqualsBuilder.reflectionEquals(order.getStamp(), twin, true),
                        EqualsBuilder.reflectionEquals(order, order.clone(), true)));
        print("reflectionHashCode", HashCodeBuilder.reflectionHashCode(order.getStamp(), true));
        print("reflectionCompare", CompareToBuilder.reflectionCompare(order.getStamp(), twin, true));
        print(
                "reflectionToString",
                ToStringBuilder.reflectionToString(order, ToStringStyle.SHORT_PREFIX_STYLE, true)
                        .replaceAll("@\\p{XDigit}+", ""));
    }

    private static int firedBy(Order order) {
        int before = FIRED.get();
        order.getId();
        return FIRED.get() - before;
    }

    private static String serialize(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static Object deserialize(String stream) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(stream)))
                .readObject();
    }

    private static void print(String name, Object value) {
        System.out.println(name + ": " + value);
    }
}
