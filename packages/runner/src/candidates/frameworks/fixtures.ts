// vitest's fixtures, and its hooks that run around a test: functions that set up, wait in `use`, and then clean up.
type Fn = (...args: unknown[]) => unknown;

export type Leave = () => Promise<void>;
/** By name. `open` gives the value to its second argument. `written` names the fixtures that it needs. */
export type Fixtures = Readonly<Record<string, { open: Fn; written: unknown; isAuto: boolean }>>;

/** Runs a function up to its call of `use`. `leave` lets it finish. */
export function wrap(body: (use: Fn) => unknown): Promise<{ value: unknown; leave: Leave }> {
  return new Promise((resolve, reject) => {
    const use = (value: unknown): Promise<void> =>
      new Promise((goOn) => {
        const leave = async (): Promise<void> => {
          goOn();
          await ended;
        };
        resolve({ value, leave });
      });
    const ended = Promise.resolve(use).then(body);
    ended.then(
      () => reject(new Error('a fixture or a hook ended without calling the function that it was given')),
      reject,
    );
  });
}

const isAutoIn = (options: unknown): boolean => Object(options).auto === true;

/** Takes the arguments of `test.extend`: an object of fixtures, or one's name, its options and what gives its value. */
export function withFixture(fixtures: Fixtures, [first, ...rest]: readonly unknown[]): Fixtures {
  if (typeof first === 'string') {
    const written = rest.at(-1);
    const open: Fn = async (context, use) => {
      const cleanUps: Fn[] = [];
      const onCleanup = (each: Fn): number => cleanUps.push(each);
      await (use as Fn)(typeof written === 'function' ? await written(context, { onCleanup }) : written);
      for (const cleanUp of cleanUps) await cleanUp();
    };
    return { ...fixtures, [first]: { open, written, isAuto: rest.length > 1 && isAutoIn(rest[0]) } };
  }
  const added = Object.entries(first as object).map(([name, given]) => {
    const hasOptions = Array.isArray(given) && ['auto', 'scope', 'injected'].some((key) => key in Object(given[1]));
    const written = hasOptions ? given[0] : given;
    const open = typeof written === 'function' ? written : (_: unknown, use: Fn) => use(written);
    return [name, { open, written, isAuto: hasOptions && isAutoIn(given[1]) }];
  });
  return { ...fixtures, ...Object.fromEntries(added) };
}

/** As in vitest, a function asks for a fixture by destructuring it among its parameters. */
function namesIn(fn: unknown): string[] {
  return (typeof fn === 'function' && /^[^(]*\(([^)]*)/.exec(String(fn))?.[1].match(/[\w$]+/g)) || [];
}

/** Gives the context the fixtures that a test asks for, each after those that it needs itself. */
export async function setUpFixtures(fixtures: Fixtures, test: Fn, context: object): Promise<Leave> {
  const open = new Set<string>();
  const leaves: Leave[] = [];
  const setUp = async (name: string): Promise<void> => {
    if (!Object.hasOwn(fixtures, name) || open.has(name)) return;
    open.add(name);
    for (const other of namesIn(fixtures[name].written)) await setUp(other);
    const { value, leave } = await wrap((use) => fixtures[name].open(context, use));
    Object.assign(context, { [name]: value });
    leaves.unshift(leave);
  };
  for (const name of [...Object.keys(fixtures).filter((each) => fixtures[each].isAuto), ...namesIn(test)])
    await setUp(name);
  return async () => {
    for (const leave of leaves) await leave();
  };
}
