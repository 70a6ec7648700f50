package kitchen

import dev.hookweave.Callback
import dev.hookweave.Hooks
import dev.hookweave.Selection
import dev.hookweave.integration.neighbours.Trace
import groovy.transform.CompileStatic

trait Heated {
    String heat() { 'hot' }
}

class Oven implements Heated {
    int degrees

    def bake(dish, minutes = 10) { "$dish for $minutes".toString() }

    @CompileStatic
    int fahrenheit() { degrees.intdiv(5) * 9 + 32 }

    def methodMissing(String name, args) { "no $name".toString() }
}

def oven = new Oven()
def arguments = { Trace.add(it.args()) } as Callback

Hooks.on(oven).method('bake').withParameters(Object, Object).before(arguments)
Trace.step('dynamic') { oven.bake('pie', 30) }
Trace.step('by name') { oven."${'bake'}"('bun', 5) }
Trace.step('default argument') { oven.bake('tart') }
Trace.step('other') { new Oven().bake('pie', 30) }

Hooks.on(oven).property('degrees').before(arguments)
Trace.step('property') { oven.degrees = 100 }
Trace.step('properties') { oven.properties.keySet().sort() }

Hooks.on(oven).method('fahrenheit').around { it.proceed() + 1 }
Trace.step('static') { oven.fahrenheit() }

Hooks.on(oven).method('heat').before(arguments)
Trace.step('trait') { oven.heat() }

Hooks.on(oven).method('methodMissing').before({ Trace.add(it.arg(0)) } as Callback)
Trace.step('missing') { oven.fry() }

oven.metaClass.bake = { dish, minutes -> 'from the metaclass' }
Trace.step('metaclass') { oven.bake('pie', 30) }

def stove = new Oven()
def heat = Hooks.on(stove).method('heat')
def note = { String text -> return ({ call -> Trace.add(text) } as Callback) }
heat.before { Trace.add('closure') }
heat.before(note('first'), note('second'))
heat.before([note('array')] as Callback[])
heat.before(*[note('spread')])
Statically.hook(heat, note('static'))
Trace.step('forms') { stove.heat() }

@CompileStatic
class Statically {
    static void hook(Selection<Oven> heat, Callback<Object> callback) {
        heat.before(callback)
        heat.after([callback] as Callback<Object>[])
        heat.result { Trace.add(it) }
    }
}
