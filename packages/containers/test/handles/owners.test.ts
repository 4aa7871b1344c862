import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  IntrusiveHandle,
  LeakTracker,
  RefCounted,
  SharedHandle,
  UniqueHandle,
  WeakHandle,
} from '../../src/handles/index.js';
import { AWKWARD, isCollected } from './support.js';

const steps = (...names: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(50)), { maxLength: 80, size: 'max' });

describe('UniqueHandle', () => {
  it('follows a model of who owns what, with disposers that throw and re-enter', () => {
    const operations = steps('make', 'move', 'release', 'reset', 'empty', 'dispose');
    const property = fc.property(operations, (script) => {
      using tracker = new LeakTracker();
      const disposed = [];
      const expected = [];
      const all = [];
      let next = 0;
      let current;
      const disposer = (value) => {
        disposed.push(value);
        if (!current.handle.alive) current.handle.reset();
        if (value % 3 === 0) throw new Error('disposer');
      };
      const dropping = (action) => {
        const owned = current.state === 'alive';
        if (owned) expected.push(current.value);
        if (owned && current.value % 3 === 0) expect(action).toThrow('disposer');
        else action();
      };
      for (const [name, pick] of script) {
        current = all[pick % all.length];
        const { handle, state, value } = current ?? {};
        const finished = state === 'moved' || state === 'disposed';
        if (name === 'make' || current === undefined) {
          all.push({ handle: new UniqueHandle(next, disposer), state: 'alive', value: next++ });
        } else if (name === 'dispose') {
          dropping(() => handle.dispose());
          if (!finished) current.state = 'disposed';
        } else if (name === 'empty') {
          dropping(() => handle.reset());
          if (state === 'alive') current.state = 'reset';
        } else if (name === 'reset' && !finished) {
          dropping(() => handle.reset(next));
          Object.assign(current, { state: 'alive', value: next++ });
        } else if (state !== 'alive') {
          expect(() => handle[name](next)).toThrow(`was ${state}`);
        } else if (name === 'move') {
          all.push({ handle: handle.move(), state, value });
          current.state = 'moved';
        } else {
          expect(handle.release()).toBe(value);
          current.state = 'released';
        }
        expect(disposed).toEqual(expected);
        const owners = all.filter((each) => each.state === 'alive');
        expect(all.filter((each) => each.handle.alive).map((each) => each.handle.get())).toEqual(
          owners.map((each) => each.value),
        );
        expect(tracker.leaks()).toHaveLength(owners.length);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it.each(AWKWARD)('owns %s like any other value', (value) => {
    const disposer = vi.fn();
    const handle = new UniqueHandle<unknown>('first', disposer);
    handle.reset(value);
    handle.reset(value);
    expect(handle.get()).toBe(value);
    handle.move().share().dispose();
    expect(disposer.mock.calls).toEqual([['first'], [value]]);
    new UniqueHandle(value).dispose();
  });

  it('shows a disposer the new value during reset, and lets it dispose the handle', () => {
    const seen = [];
    const handle = new UniqueHandle('old', (value) => {
      seen.push([value, handle.alive && handle.get()]);
      handle.dispose();
    });
    handle.reset('new');
    expect(seen).toEqual([
      ['old', 'new'],
      ['new', false],
    ]);
  });

  it('leaves a moved value alone when its scope ends', () => {
    const resource = { [Symbol.dispose]: vi.fn() };
    const open = () => {
      using handle = new UniqueHandle(resource);
      return handle.move();
    };
    {
      using handle = open();
      expect(handle.get()[Symbol.dispose]).not.toHaveBeenCalled();
    }
    expect(resource[Symbol.dispose]).toHaveBeenCalledOnce();
  });
});

class Counted extends RefCounted {
  constructor(readonly close: () => void = () => {}) {
    super();
  }
  [Symbol.dispose]() {
    this.close();
  }
}

describe.each([
  ['SharedHandle', (close) => new SharedHandle({ [Symbol.dispose]: close }), (handle) => handle.weak().lock()],
  [
    'IntrusiveHandle',
    (close) => new IntrusiveHandle(new Counted(close)),
    (handle) => new IntrusiveHandle(handle.get()),
  ],
])('%s', (kind, make, rejoin) => {
  it('disposes a value with its last owner, once, with disposers that throw and re-enter', () => {
    const property = fc.property(steps('make', 'clone', 'rejoin', 'dispose', 'dispose'), (script) => {
      using tracker = new LeakTracker();
      const all = [];
      const ownersOf = (group) => all.filter((each) => each.group === group && each.alive).length;
      for (const [name, pick] of script) {
        const current = all[pick % all.length];
        if (name === 'make' || current === undefined) {
          const group = { closed: 0, throws: pick % 2 === 0 };
          const close = () => {
            group.closed++;
            for (const each of all) if (each.group === group) each.handle.dispose();
            if (group.throws) throw new Error('disposer');
          };
          all.push({ handle: make(close), group, alive: true });
        } else if (name === 'dispose') {
          const throws = current.alive && ownersOf(current.group) === 1 && current.group.throws;
          if (throws) expect(() => current.handle.dispose()).toThrow('disposer');
          else current.handle.dispose();
          current.alive = false;
        } else {
          const share = () => (name === 'clone' ? current.handle.clone() : rejoin(current.handle));
          if (current.alive) all.push({ ...current, handle: share() });
          else expect(share).toThrow(`This ${kind} was disposed`);
        }
        expect(all.map(({ handle, group }) => [handle.alive, handle.useCount, group.closed])).toEqual(
          all.map(({ alive, group }) => [alive, alive ? ownersOf(group) : 0, ownersOf(group) > 0 ? 0 : 1]),
        );
        expect(tracker.leaks()).toHaveLength(all.filter((each) => each.alive).length);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  it('gives up its share at the end of a using block', () => {
    const first = make(() => {});
    {
      using second = first.clone();
      expect(second.get()).toBe(first.get());
      expect(first.useCount).toBe(2);
    }
    expect(first.useCount).toBe(1);
  });
});

describe('WeakHandle', () => {
  it('locks while there is an owner, and is expired already inside the disposer', () => {
    const seen = [];
    const owner = new SharedHandle(undefined, () => seen.push(weak.expired, weak.lock()));
    const weak = owner.weak();
    const locked = weak.lock()!;
    owner.dispose();
    expect([weak.expired, weak.useCount, locked.get()]).toEqual([false, 1, undefined]);
    locked.dispose();
    expect(seen).toEqual([true, undefined]);
  });

  it('is expired when made from nothing or disposed, and leaves the owner alone', () => {
    const owner = new SharedHandle(1);
    const weak = new WeakHandle(owner);
    weak[Symbol.dispose]();
    expect([new WeakHandle().lock(), weak.lock(), owner.useCount]).toEqual([undefined, undefined, 1]);
  });
});

describe('RefCounted', () => {
  it('cannot be brought back by its own disposer, or later', () => {
    const disposer = vi.fn(() => expect(() => new IntrusiveHandle(object)).toThrow('was disposed'));
    const object = Object.freeze(new RefCounted(disposer)) as RefCounted;
    expect(object.refCount).toBe(0);
    new IntrusiveHandle(object).dispose();
    expect(() => new IntrusiveHandle(object)).toThrow(TypeError);
    expect([object.refCount, disposer.mock.calls.length]).toEqual([0, 1]);
  });
});

it('refuses arguments of the wrong type when a handle is made', () => {
  expect(() => new UniqueHandle(1, 'close' as never)).toThrow('a function as the disposer, not "close"');
  expect(() => new SharedHandle(1, null as never)).toThrow('a function as the disposer, not null');
  expect(() => new RefCounted({} as never)).toThrow('a function as the disposer');
  expect(() => new WeakHandle({} as never)).toThrow('a SharedHandle');
  for (const value of [{}, null, 1]) expect(() => new IntrusiveHandle(value as never)).toThrow('extends RefCounted');
});

it('lets the collector take a disposed value while its handles remain', async () => {
  const handles = [new UniqueHandle({}), new SharedHandle({}), new IntrusiveHandle(new Counted())];
  const weak = (handles[1] as SharedHandle<object>).weak();
  const refs = handles.map((handle) => new WeakRef(handle.get()));
  expect(await isCollected(refs[0])).toBe(false);
  for (const handle of handles) handle.dispose();
  for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  expect([weak.expired, handles.some((handle) => handle.alive)]).toEqual([true, false]);
});
