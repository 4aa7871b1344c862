export function inOrder(tasks) {
  const waiting = new Map(tasks.map((task) => [task.name, task.needs.length]));
  const dependants = new Map(tasks.map((task) => [task.name, []]));
  for (const task of tasks) for (const name of task.needs) dependants.get(name).push(task.name);

  const ready = tasks.filter((task) => task.needs.length === 0).map((task) => task.name);
  const order = [];
  while (ready.length > 0) {
    const name = ready.shift();
    order.push(name);
    for (const next of dependants.get(name)) {
      waiting.set(next, waiting.get(next) - 1);
      if (waiting.get(next) === 0) ready.push(next);
    }
  }
  return order;
}
