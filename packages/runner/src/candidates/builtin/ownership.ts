import type { OwnershipOperations } from '../../kinds/ownership/kind.js';
import type { Value } from '../../kinds/tape/values.js';
import type { Adapter } from '../adapter.js';

interface Resource {
  readonly value: Value;
}

const NO_DISPOSAL = 'Nothing is disposed at a known moment: it suits resources that the garbage collector can free.';

const plain: Adapter = {
  id: 'Object',
  kinds: ['ownership'],
  build: () => ({
    create: () => null,
    operations: {
      create: (_, value): Resource => ({ value }),
      share: (_, resource) => resource,
      deref: (_, resource: Resource) => resource.value,
      release: () => {},
    } satisfies OwnershipOperations<null>,
  }),
  recipe: () => ({
    create: '{ value: 1 }',
    usage: {
      create: 'const made = { value }',
      share: 'const copy = $',
      deref: '$.value',
      release: 'drop the reference',
    },
    caveats: [NO_DISPOSAL],
  }),
};

/** `strong` stands for whatever else keeps the resource alive; every use goes through `weak`. */
interface Watched {
  readonly strong: Resource;
  readonly weak: WeakRef<Resource>;
}

const watch = (strong: Resource): Watched => ({ strong, weak: new WeakRef(strong) });

const weak: Adapter = {
  id: 'WeakRef',
  kinds: ['ownership'],
  build: () => ({
    create: () => null,
    operations: {
      create: (_, value) => watch({ value }),
      share: (_, reference: Watched) => watch(reference.strong),
      deref: (_, reference: Watched) => reference.weak.deref()?.value,
      release: () => {},
    } satisfies OwnershipOperations<null>,
  }),
  recipe: () => ({
    create: '{ value: 1 }',
    prelude: ['const reference = new WeakRef($);'],
    usage: {
      create: 'new WeakRef({ value })',
      share: 'new WeakRef($)',
      deref: 'reference.deref()?.value',
      release: 'drop the reference',
    },
    caveats: [NO_DISPOSAL, 'Something else has to keep the resource alive.'],
  }),
};

export const adapters: readonly Adapter[] = [plain, weak];
