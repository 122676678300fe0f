import { demand } from "../files/problems.js";

/**
 * A table of FlatBuffers, in which Arrow writes its metadata (https://flatbuffers.dev/internals/).
 * Fields go by their number in Arrow's .fbs files. Unlike the generated readers it checks every
 * offset, and it can change a value in place.
 */
export class FlatTable {
  constructor(
    readonly bytes: Buffer,
    readonly start: number,
  ) {}

  /** The table that a buffer starts with. */
  static rootOf(bytes: Buffer): FlatTable {
    return new FlatTable(bytes, bytes.readUInt32LE(0));
  }

  /** A signed integer of `width` bytes. */
  integer(field: number, width: 1 | 2 | 4 | 8, fallback = 0): number {
    const position = this.#positionOf(field);
    if (position === undefined) return fallback;
    return width === 8
      ? Number(this.bytes.readBigInt64LE(position))
      : this.bytes.readIntLE(position, width);
  }

  table(field: number): FlatTable | undefined {
    const start = this.#targetOf(field);
    return start === undefined ? undefined : new FlatTable(this.bytes, start);
  }

  tables(field: number): FlatTable[] {
    return this.vector(field, 4).map(
      (position) => new FlatTable(this.bytes, position + this.bytes.readUInt32LE(position)),
    );
  }

  /** Where each element of a vector starts. */
  vector(field: number, width: number): number[] {
    const [start, length] = this.#extentOf(field, width);
    return Array.from({ length }, (_, index) => start + index * width);
  }

  text(field: number): string {
    const [start, length] = this.#extentOf(field, 1);
    return this.bytes.toString("utf8", start, start + length);
  }

  /** Replaces a text with ASCII that fits its room, which is padded to four bytes. */
  setText(field: number, text: string): void {
    const [start] = this.#extentOf(field, 1);
    this.bytes.writeUInt32LE(text.length, start - 4);
    this.bytes.write(`${text}\0`, start, "latin1");
  }

  /** Replaces a byte that is present. */
  setByte(field: number, value: number): void {
    const position = this.#positionOf(field);
    if (position !== undefined) this.bytes.writeUInt8(value, position);
  }

  #positionOf(field: number): number | undefined {
    const directory = this.start - this.bytes.readInt32LE(this.start);
    const entry = 4 + 2 * field;
    const offset =
      entry < this.bytes.readUInt16LE(directory) ? this.bytes.readUInt16LE(directory + entry) : 0;
    return offset === 0 ? undefined : this.start + offset;
  }

  #targetOf(field: number): number | undefined {
    const position = this.#positionOf(field);
    return position === undefined ? undefined : position + this.bytes.readUInt32LE(position);
  }

  #extentOf(field: number, width: number): [start: number, length: number] {
    const target = this.#targetOf(field);
    if (target === undefined) return [0, 0];
    const length = this.bytes.readUInt32LE(target);
    demand(target + 4 + length * width <= this.bytes.length, "its metadata runs past its end");
    return [target + 4, length];
  }
}
