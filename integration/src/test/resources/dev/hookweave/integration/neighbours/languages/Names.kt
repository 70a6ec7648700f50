package orders

import dev.hookweave.HookGroup
import dev.hookweave.Hooks
import dev.hookweave.integration.neighbours.Trace
import dev.hookweave.integration.neighbours.Trace.step
import dev.hookweave.ref.F1
import dev.hookweave.ref.V1

@JvmInline
value class Sku(val text: String) {
    fun repeated(times: Int) = text.repeat(times)

    override fun toString() = "#$text"
}

open class Basket {
    fun weigh(grams: Int) = grams
}

class Cart : Basket() {
    internal var level = 0

    fun add(item: String) {}

    fun total(count: Int, price: Int = 2) = count * price

    fun find(sku: Sku) = Sku(sku.text + "!")

    fun findOrNull(sku: Sku?) = sku

    fun scan(code: Barcode) = Barcode(code.digits + 1)

    fun <T> echo(value: T) = value

    internal fun audit(year: Int) = year

    internal fun recall(sku: Sku) = sku.text

    fun pack(): Int {
        fun wrap() = 1
        return wrap()
    }

    private fun discount(percent: Int) = percent

    inner class Clerk {
        fun hookDiscount() = Hooks.of(this@Cart::discount)

        fun grant() = discount(5)
    }

    companion object {
        fun sized(size: Int) = size
    }
}

class LateCart {
    internal fun audit(year: Int) = year
}

fun tax(amount: Int) = amount / 5

fun Cart.label(prefix: String) = prefix

fun names() {
    val cart = Cart()
    HookGroup("test").use { hooks ->
        val target = hooks.on(cart)
        for (name in listOf("audit", "find", "scan", "recall", "pack")) {
            target.method(name).before { Trace.add("$name ${it.args()}") }
        }
        target.property("level").before { Trace.add("level ${it.args()}") }
        step("internal") { cart.level = 3; cart.audit(2001) }
        step("value classes") { "${cart.find(Sku("a"))} ${cart.scan(Barcode(1)).digits} ${cart.recall(Sku("b"))}" }
        step("local function") { cart.pack() }

        hooks.onAll(Sku::class.java).method("repeated").before { Trace.add(it.args()) }
        step("member of a value class") { Sku("a").repeated(2) }
        hooks.onAll(Sku::class.java).method("toString").before { Trace.add(it.args()) }
        step("both forms") { Sku("a").toString() + listOf(Sku("b")) }

        hooks.onAll("orders.LateCart").method("audit").before { Trace.add(it.args()) }
        step("internal, by name") { LateCart().audit(2002) }
    }

    HookGroup("test").use { hooks ->
        hooks.on(cart).method("echo").run {
            before { Trace.add("before") }
            after { Trace.add("after") }
            result { Trace.add("result $it") }
            error { Trace.add("error") }
            always { Trace.add("always") }
        }
        step("trailing lambdas") { cart.echo(1) }
        step("null result") { cart.echo(null) }
    }
}

fun references() {
    val cart = Cart()
    step("bound reference") {
        Hooks.of(cart::add).before { Trace.add(it.uppercase()) }
        Hooks.of(cart::add).after { Trace.add(it) }
        cart.add("tea")
        Cart().add("jam")
    }
    step("unbound reference") {
        Hooks.of(Cart::weigh).before { self, grams -> Trace.add("${self === cart} $grams") }
        cart.weigh(1) + Basket().weigh(2)
    }
    step("typed result") {
        Hooks.of(cart::total).result { Trace.add(it + 1) }
        Hooks.of(cart::total).replace { count, price -> count + price }
        cart.total(5)
    }
    step("other references") {
        Hooks.of(::tax).before { Trace.add(it) }
        Hooks.of(Cart::label).before { _, prefix -> Trace.add(prefix) }
        Hooks.of(Cart.Companion::sized).before { Trace.add(it) }
        Hooks.of(cart::audit).before { Trace.add(it) }
        Hooks.of(F1<String, String>(cart::echo)).before { Trace.add(it) }
        cart.Clerk().hookDiscount().before { Trace.add(it) }
        listOf(tax(10), cart.label("x"), Cart.sized(3), cart.audit(4), cart.echo("y"), cart.Clerk().grant())
    }
    step("references with value classes") {
        Hooks.of(cart::find).before { Trace.add(it.text) }
        Hooks.of(cart::find).replace { Sku(it.text + "?") }
        Hooks.of(cart::find).result { Trace.add(it.text) }
        Hooks.of(cart::scan).replace { Barcode(it.digits * 10) }
        Hooks.of(cart::scan).result { Trace.add(it.digits) }
        Hooks.of(cart::findOrNull).before { sku: Sku? -> Trace.add(sku?.text) }
        listOf(cart.find(Sku("a")), cart.scan(Barcode(4)), cart.findOrNull(null), cart.findOrNull(Sku("b")))
    }

    val stored = cart::weigh
    step("lambda") { Hooks.of(F1<Int, Int> { cart.weigh(it) }) }
    step("lambda with a value class") { Hooks.of(F1<Sku, Sku> { cart.find(it) }) }
    step("stored reference") { Hooks.of(stored) }
    step("argument left out") { Hooks.of(F1<Int, Int>(cart::total)) }
    step("bound extension") { Hooks.of(cart::label) }
    step("result dropped") { Hooks.of(V1<Int>(cart::weigh)) }
}
