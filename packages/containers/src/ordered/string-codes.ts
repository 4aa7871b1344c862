// A code is four bytes of a string as one integer. Of two strings that agree before the bytes that are taken, the one
// with the lesser code is the lesser. Equal codes say nothing.

/** The code of `text` from character `skip` on. It is less than the greatest 32-bit integer. */
export function codeOf(text: string, skip: number): number {
  if (skip + 4 <= text.length) {
    const a = text.charCodeAt(skip);
    const b = text.charCodeAt(skip + 1);
    const c = text.charCodeAt(skip + 2);
    const d = text.charCodeAt(skip + 3);
    if ((a | b | c | d) < 0x80) return ((a - 0x80) << 24) | (b << 16) | (c << 8) | d;
  }
  return codeOfAny(text, skip);
}

/** A character below 0xff is one byte, and any other is 0xff and then its two. Past the end come zeros. */
function codeOfAny(text: string, skip: number): number {
  let code = 0;
  for (let i = skip, free = 32; free > 0 && i < text.length; i++) {
    const unit = text.charCodeAt(i);
    free -= unit < 0xff ? 8 : 24;
    const bytes = unit < 0xff ? unit : 0xff0000 | unit;
    code |= free >= 0 ? bytes << free : bytes >> -free;
  }
  return Math.min(code ^ (1 << 31), 0x7ffffffe);
}

/** How many characters two strings share at their start. They are known to share `known`. */
export function sharedLength(a: string, b: string, known: number): number {
  const most = Math.min(a.length, b.length);
  let length = known;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}
