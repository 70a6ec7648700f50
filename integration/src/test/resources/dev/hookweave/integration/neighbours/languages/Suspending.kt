package orders

import dev.hookweave.HookGroup
import dev.hookweave.Hooks
import dev.hookweave.Selection
import dev.hookweave.integration.neighbours.Trace
import dev.hookweave.internal.tools.trace.*
import dev.hookweave.junit.Gate
import dev.hookweave.junit.Recorder
import java.io.IOException
import java.time.Duration
import java.util.concurrent.CompletableFuture
import java.util.concurrent.Executors
import java.util.concurrent.atomic.AtomicInteger
import kotlin.coroutines.Continuation
import kotlin.coroutines.intrinsics.COROUTINE_SUSPENDED
import kotlin.coroutines.resume
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import org.aspectj.lang.annotation.*

interface Supplier {
    suspend fun deliver(id: Int): String

    suspend fun promise(id: Int): String {
        yield()
        return "promised $id"
    }
}

open class Warehouse : Supplier {
    suspend fun ready(id: Int): Int = id

    suspend fun fetch(id: Int): String {
        yield()
        yield()
        return "got $id"
    }

    open suspend fun fetchOpen(id: Int): String {
        yield()
        yield()
        return "got $id"
    }

    override suspend fun deliver(id: Int): String = hidden(id)

    private suspend fun hidden(id: Int): String {
        yield()
        return "got $id"
    }

    suspend fun fail(id: Int): String {
        try {
            yield()
            throw IOException("sold out")
        } finally {
            Trace.add("finally")
        }
    }

    suspend fun nap(millis: Long) = delay(millis)

    suspend fun elsewhere(id: Int) = withContext(Dispatchers.Default) { "got $id" }

    suspend fun await(value: Deferred<Int>) = value.await()

    suspend fun sku(suspends: Boolean): Sku {
        if (suspends) yield()
        return Sku("a")
    }

    suspend fun scan() = Barcode(1)

    suspend fun load(): Result<String> = Result.success(fetch(1))

    suspend fun order(future: CompletableFuture<String>) = future.also { yield() }

    suspend fun pick(id: Int): String {
        yield()
        return count(id) + ", " + fetch(id)
    }

    open suspend fun countDown(from: Int): Int {
        yield()
        return if (from == 0) 0 else countDown(from - 1) + 1
    }

    open suspend fun pickOpen(id: Int): String {
        yield()
        return fetch(id) + ", " + count(id)
    }

    open suspend fun tour(): String {
        val picked = pickOpen(1)
        coroutineScope { launch { count(2) } }
        return picked + ", " + withContext(Dispatchers.Default) { yield(); count(3) }
    }

    fun count(id: Int) = "counted $id"
}

suspend fun SequenceScope<Int>.count(to: Int) {
    for (number in 1..to) yield(number)
}

private class Scene(val hooks: HookGroup, val warehouse: Warehouse) {
    fun on(name: String) = hooks.on(warehouse).method(name)
}

/** Runs in a coroutine on the main thread, with a warehouse and hooks of its own. */
private fun scene(name: String, block: suspend Scene.() -> Any?) = Trace.step(name) {
    HookGroup("test").use { runBlocking { Scene(it, Warehouse()).block() } }
}

private fun Selection<*>.traced() {
    before { Trace.add("before ${it.arg(0)}") }
    after { Trace.add("after ${it.arg(0)}") }
    result { Trace.add("result $it") }
    error { Trace.add("error ${it.javaClass.simpleName}") }
    always { Trace.add("always") }
}

private inline fun failureOf(block: () -> Any?) = runCatching(block).exceptionOrNull()

