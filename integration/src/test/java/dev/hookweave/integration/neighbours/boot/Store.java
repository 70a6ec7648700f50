package dev.hookweave.integration.neighbours.boot;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import java.time.Clock;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

/** A Spring Boot application that hooks its own beans. */
@EnableCaching
@SpringBootApplication
public class Store {
    private static ConfigurableApplicationContext context;

    @Bean
    CacheManager caches() {
        return new ConcurrentMapCacheManager();
    }

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    public static void main(String[] args) throws Exception {
        step("loader", () -> Store.class.getClassLoader().getClass().getSimpleName());
        Hooks.onAll(Store.class).method("clock").before(call -> Trace.add("bean method"));
        step("start", () -> context = SpringApplication.run(Store.class, args));
        Catalogue proxy = context.getBean(Catalogue.class);
        step("cglib", () -> AopUtils.isCglibProxy(proxy));

        try (Hook hook = Hooks.onAll(Catalogue.class).method("price").before(call -> Trace.add("class"))) {
            step("class hook", () -> proxy.price("tea"));
            step("cached", () -> proxy.price("tea"));
        }
        step("on the proxy", () -> Hooks.on(proxy).method("price").before(call -> {}));
        step("reference to the proxy", () -> Hooks.of(proxy::price).before(item -> {}));

        Object target = AopProxyUtils.getSingletonTarget(proxy);
        Hooks.on(target).allMethods().before(call -> Trace.add(call.member().getName()));
        step("on the target", () -> proxy.price("coffee"));
        step("library", () -> Hooks.onAll(SpringApplication.class).method("run").before(call -> {}));
        context.close();
    }
}
