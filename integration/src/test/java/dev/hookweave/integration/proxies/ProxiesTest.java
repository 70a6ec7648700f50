package dev.hookweave.integration.proxies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.Target;
import dev.hookweave.integration.jdk.Forked;
import dev.hookweave.integration.jdk.Printed;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

@Forked(
        libraries = {
            "mybatis",
            "h2",
            "spring-core",
            "spring-beans",
            "spring-aop",
            "spring-context",
            "spring-expression",
            "commons-logging",
            "micrometer-observation",
            "micrometer-commons"
        })
class ProxiesTest {
    private final List<Object> seen = new ArrayList<>();

    public interface Prices {
        @Select("select length(#{item}) * 10")
        int price(String item);

        default int pair(String item) {
            return 2 * price(item);
        }
    }

    interface Stock {
        int count();
    }

    public static class Till {
        public int charge(int cents) {
            return rounded(cents);
        }

        private int rounded(int cents) {
            return cents;
        }
    }

    @org.springframework.context.annotation.Configuration
    public static class Shop {
        @Bean
        @Lazy
        public List<String> shelf() {
            return List.of(stock());
        }

        private String stock() {
            return "tea";
        }

        @Bean
        public Till till() {
            return proxyOf(new Till());
        }
    }

    @Test
    void oneMapperIsHookedAlthoughNothingStandsBehindIt() {
        try (SqlSession session = session()) {
            Prices hooked = session.getMapper(Prices.class);
            Prices other = session.getMapper(Prices.class);
            Hooks.on(hooked).method("price").around(call -> call.proceedWith(call.arg(0) + "s"));
            Hooks.of(hooked::price).result(seen::add);

            assertThat(Proxy.isProxyClass(hooked.getClass())).isTrue();
            assertThat(List.of(hooked.price("tea"), hooked.pair("tea"), other.price("tea")))
                    .containsExactly(40, 80, 30);
            assertThat(seen).containsExactly(40, 40);
        }
    }

    @Test
    void theClassOfAMapperIsHookedForEverySession() {
        try (SqlSession first = session();
                SqlSession second = session()) {
            Class<? extends Prices> proxy = first.getMapper(Prices.class).getClass();
            Hooks.onAll(proxy).method("price").once().disable(() -> new SQLException("deadlock"));
            Prices prices = second.getMapper(Prices.class);

            assertThatThrownBy(() -> prices.price("tea")).isInstanceOf(SQLException.class);
            assertThat(prices.price("tea")).isEqualTo(30);
        }
    }

    @Test
    void aSweepOverAMapperSeesEachCallOnce() {
        try (SqlSession session = session()) {
            Prices prices = session.getMapper(Prices.class);
            Hooks.on(prices).allMethods().before(call -> seen.add(call.member().getName()));

            assertThat(prices.pair("tea")).isEqualTo(60);
            assertThat(seen).containsExactly("pair", "price");
        }
    }

    @Test
    void aHookOnAnInterfaceThatOnlyAProxyImplementsWarnsOnceWithARemedyThatWorks() {
        Stock stock = (Stock) Proxy.newProxyInstance(
                Stock.class.getClassLoader(), new Class<?>[] {Stock.class}, (proxy, method, args) -> 3);
        Selection<Stock> count = Hooks.onAll(Stock.class).method("count");

        assertThat(Printed.by(() -> count.replace(call -> 0)))
                .singleElement()
                .asString()
                .contains("ProxiesTest.java", stock.getClass().getName(), "pass it to Hooks.on");
        assertThat(count.explain()).contains(stock.getClass().getName(), "pass it to Hooks.on");
        assertThat(stock.count()).isEqualTo(3);

        Hooks.on(stock).method("count").replace(call -> 1);
        assertThat(stock.count()).isEqualTo(1);
    }

    @Test
    void aHookOnASpringBeanStandsOutsideItsAdviceAndOneOnItsClassInside() {
        try (var context = new AnnotationConfigApplicationContext(Shop.class)) {
            Till bean = context.getBean(Till.class);
            Till other = proxyOf(new Till());
            Hooks.on(bean).method("charge").around(call -> {
                seen.add("proxy " + call.arg(0));
                return call.proceedWith(call.arg(0, int.class) + 1);
            });
            Hooks.onAll(Till.class).method("charge").before(call -> seen.add("target " + call.arg(0)));

            assertThat(AopUtils.isCglibProxy(bean)).isTrue();
            assertThat(List.of(bean.charge(1), other.charge(5))).containsExactly(20, 50);
            assertThat(seen).containsExactly("proxy 1", "target 2", "target 5");
        }
    }

    @Test
    void aBeanThatCallsItsOwnSuperclassFiresEachHookOnce() {
        try (var context = new AnnotationConfigApplicationContext(Shop.class)) {
            Shop shop = context.getBean(Shop.class);
            Hooks.on(shop).allMethods().before(call -> seen.add(call.member().getName()));
            Hooks.onAll(Shop.class).method("shelf").before(call -> seen.add("body"));

            assertThat(shop.getClass().getName()).contains("CGLIB");
            assertThat(context.getBean("shelf")).isEqualTo(List.of("tea"));
            assertThat(seen).containsExactly("shelf", "body", "stock");
        }
    }

    @Test
    void aPrivateMethodOfAForwardingProxyIsRefusedWithTheWayToTheBean() {
        Till proxy = proxyOf(new Till());

        for (Target<? extends Till> target : List.of(Hooks.on(proxy), Hooks.onAll(proxy.getClass()))) {
            assertThatThrownBy(() -> target.method("rounded").replace(call -> 5))
                    .isInstanceOf(HookException.class)
                    .hasMessageContainingAll("proxy", "AopProxyUtils.getSingletonTarget", "Hooks.onAll(Till.class)");
            assertThat(target.allMethods().explain()).contains("charge").doesNotContain("rounded");
        }
        Hooks.on(AopProxyUtils.getSingletonTarget(proxy)).method("rounded").replace(call -> 5);
        assertThat(proxy.charge(1)).isEqualTo(50);
    }

    @Test
    void aPointcutPassesOverProxiesSoThatACallFiresOnce() {
        Till till = proxyOf(new Till());
        Hooks.matching("execution(* *..ProxiesTest.Till+.charge(..))")
                .before(call -> seen.add(call.self().getClass()));

        assertThat(till.charge(1)).isEqualTo(10);
        assertThat(seen).containsExactly(Till.class);
    }

    private static Till proxyOf(Till target) {
        ProxyFactory factory = new ProxyFactory(target);
        factory.setProxyTargetClass(true);
        factory.addAdvice((MethodInterceptor) call -> call.proceed() instanceof Integer cents ? cents * 10 : null);
        return (Till) factory.getProxy();
    }

    private static SqlSession session() {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), database));
        configuration.addMapper(Prices.class);
        return new SqlSessionFactoryBuilder().build(configuration).openSession();
    }
}