/** The first caller that a trace with stacks names for a call which suspends. */
private fun tracedCaller(name: String, summary: Boolean) = scene(name) {
    val text = StringBuffer()
    val output = object : TraceOutput {
        override fun hasRoom() = true
        override fun write(line: String) { text.append(line).append('\n') }
        override fun dropped() { text.append("dropped") }
        override fun warn(warning: String) { text.append(warning) }
    }
    val options = TraceOptions(TraceFormat.TREE, TraceOptions.NO_LIMIT, 0, false, true, 0, summary, true)
    val tracer = Tracer(options, null, output)
    tracer.follow("execution(* orders.Warehouse.hidden(..))").use {
        tracer.start()
        warehouse.deliver(7)
        tracer.stop()
    }
    Regex("""orders\.[\w$.]+(?=\(Suspending)""").find(text)?.value ?: text
}

private fun observers() {
    tracedCaller("caller in a trace", summary = false)
    tracedCaller("caller in a summary", summary = true)
    scene("idle suspend") { warehouse.fetch(7) }
    scene("never suspends") { on("ready").traced(); warehouse.ready(7) }
    scene("final") { on("fetch").traced(); warehouse.fetch(7) }
    scene("open") { on("fetchOpen").traced(); warehouse.fetchOpen(7) }
    scene("private") { on("hidden").traced(); warehouse.deliver(7) }
    scene("interface") { hooks.onAll(Supplier::class.java).method("deliver").traced(); warehouse.deliver(7) }
    scene("default") { hooks.onAll(Supplier::class.java).method("promise").traced(); warehouse.promise(7) }
    scene("other dispatcher") { on("elsewhere").traced(); warehouse.elsewhere(7) }
    scene("at its call") { on("fetch").calledFrom(on("pick")).traced(); warehouse.fetch(1); warehouse.pick(7) }
    scene("other object") { on("fetch").traced(); Warehouse().fetch(7) }
    scene("only before") { on("fetch").before { Trace.add(it.arg(0)) }; warehouse.fetch(7) }
    scene("by its parameters") { on("fetch").withParameters(Int::class.java).result { Trace.add(it) }; warehouse.fetch(7) }
    scene("throws") { on("fail").traced(); failureOf { warehouse.fail(7) }?.message }
    scene("observer throws") {
        on("fetch").after { throw IOException("late") }
        on("fetch").always { Trace.add(it.failure()?.message) }
        failureOf { warehouse.fetch(7) }?.message
    }
    scene("cancelled") {
        on("nap").traced()
        coroutineScope {
            val job = launch(start = CoroutineStart.UNDISPATCHED) { warehouse.nap(60_000) }
            Trace.add("cancel")
            job.cancelAndJoin()
            job.isCancelled
        }
    }
    scene("timed out") {
        on("nap").error { Trace.add(it.javaClass.simpleName) }
        withTimeoutOrNull(1) { warehouse.nap(600_000) }
    }
    scene("flow") {
        on("fetch").result { Trace.add(it) }
        flowOf(1, 2, 3).map { warehouse.fetch(it) }.take(2).toList()
    }
    scene("sequence") {
        hooks.onAll("orders.SuspendingKt").method("count").after { Trace.add("after ${it.arg(1)}") }
        sequence { count(2); count(1) }.toList()
    }
    scene("tail call") {
        val caller = Thread.currentThread()
        on("await").always { Trace.add(Thread.currentThread() === caller) }
        val value = CompletableDeferred<Int>()
        coroutineScope {
            launch { Thread { value.complete(7) }.start() }
            "${warehouse.await(value)} ${Thread.currentThread() === caller}"
        }
    }
    scene("elapsed") { on("nap").always { Trace.add(it.elapsed().toMillis() >= 20) }; warehouse.nap(30) }
    scene("suspend value class") { on("sku").result { Trace.add(it) }; listOf(warehouse.sku(true), warehouse.sku(false)) }
    scene("future") {
        on("order").onCompletion().result { Trace.add(it) }
        warehouse.order(CompletableFuture()).also { Trace.add("returned") }.complete("done")
    }
}

private val patience = Duration.ofSeconds(60)

