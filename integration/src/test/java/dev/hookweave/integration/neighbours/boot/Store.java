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
        try (Hook hook = Hooks.on(proxy).method("price").before(call -> Trace.add("proxy"))) {
            step("on the proxy", () -> proxy.price("tea"));
        }
        try (Hook hook = Hooks.of(proxy::price).before(item -> Trace.add(item))) {
            step("reference to the proxy", () -> proxy.price("tea"));
        }
        Object target = AopProxyUtils.getSingletonTarget(proxy);
        Hooks.on(target).allMethods().before(call -> Trace.add(call.member().getName()));
        step("on the target", () -> proxy.price("coffee"));
        Hooks.onAll(SpringApplication.class).method("getWebApplicationType").before(call -> Trace.add("library"));
        SpringApplication application = new SpringApplication();
        step("library", application::getWebApplicationType);
        context.close();
    }
}
