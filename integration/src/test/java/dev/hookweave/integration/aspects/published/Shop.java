package dev.hookweave.integration.aspects.published;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.aspectj.AopAlliance;
import io.github.resilience4j.retry.RetryConfig;
import io.github.resilience4j.retry.RetryRegistry;
import io.github.resilience4j.retry.annotation.Retry;
import io.github.resilience4j.spring6.fallback.FallbackDecorators;
import io.github.resilience4j.spring6.fallback.FallbackExecutor;
import io.github.resilience4j.spring6.retry.configure.RetryAspect;
import io.github.resilience4j.spring6.retry.configure.RetryConfigurationProperties;
import io.github.resilience4j.spring6.spelresolver.SpelResolver;
import io.micrometer.core.annotation.Counted;
import io.micrometer.core.annotation.Timed;
import io.micrometer.core.aop.CountedAspect;
import io.micrometer.core.aop.TimedAspect;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.aopalliance.intercept.MethodInterceptor;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.aspectj.AnnotationTransactionAspect;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/** Applies published aspects to plain objects. Each fact gives the hooked object's figure, its twin's, and its own after closing. */
public class Shop {
    private static final SpelResolver LITERAL = (method, arguments, text) -> text;

    private final JdbcTemplate database;
    private int attempts;

    Shop(JdbcTemplate database) {
        this.database = database;
    }

    public static void main(String[] args) throws Exception {
        DriverManagerDataSource source = new DriverManagerDataSource("jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1");
        JdbcTemplate database = new JdbcTemplate(source);
        database.execute("create table sale(item varchar)");
        Shop shop = new Shop(database);
        Shop twin = new Shop(database);
        MeterRegistry meters = new SimpleMeterRegistry();
        System.out.println(
                "aspectj: " + JoinPoint.class.getClassLoader().getClass().getSimpleName());

        compare("timed", Hooks.on(shop).aspect(new TimedAspect(meters)), shop, twin, one -> {
            one.quote();
            return meters.get("price").tag("method", "price").timer().count();
        });
        compare("counted", Hooks.on(shop).aspect(new CountedAspect(meters)), shop, twin, one -> {
            one.quote();
            return meters.get("prices").tag("result", "success").counter().count();
        });
        try (RetryAspect retry = retry()) {
            compare("retried", Hooks.on(shop).aspect(retry), shop, twin, Shop::order);
            compare("retried later", Hooks.on(shop).aspect(retry), shop, twin, Shop::orderLater);
        }

        TransactionManager transactions = new DataSourceTransactionManager(source);
        MethodInterceptor transactional =
                new TransactionInterceptor(transactions, new AnnotationTransactionAttributeSource());
        compare(
                "rows",
                Hooks.on(shop).allMethods().around(AopAlliance.adapt(transactional)),
                shop,
                twin,
                Shop::checkout);

        AnnotationTransactionAspect inCodeStyle = AnnotationTransactionAspect.aspectOf();
        inCodeStyle.setTransactionManager(transactions);
        Hook transacting = Hooks.on(shop).aspect(inCodeStyle);
        compare("rows under the aspect", transacting, shop, twin, Shop::checkout);

        logUnderAdvice();

        MethodInterceptor rewriting = invocation -> {
            invocation.getArguments()[0] = 100;
            return invocation.proceed();
        };
        compare(
                "rewritten",
                Hooks.on(shop).method("price").around(AopAlliance.adapt(rewriting)),
                shop,
                twin,
                Shop::quote);

        try (Hook hook = Hooks.aspect(new TimedAspect(meters))) {
            new Stock().count();
            System.out.println("whole class: " + meters.get("stock").timer().count());
        }
    }

    private static void compare(String fact, Hook hook, Shop shop, Shop twin, Function<Shop, Object> use) {
        String open = use.apply(shop) + " " + use.apply(twin);
        hook.close();
        System.out.println(fact + ": " + open + " " + use.apply(shop));
    }

    @Aspect
    static class Counting {
        int calls;

        @Before("execution(* ch.qos.logback.classic.Logger.info(..))")
        void count() {
            calls++;
        }
    }

    private static void logUnderAdvice() {
        Logger logger = (Logger) LoggerFactory.getLogger("shop");
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.out.println("logged by: " + event.getCallerData()[0].getMethodName());
            }
        };
        appender.start();
        logger.addAppender(appender);
        logger.setAdditive(false);
        Counting counting = new Counting();
        try (Hook hook = Hooks.on(logger).aspect(counting)) {
            logger.info("open");
        }
        System.out.println("lines counted: " + counting.calls);
    }

    private static RetryAspect retry() {
        RetryConfig config =
                RetryConfig.custom().waitDuration(Duration.ofMillis(1)).build();
        FallbackExecutor fallback = new FallbackExecutor(LITERAL, new FallbackDecorators(List.of()));
        return new RetryAspect(
                new RetryConfigurationProperties(), RetryRegistry.of(config), List.of(), fallback, LITERAL, null);
    }

    int quote() {
        return price(1);
    }

    @Timed("price")
    @Counted("prices")
    private int price(int count) {
        return 3 * count;
    }

    String order() {
        attempts = 0;
        try {
            return send();
        } catch (IllegalStateException busy) {
            return "failed";
        }
    }

    @Retry(name = "supplier")
    private String send() {
        if (++attempts < 3) {
            throw new IllegalStateException("busy");
        }
        return "sent" + attempts;
    }

    String orderLater() {
        attempts = 0;
        return sendLater().toCompletableFuture().exceptionally(busy -> "failed").join();
    }

    /** The aspect proceeds again on a thread of its own. */
    @Retry(name = "supplier")
    CompletionStage<String> sendLater() {
        return ++attempts < 3
                ? CompletableFuture.failedFuture(new IllegalStateException("busy"))
                : CompletableFuture.completedFuture("sent" + attempts);
    }

    /** Returns how many rows a failed sale leaves behind. */
    Integer checkout() {
        database.execute("delete from sale");
        try {
            sell();
            return -1;
        } catch (IllegalStateException declined) {
            return database.queryForObject("select count(*) from sale", Integer.class);
        }
    }

    @Transactional
    public void sell() {
        database.update("insert into sale values ('tea')");
        throw new IllegalStateException("declined");
    }

    @Timed("stock")
    static class Stock {
        void count() {}
    }
}
