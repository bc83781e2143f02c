const FIRST_SLOTS = 2 ** 12;
/** 32 MB. */
const MAX_SLOTS = 2 ** 22;
const MAX_LOAD = 0.75;

/** Remembers three million strings in 32 MB, each as a 53-bit hash. Past that, it starts again. */
export class Fingerprints {
  #slots = new Float64Array(FIRST_SLOTS);
  #size = 0;
  hasForgotten = false;

  has(text: string): boolean {
    return this.#slots[this.#slotOf(hashOf(text))] !== 0;
  }

  /** Whether the text is new. */
  add(text: string): boolean {
    const hash = hashOf(text);
    const slot = this.#slotOf(hash);
    if (this.#slots[slot] === hash) return false;
    this.#slots[slot] = hash;
    if (++this.#size > this.#slots.length * MAX_LOAD) this.#makeRoom();
    return true;
  }

  #slotOf(hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  #makeRoom(): void {
    const old = this.#slots;
    if (old.length === MAX_SLOTS) {
      old.fill(0);
      this.#size = 0;
      this.hasForgotten = true;
      return;
    }
    this.#slots = new Float64Array(old.length * 4);
    for (const hash of old) if (hash !== 0) this.#slots[this.#slotOf(hash)] = hash;
  }
}

/** Two multiplicative hashes side by side. Never 0, which marks a free slot. */
function hashOf(text: string): number {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x9e3779b1);
    high = Math.imul(high ^ code, 0x85ebca6b);
    low ^= low >>> 15;
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}
