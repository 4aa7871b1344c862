import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Emitter, Subscription, Trackable, TrackedRef } from '../../src/handles/index.js';
import { isCollected, thrownBy } from './support.js';

class Window extends Trackable {}
class Dialog extends Window {}

describe('Trackable', () => {
  it('clears references, ends subscriptions newest first, then runs its disposer, whatever throws', () => {
    const log = [];
    const step = (name) => () => {
      log.push([name, ref.get()]);
      object.dispose();
      throw name;
    };
    const object = new Trackable(step('own'));
    const ref = new TrackedRef(object);
    new Subscription([object], step('older'));
    new Subscription([object, object], step('newer'));
    expect(thrownBy(() => object.dispose())).toMatchObject({ errors: ['newer', 'older', 'own'] });
    object.dispose();
    expect(log).toEqual(['newer', 'older', 'own'].map((name) => [name, undefined]));
  });

  it('adds no properties to a subclass', () => {
    expect(Reflect.ownKeys(new Window())).toEqual([]);
  });
});

describe('TrackedRef', () => {
  it('is cleared at the end of its object’s using block, and can be pointed elsewhere', () => {
    const ref = new TrackedRef<Window>();
    {
      using window = new Window();
      ref.reset(window);
      expect(ref.get()).toBe(window);
    }
    expect(ref.expired).toBe(true);
    const other = new Window();
    ref.reset(other);
    ref[Symbol.dispose]();
    expect([ref.get(), other.disposed]).toEqual([undefined, false]);
  });

  it('is empty when made from a disposed object', () => {
    const window = new Window();
    window.dispose();
    expect(new TrackedRef(window).get()).toBeUndefined();
  });

  it('refuses an object of another class, and keeps the one it had', () => {
    const dialog = new Dialog();
    const ref = new TrackedRef(dialog, Dialog);
    expect(() => ref.reset(new Window())).toThrow('an instance of Dialog');
    expect(() => new TrackedRef(new Window(), Dialog)).toThrow(TypeError);
    expect(() => new TrackedRef({} as never)).toThrow('extends Trackable');
    expect(ref.get()).toBe(dialog);
  });

  it('does not keep a disposed object from the collector', async () => {
    const ref = new TrackedRef(new Window());
    const weak = new WeakRef(ref.get()!);
    ref.get()!.dispose();
    expect([await isCollected(weak), ref.expired]).toEqual([true, true]);
  });
});

describe('subscriptions', () => {
  it('deliver events exactly while emitter, subscriber and subscription all live', () => {
    const names = fc.constantFrom('subscribe', 'subscribe', 'subscribe', 'cancel', 'dispose', 'replace');
    const script = fc.array(fc.tuple(names, fc.nat(3), fc.nat(3)), { maxLength: 60, size: 'max' });
    const property = fc.property(script, (steps) => {
      const nodes = Array.from({ length: 4 }, () => new Emitter<number[]>());
      const dead = new Set();
      const ties = [];
      for (const [name, a, b] of steps) {
        if (name === 'subscribe') {
          const id = ties.length;
          const subscription = nodes[a].subscribe(nodes[b], (heard) => heard.push(id));
          ties.push({ id, subscription, source: nodes[a], target: nodes[b] });
        } else if (name === 'replace') {
          nodes[a] = new Emitter();
        } else {
          const victim = name === 'dispose' ? nodes[a] : ties[(4 * a + b) % ties.length]?.subscription;
          victim?.[Symbol.dispose]();
          dead.add(victim);
        }
        const live = ties.filter((tie) => ![tie.subscription, tie.source, tie.target].some((each) => dead.has(each)));
        expect(ties.filter((tie) => tie.subscription.alive).map((tie) => tie.id)).toEqual(live.map((tie) => tie.id));
        for (const node of nodes) {
          const heard = [];
          node.emit(heard);
          expect(heard).toEqual(live.filter((tie) => tie.source === node).map((tie) => tie.id));
          expect(node.listenerCount).toBe(heard.length);
        }
      }
    });
    fc.assert(property, { seed: 4 });
  });

  it('do not reach a subscriber that is part-way through its disposal', () => {
    const emitter = new Emitter();
    const window = new Window();
    const listener = vi.fn();
    emitter.subscribe(window, listener);
    new Subscription([window], () => emitter.emit());
    window.dispose();
    expect(listener).not.toHaveBeenCalled();
  });

  it('skip listeners that are added or ended during the event', () => {
    const emitter = new Emitter();
    const [first, second] = [new Window(), new Window()];
    const listener = vi.fn();
    emitter.subscribe(first, () => {
      second.dispose();
      emitter.subscribe(first, listener);
    });
    emitter.subscribe(second, listener);
    emitter.emit();
    expect([listener.mock.calls.length, emitter.listenerCount]).toEqual([0, 2]);
  });

  it('end with the owner of the emitter', () => {
    const owner = new Window();
    const subscription = new Emitter(owner).subscribe(new Window(), () => {});
    owner.dispose();
    expect(subscription.alive).toBe(false);
  });

  it('end at once when a party is already disposed', () => {
    const window = new Window();
    window.dispose();
    const end = vi.fn();
    new Subscription([new Window(), window], end).dispose();
    expect(end).toHaveBeenCalledOnce();
  });

  it('leave nothing behind in the side that lives on', async () => {
    const [emitter, window] = [new Emitter(), new Window()];
    const tie = (source, subscriber, victim) => {
      const subscription = source.subscribe(subscriber, () => {});
      [source, subscriber][victim].dispose();
      return [subscription, [source, subscriber][victim]].map((each) => new WeakRef(each));
    };
    for (const ref of [...tie(emitter, new Window(), 1), ...tie(new Emitter(), window, 0)]) {
      expect(await isCollected(ref)).toBe(true);
    }
    expect([emitter.disposed, window.disposed]).toEqual([false, false]);
  });

  it('refuse arguments of the wrong type', () => {
    const emitter = new Emitter();
    expect(() => emitter.subscribe({} as never, () => {})).toThrow('extends Trackable');
    expect(() => emitter.subscribe(new Window(), undefined as never)).toThrow('a function as the listener');
    expect(() => new Subscription(emitter as never, () => {})).toThrow('an array');
    expect(emitter.listenerCount).toBe(0);
  });
});
