// Many listeners are added for one event, and most of them are removed in no order.
const EventEmitter = require('eventemitter3');
const { print, random, times } = require('./shared.cjs');

const emitter = new EventEmitter();
let sum = 0;
const leaving = times(17_000, (i) => ({ turn: random(1e9), listener: () => (sum += i) }));
for (const { listener } of leaving) emitter.on('tick', listener);
for (const { listener } of leaving.sort((a, b) => a.turn - b.turn).slice(100)) emitter.off('tick', listener);
emitter.emit('tick');
print(sum);
