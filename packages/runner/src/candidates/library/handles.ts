import {
  IntrusiveHandle,
  RefCounted,
  SharedHandle,
  SlotMap,
  Trackable,
  TrackedRef,
  UniqueHandle,
  type WeakHandle,
} from '#containers/handles';
import type { OwnershipOperations } from '../../kinds/ownership/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter, Recipe } from '../adapter.js';

interface Resource {
  readonly value: Value;
}

/** A resource that counts its own users, for the references that do not. */
interface Counted extends Resource {
  users: number;
}

class CountedResource extends RefCounted {
  constructor(readonly value: Value) {
    super();
  }
}

class TrackedResource extends Trackable {
  users = 1;

  constructor(readonly value: Value) {
    super();
  }
}

function handle<C>(
  id: string,
  create: () => C,
  operations: Partial<OwnershipOperations<C>>,
  recipe: Recipe,
  emulated: string[] = [],
): Adapter {
  return {
    id,
    kinds: ['ownership'],
    build: () => ({ create, operations, emulated }),
    recipe: () => ({ imports: [id], ...recipe }),
  };
}

const none = (): null => null;

const OWNER: Omit<OwnershipOperations<null>, 'create'> = {
  share: (_, owner: SharedHandle<Resource>) => owner.clone(),
  deref: (_, owner: SharedHandle<Resource>) => owner.get().value,
  release: (_, owner: SharedHandle<Resource>) => owner.dispose(),
};

const OWNER_USAGE = { share: '$.clone()', deref: '$.get().value', release: '$.dispose()' };

/** `strong` stands for whatever else owns the resource; every use goes through `weak`. */
interface Observed {
  readonly strong: SharedHandle<Resource>;
  readonly weak: WeakHandle<Resource>;
}

const observe = (strong: SharedHandle<Resource>): Observed => ({ strong, weak: strong.weak() });

export const adapters: readonly Adapter[] = [
  handle(
    'UniqueHandle',
    none,
    { create: (_, value) => new UniqueHandle({ value }), deref: OWNER.deref, release: OWNER.release },
    { create: 'new UniqueHandle({ value: 1 })', usage: { ...OWNER_USAGE, create: 'new UniqueHandle({ value })' } },
  ),
  handle(
    'SharedHandle',
    none,
    { ...OWNER, create: (_, value) => new SharedHandle({ value }) },
    { create: 'new SharedHandle({ value: 1 })', usage: { ...OWNER_USAGE, create: 'new SharedHandle({ value })' } },
  ),
  handle(
    'WeakHandle',
    none,
    {
      create: (_, value) => observe(new SharedHandle({ value })),
      share: (_, observed: Observed) => observe(observed.strong.clone()),
      deref: (_, observed: Observed) => {
        const locked = observed.weak.lock();
        const value = locked?.get().value;
        locked?.dispose();
        return value;
      },
      release: (_, observed: Observed) => observed.strong.dispose(),
    },
    {
      imports: ['SharedHandle'],
      create: 'new SharedHandle({ value: 1 })',
      prelude: ['const weak = $.weak();'],
      usage: {
        create: 'new SharedHandle({ value }).weak()',
        share: '$.clone().weak()',
        deref: 'const locked = weak.lock(); locked?.get().value; locked?.dispose()',
        release: '$.dispose()',
      },
    },
  ),
  handle(
    'IntrusiveHandle',
    none,
    { ...OWNER, create: (_, value) => new IntrusiveHandle(new CountedResource(value)) },
    {
      imports: ['IntrusiveHandle', 'RefCounted'],
      create: 'new IntrusiveHandle(new RefCounted())',
      usage: { ...OWNER_USAGE, create: 'new IntrusiveHandle(new RefCounted())' },
      caveats: ['The resource’s class has to extend RefCounted.'],
    },
  ),
  handle(
    'TrackedRef',
    none,
    {
      create: (_, value) => new TrackedRef(new TrackedResource(value)),
      share: (_, reference: TrackedRef<TrackedResource>) => {
        const resource = reference.get()!;
        resource.users++;
        return new TrackedRef(resource);
      },
      deref: (_, reference: TrackedRef<TrackedResource>) => reference.get()?.value,
      release: (_, reference: TrackedRef<TrackedResource>) => {
        const resource = reference.get()!;
        if (--resource.users === 0) resource.dispose();
      },
    },
    {
      imports: ['Trackable', 'TrackedRef'],
      create: 'new Trackable()',
      prelude: ['const reference = new TrackedRef($);'],
      usage: {
        create: 'new TrackedRef(new Trackable())',
        share: 'new TrackedRef($)',
        deref: 'reference.get()',
        release: '$.dispose()',
      },
      caveats: ['The resource’s class has to extend Trackable. A reference owns nothing: count the users yourself.'],
    },
    ['share', 'release'],
  ),
  handle(
    'SlotMap',
    () => new SlotMap<Counted>(),
    {
      create: (slots, value) => slots.insert({ value, users: 1 }),
      share: (slots, id: number) => {
        slots.get(id)!.users++;
        return id;
      },
      deref: (slots, id: number) => slots.get(id)?.value,
      release: (slots, id: number) => --slots.get(id)!.users === 0 && slots.delete(id),
    },
    {
      create: 'new SlotMap()',
      usage: {
        create: 'const id = $.insert({ value, users: 1 })',
        share: '$.get(id).users++',
        deref: '$.get(id)?.value',
        release: 'if (--$.get(id).users === 0) $.delete(id)',
      },
      caveats: ['An id owns nothing: count the users yourself.'],
    },
    ['share', 'release'],
  ),
];