private fun kit() {
    scene("recorded") {
        val fetches = Recorder.of(on("fetch"))
        coroutineScope { for (id in 1..2) launch { warehouse.fetch(id) } }
        fetches.calls().map { "${it.arg(0)} ${it.result()}" }
    }
    scene("recorded cancellation") {
        val naps = Recorder.of(on("nap"))
        coroutineScope {
            val job = launch(Dispatchers.Default, CoroutineStart.UNDISPATCHED) { warehouse.nap(600_000) }
            Trace.add("${naps.calls().size} begun, ${naps.results().size} returned")
            job.cancel()
            naps.await(1, patience).map { it.failure() is CancellationException }
        }
    }
    scene("gates") {
        val entry = Gate.before(on("fetch"))
        val exit = Gate.after(on("fetch"))
        coroutineScope {
            val call = async(Dispatchers.IO) { warehouse.fetch(7) }
            Trace.add(entry.awaitArrival(patience).arg(0))
            entry.release()
            Trace.add(exit.awaitArrival(patience).result())
            Trace.add(call.isCompleted)
            exit.release()
            call.await()
        }
    }
    scene("cancelled at a gate") {
        val fetches = Recorder.of(on("fetch"))
        val entry = Gate.before(on("fetch"))
        coroutineScope {
            val job = launch(Dispatchers.IO) { warehouse.fetch(7) }
            entry.awaitArrival(patience)
            job.cancel()
            entry.release()
        }
        fetches.calls().map { it.failure() is CancellationException }
    }
}

private fun modifiers() {
    scene("counts") {
        on("fetch").skip(1).once().before { Trace.add("before ${it.arg(0)}") }
        on("fetch").times(2).result { Trace.add(it) }
        on("fetch").`when` { Trace.add("asked"); it.arg(0) == 3 }.after { Trace.add("after") }
        (1..3).map { warehouse.fetch(it) }.size
    }
    scene("this thread") {
        on("fetch").onThisThread().result { Trace.add(it) }
        withContext(Dispatchers.Default) { warehouse.fetch(1) }
        warehouse.fetch(2)
    }
    scene("changed meanwhile") {
        val first = on("fetch").result { Trace.add("first") }
        coroutineScope {
            val call = async(start = CoroutineStart.UNDISPATCHED) { warehouse.fetch(7) }
            first.close()
            on("fetch").traced()
            on("fetch").disable("closed")
            call.await()
        }
    }
    scene("outermost") { on("countDown").outermost().traced(); warehouse.countDown(3) }
    scene("inside") {
        on("fetch").inside(on("pickOpen")).result { Trace.add(it) }
        coroutineScope { launch { warehouse.fetch(1) }; warehouse.pickOpen(7) }
    }
    scene("inside, plain") {
        on("count").inside(on("pick")).result { Trace.add(it) }
        coroutineScope { launch { warehouse.count(1) }; warehouse.pick(7) }
    }
    scene("inside, at any depth") {
        on("fetch").after {}
        on("pickOpen").after {}
        on("count").inside(on("tour")).before { Trace.add(it.arg(0)) }
        warehouse.tour()
        warehouse.count(4)
    }
    scene("in a flow") {
        hooks.matching("execution(* orders.Warehouse.count(..)) && cflow(execution(* orders.Warehouse.tour(..)))")
            .before { Trace.add(it.arg(0)) }
        warehouse.tour()
        warehouse.count(4)
    }
    scene("from an object's open function") {
        hooks.onAll(Warehouse::class.java).method("count").calledFrom(on("pickOpen")).before { Trace.add(it.arg(0)) }
        coroutineScope { launch { Warehouse().pickOpen(6) }; warehouse.pickOpen(7) }
    }
    scene("from an open function") {
        on("count").calledFrom(hooks.onAll(Warehouse::class.java).method("pickOpen")).result { Trace.add(it) }
        warehouse.count(1)
        warehouse.pickOpen(7)
    }
}

