/** For each of our options, the names under which other libraries have it. */
export type OtherNames = Readonly<Record<string, RegExp>>;

/** Only names that can mean nothing else: an options object may hold fields that are not meant for us. */
const OTHER_NAMES: OtherNames = {
  compare: /^(cmp|compar(e|er|ator|ison))(fn|func|function)?$/i,
  hash: /^hash(er|code|fn|func|function)?$/i,
  equals: /^(eq|(is)?equals?|equality)(fn|func|function)?$/i,
  dispose: /^(on)?disposer?$/i,
  capacity: /^(initial)?capacity$/i,
  onEvict: /^onevict(ed|ion)?$/i,
  ttl: /^(ttl|maxage)$/i,
  maxLength: /^maxlen(gth)?$/i,
};

/**
 * Throws a `TypeError` for an option that is another name for one of ours, and would be ignored in silence.
 * `disposerOf` and `refuseDisposer` call it, so a constructor only does for `names` of its own.
 */
export function checkOptionNames(options: object, names: OtherNames = OTHER_NAMES): void {
  const given = options as Record<string, unknown>;
  for (const name in given) {
    if (name in names || given[name] === undefined) continue;
    for (const ours in names) {
      if (given[ours] === undefined && names[ours].test(name)) {
        throw new TypeError(`There is no option "${name}". Did you mean "${ours}"?`);
      }
    }
  }
}
