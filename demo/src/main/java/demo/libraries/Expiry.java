package demo.libraries;

import com.auth0.jwt.JWT;
import com.auth0.jwt.JWTVerifier;
import com.auth0.jwt.algorithms.Algorithm;
import com.auth0.jwt.exceptions.TokenExpiredException;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.hookweave.junit.TestClock;
import java.time.Duration;
import java.time.Instant;

/** Lets a cache entry and a token expire, with no sleep and no injected clock. */
final class Expiry {
    public static void main(String[] args) {
        try (TestClock clock = TestClock.frozenAt(Instant.parse("2001-02-03T12:00:00Z"))) {
            expireAnEntry(clock);
            expireAToken(clock);
        }
    }

    private static void expireAnEntry(TestClock clock) {
        Cache<String, Integer> prices =
                Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();
        prices.put("tea", 3);
        clock.advance(Duration.ofMinutes(30));
        System.out.println("after half an hour: " + prices.getIfPresent("tea"));
        clock.advance(Duration.ofMinutes(30));
        System.out.println("after an hour: " + prices.getIfPresent("tea"));
    }

    private static void expireAToken(TestClock clock) {
        Algorithm key = Algorithm.HMAC256("the key of this demo");
        JWTVerifier verifier = JWT.require(key).build();
        Instant end = Instant.now().plus(Duration.ofMinutes(15));
        String token = JWT.create().withSubject("ada").withExpiresAt(end).sign(key);
        System.out.println("welcome, " + verifier.verify(token).getSubject());
        clock.advance(Duration.ofMinutes(16));
        try {
            verifier.verify(token);
        } catch (TokenExpiredException e) {
            System.out.println(e.getMessage());
        }
    }
}
