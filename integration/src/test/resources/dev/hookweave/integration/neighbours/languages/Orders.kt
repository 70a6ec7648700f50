package orders

import dev.hookweave.Call
import dev.hookweave.Hooks
import dev.hookweave.integration.neighbours.Trace
import dev.hookweave.integration.neighbours.Trace.step
import kotlin.coroutines.intrinsics.COROUTINE_SUSPENDED
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.yield

interface Named {
    fun label(): String = "unnamed"
}

data class Order(val item: String, var count: Int) : Named {
    fun total(price: Int = 3): Int = count * price

    companion object {
        fun single(item: String) = Order(item, 1)
    }
}

fun Order.doubled() = copy(count = 2 * count)

inline fun twice(block: () -> Int) = block() + block()

open class Warehouse {
    suspend fun ready(item: String): Int = item.length

    suspend fun fetch(item: String): String {
        yield()
        yield()
        return "got $item"
    }

    open suspend fun fetchOpen(item: String): String {
        yield()
        yield()
        return "got $item"
    }

    suspend fun fail(): String {
        try {
            yield()
            throw IllegalStateException("sold out")
        } finally {
            Trace.add("finally")
        }
    }
}

private fun firstArgument(call: Call<*>) = Trace.add(call.arg(0))

private fun language() {
    val order = Order("tea", 2)
    Hooks.on(order).method("total").before(::firstArgument)
    step("default argument") { order.total() }
    step("equal copy") { order.copy().total() }

    Hooks.on(order).property("count").before(::firstArgument)
    step("property") { order.count = 4; order }

    Hooks.onAll(Named::class.java).method("label").before({ Trace.add("label") })
    step("interface body") { order.label() }

    Hooks.on(Order.Companion).method("single").before(::firstArgument)
    step("companion") { Order.single("jam") }

    val file = Hooks.onAll(Class.forName("orders.OrdersKt"))
    file.method("doubled").before(::firstArgument)
    step("extension") { order.doubled().count }

    file.method("twice").before({ Trace.add("twice") })
    step("inline") { twice { 2 } }
}

private fun suspending() {
    val warehouse = Warehouse()
    step("idle suspend") { runBlocking { warehouse.fetch("tea") } }

    val all = Hooks.on(warehouse).allMethods().around { call ->
        val result = call.proceed()
        Trace.add("${call.args().dropLast(1)} " + if (result === COROUTINE_SUSPENDED) "suspended" else result)
        result
    }
    step("never suspends") { runBlocking { warehouse.ready("tea") } }
    step("suspends") { runBlocking { warehouse.fetch("tea") } }
    step("open, suspends") { runBlocking { warehouse.fetchOpen("tea") } }
    step("throws") { runBlocking { runCatching { warehouse.fail() }.exceptionOrNull()?.message } }
    all.close()

    val first = Hooks.on(warehouse).method("fetch").`when` { it.arg(0) != null }.before(::firstArgument)
    step("first entry") { runBlocking { warehouse.fetch("tea") } }
    first.close()

    Hooks.on(warehouse).method("fetch").replace { "stub" }
    step("replaced") { runBlocking { warehouse.fetch("tea") } }
}

fun main() {
    language()
    suspending()
}
