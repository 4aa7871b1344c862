// Many connected children of one parent subscribe, and most of them are unmounted in no order.
const { default: Subscription } = require('react-redux/lib/utils/Subscription');
const { print, random, times } = require('./shared.cjs');

const parent = new Subscription({ subscribe: () => () => {} });
let sum = 0;
const leaving = times(50_000, (i) => ({ turn: random(1e9), unsubscribe: parent.addNestedSub(() => (sum += i)) }));
for (const { unsubscribe } of leaving.sort((a, b) => a.turn - b.turn).slice(100)) unsubscribe();
parent.notifyNestedSubs();
print(sum);
