// Taken before the program runs, since it may replace any of them with a spy or a fake.
import { writeSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { types } from 'node:util';

const { bind, call } = Function.prototype;
const uncurry = bind.bind(call) as (method: unknown) => never;
const getterOf = (owner: object, name: string): never => uncurry(Object.getOwnPropertyDescriptor(owner, name)!.get);

export const now: () => number = performance.now.bind(performance);
export const write: typeof writeSync = writeSync;
export const { stringify } = JSON;
export const { isArray } = Array;
export const { keys } = Object;
export const { abs, floor, max, min } = Math;
export const { isProxy, isMap, isSet, isTypedArray, isModuleNamespaceObject } = types;
export const mapSize: (map: object) => number = getterOf(Map.prototype, 'size');
export const setSize: (set: object) => number = getterOf(Set.prototype, 'size');
export const typedLength: (array: object) => number = getterOf(Object.getPrototypeOf(Int8Array.prototype), 'length');

const Marks = WeakMap;
const getMark: (marks: object, key: object) => number | undefined = uncurry(WeakMap.prototype.get);
const setMark: (marks: object, key: object, mark: number) => void = uncurry(WeakMap.prototype.set);
const MOST_MARKS = 2048;

/** A number for each of the objects marked lately. It keeps none of them alive, and forgets in order to stay small. */
export class RecentMarks {
  private newer: object = new Marks();
  private older: object = this.newer;
  private count = 0;

  get(key: object): number {
    return getMark(this.newer, key) ?? getMark(this.older, key) ?? 0;
  }

  set(key: object, mark: number): void {
    if (++this.count % MOST_MARKS === 0) {
      this.older = this.newer;
      this.newer = new Marks();
    }
    setMark(this.newer, key, mark);
  }
}
