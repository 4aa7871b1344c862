// Messages and tapes as bytes that every runtime reads alike. The runtimes' own serialisers differ, even between two
// versions of Node, and JSON alone has no Infinity and would spell out a tape's columns.
//
//   | length of the JSON, in 4 bytes | JSON | the bytes of each typed array |

type Tagged = { readonly $: string; readonly of: never };

const TYPED_ARRAYS = {
  ...{ Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array },
  ...{ Float32Array, Float64Array, BigInt64Array, BigUint64Array },
} as Readonly<Record<string, new (buffer: ArrayBuffer) => ArrayBufferView>>;

// Taken now, before a user's module can replace them.
const { parse, stringify } = JSON;

export function pack(message: unknown): Uint8Array {
  const blobs: Uint8Array[] = [];
  let length = 0;
  const plain = (value: unknown): unknown => {
    if (value === undefined) return { $: 'undefined' };
    if (typeof value === 'bigint') return { $: 'bigint', of: String(value) };
    if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'number', of: String(value) };
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return Array.from(value, plain);
    if (value instanceof Map) return { $: 'Map', of: plain([...value]) };
    if (value instanceof Set) return { $: 'Set', of: plain([...value]) };
    if (!ArrayBuffer.isView(value)) return { $: 'object', of: plain(Object.entries(value)) };
    blobs.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    length += value.byteLength;
    return { $: (value as Uint8Array)[Symbol.toStringTag], of: [length - value.byteLength, length] };
  };
  const json = new TextEncoder().encode(stringify(plain(message)));
  const bytes = new Uint8Array(4 + json.length + length);
  new DataView(bytes.buffer).setUint32(0, json.length);
  let offset = 4;
  for (const blob of [json, ...blobs]) {
    bytes.set(blob, offset);
    offset += blob.length;
  }
  return bytes;
}

export function unpack<T>(bytes: Uint8Array): T {
  const jsonEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  const start = bytes.byteOffset + jsonEnd;
  const revived = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(revived);
    const { $: tag, of } = value as Tagged;
    switch (tag) {
      case 'undefined':
        return undefined;
      case 'bigint':
        return BigInt(of);
      case 'number':
        return Number(of);
      case 'Map':
        return new Map(revived(of) as []);
      case 'Set':
        return new Set(revived(of) as []);
      case 'object':
        return Object.fromEntries(revived(of) as []);
      default:
        return new TYPED_ARRAYS[tag]((bytes.buffer as ArrayBuffer).slice(start + of[0], start + of[1]));
    }
  };
  return revived(parse(new TextDecoder().decode(bytes.subarray(4, jsonEnd)))) as T;
}

/** `JSON.parse` interns short strings, which makes them quicker keys than a program's are. A clone's are plain again. */
export function unpackTape<T extends object>(bytes: Uint8Array): T {
  const fields = Object.entries(unpack<T>(bytes));
  return Object.fromEntries(
    fields.map(([name, value]) => [name, Array.isArray(value) ? structuredClone(value) : value]),
  ) as T;
}
