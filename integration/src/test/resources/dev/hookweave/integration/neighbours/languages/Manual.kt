package orders.manual

import dev.hookweave.Hooks
import dev.hookweave.integration.neighbours.Trace
import dev.hookweave.integration.neighbours.Trace.step
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking

private fun log(line: String) = Trace.add(line)

class Cart {
    fun add(item: String) {}

    internal fun clear() {}
}

class Prices {
    suspend fun fetch(id: Int): Int {
        delay(10)
        return id * 100
    }
}

fun manual() {
    val cart = Cart()
    Hooks.on(cart).method("clear").before { log("clearing") }
    Hooks.of(cart::add).after { item -> log("added ${item.uppercase()}") }
    step("manual") { cart.clear(); cart.add("tea") }

    val prices = Prices()
    val fetch = Hooks.on(prices).method("fetch")
    fetch.before { call -> log("fetching ${call.arg(0)}") }
    fetch.result { price -> log("got $price") }
    step("manual, suspending") { runBlocking { prices.fetch(7) } }
}
