// Many observers subscribe to one subject, and most of them leave in no order.
const { Subject } = require('rxjs');
const { print, random, times } = require('./shared.cjs');

const subject = new Subject();
let sum = 0;
const leaving = times(50_000, (i) => ({ turn: random(1e9), subscription: subject.subscribe(() => (sum += i)) }));
for (const { subscription } of leaving.sort((a, b) => a.turn - b.turn).slice(100)) subscription.unsubscribe();
subject.next();
print(sum);
