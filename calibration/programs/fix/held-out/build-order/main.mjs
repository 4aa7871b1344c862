// Orders the tasks of a build so that each comes after the one that it needs.
import { inOrder } from './order.mjs';

const tasks = [];
for (let i = 0; i < 30_000; i++) {
  tasks.push({ name: `compile:${i}`, needs: [] }, { name: `minify:${i}`, needs: [`compile:${i}`] });
}

const order = inOrder(tasks);
console.log(order.length, order[0], order.at(-1));