private fun wrappers() {
    scene("around") {
        on("fetch").around { Trace.add("around ${it.arg(0)}"); it.proceedWithArg(0, 8) }
        on("fetch").result { Trace.add(it) }
        warehouse.fetch(7)
    }
    scene("around changes a result") { on("ready").around { it.proceed() as Int + 1 }; warehouse.ready(7) }
    scene("around drops the suspension") { on("fail").around { "${it.proceed()}!" }; warehouse.fail(7) }
    scene("around casts the suspension") { on("fetch").around { (it.proceed() as String).trim() }; warehouse.fetch(7) }
    scene("around proceeds twice") { on("fetch").around { it.proceed(); it.proceed() }; warehouse.fetch(7) }
    scene("around throws") {
        on("fail").around { it.proceed(); throw IllegalStateException("injected") }
        failureOf { warehouse.fail(7) }?.message
    }
    scene("outcome overtakes around") {
        val executor = Executors.newSingleThreadExecutor()
        val value = CompletableDeferred<Int>()
        on("await").around { call ->
            call.proceed().also { executor.submit { value.complete(7) }.get(); Trace.add("around") }
        }
        on("await").result { Trace.add(it) }
        withContext(Dispatchers.Unconfined) { warehouse.await(value) }.also { executor.shutdown() }
    }
    scene("replaced") { on("fetch").replace { "stub" }; on("fetch").result { Trace.add(it) }; warehouse.fetch(7) }
    scene("replacement suspends") {
        on("fetch").result { Trace.add(it) }
        coroutineScope {
            on("fetch").replace { call ->
                @Suppress("UNCHECKED_CAST") val caller = call.args().last() as Continuation<String>
                launch { caller.resume("later") }
                COROUTINE_SUSPENDED
            }
            warehouse.fetch(7)
        }
    }
    scene("replaced by a Result") { on("load").replace { Result.success("stub") }; warehouse.load().getOrThrow() }
    scene("replaced wrongly") { on("fetch").replace { 7 }; warehouse.fetch(7) }
    scene("replaced without its box") { on("scan").replace { 7L }; warehouse.scan() }
    scene("replaceVoid") { on("nap").replaceVoid { Trace.add("skipped") }; warehouse.nap(60_000) }
    scene("disabled") { on("fetch").disable { IOException("closed") }; failureOf { warehouse.fetch(7) }?.message }
}

@Aspect
class Audit {
    @Before("execution(* fetch(..)) && args(id, ..)", argNames = "id")
    fun asked(id: Int) = Trace.add("asked $id")

    @AfterReturning("execution(* fetch(..))", returning = "answer", argNames = "answer")
    fun answered(answer: String) = Trace.add("answered $answer")

    @AfterThrowing("execution(* fail(..))", throwing = "cause", argNames = "cause")
    fun failed(cause: Exception) = Trace.add("failed, ${cause.message}")

    @After("execution(* hidden(..)) && cflow(execution(* deliver(..)) && args(id, ..))", argNames = "id")
    fun delivered(id: Int) = Trace.add("delivered $id")
}

private fun advice() = scene("advice") {
    hooks.on(warehouse).aspect(Audit())
    on("fetch").result { Trace.add("result") }
    listOf(warehouse.fetch(7), failureOf { warehouse.fail(8) }?.message, warehouse.deliver(9))
}

/** Enough calls, on a pool, for the method to be tuned and for outcomes to race with their callers. */
private fun crowd() = scene("crowd") {
    val entries = AtomicInteger()
    val matches = AtomicInteger()
    hooks.onAll(Warehouse::class.java).method("fetch").run {
        around { entries.incrementAndGet(); it.proceed() }
        after { if (it.result() == "got ${it.arg(0)}") matches.incrementAndGet() }
    }
    val right = withContext(Dispatchers.Default) {
        (1..3_000).map { id -> async { warehouse.fetch(id) == "got $id" } }.awaitAll().count { it }
    }
    "$entries $matches $right"
}

fun suspending() {
    observers()
    kit()
    modifiers()
    wrappers()
    advice()
    crowd()
}
