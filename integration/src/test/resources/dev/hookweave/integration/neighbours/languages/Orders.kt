package orders

import dev.hookweave.Call
import dev.hookweave.Hooks
import dev.hookweave.integration.neighbours.Trace
import dev.hookweave.integration.neighbours.Trace.step

interface Named {
    fun label(): String = "unnamed"
}

data class Order(val item: String, var count: Int) : Named {
    fun total(price: Int = 3): Int = count * price

    companion object {
        fun single(item: String) = Order(item, 1)

        @JvmStatic
        fun pair(item: String) = Order(item, 2)
    }
}

@JvmInline
value class Barcode(val digits: Long)

interface Shelf<T> {
    fun stock(item: T): Long
}

class BarcodeShelf : Shelf<Barcode> {
    override fun stock(item: Barcode) = item.digits
}

fun Order.doubled() = copy(count = 2 * count)

inline fun twice(block: () -> Int) = block() + block()

class Safe {
    private var coins = 0

    private fun open(key: String = "spare") = key

    inner class Guard {
        fun visit() = open("visit ${++coins}") + " " + open()

        fun patrol() = open("patrol ${++coins}") + " " + open()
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

    Hooks.onAll(Named::class.java).method("label").before { Trace.add("label") }
    step("interface body") { order.label() }

    Hooks.on(Order.Companion).method("single").before(::firstArgument)
    step("companion") { Order.single("jam") }

    val file = Hooks.onAll(Class.forName("orders.OrdersKt"))
    file.method("doubled").before(::firstArgument)
    step("extension") { order.doubled().count }

    file.method("twice").before { Trace.add("twice") }
    step("inline") { twice { 2 } }
}

private fun generated() {
    val shelf: Shelf<Barcode> = BarcodeShelf()
    Hooks.onAll(Shelf::class.java).method("stock").before { Trace.add("interface") }
    Hooks.on(shelf).method("stock").before { Trace.add("object") }
    step("value class") { shelf.stock(Barcode(42)) }

    val safe = Safe()
    val visit = Hooks.onAll(Safe.Guard::class.java).method("visit")
    Hooks.on(safe).field("coins").calledFrom(visit).before(::firstArgument)
    Hooks.on(safe).method("open").calledFrom(visit).before(::firstArgument)
    step("accessors") { safe.Guard().patrol(); safe.Guard().visit() }

    Hooks.onAll(Order::class.java).method("pair").before { Trace.add("static") }
    Hooks.on(Order.Companion).method("pair").before { Trace.add("companion") }
    step("JvmStatic from Kotlin") { Order.pair("jam").count }
    step("JvmStatic from Java") { (Order::class.java.getMethod("pair", String::class.java)(null, "jam") as Order).count }
}

fun main() {
    language()
    generated()
    names()
    references()
    suspending()
    orders.manual.manual()
}
