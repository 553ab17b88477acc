import { isInt, toFloat, toInt, WholeFloat, type Int, type Scalar } from '../code/scalars';
import type { ByteReader } from './byte-reader';
import type { ByteWriter } from './byte-writer';
import { ConstantTag } from './format';

/** A JavaScript engine holds no int much longer than this. */
const MOST_INT_BYTES = 2 ** 24;

export function writeConstant(out: ByteWriter, value: Scalar): void {
  if (value === null) return out.byte(ConstantTag.Null);
  if (typeof value === 'boolean') return out.byte(value ? ConstantTag.True : ConstantTag.False);
  if (typeof value === 'string') {
    out.byte(ConstantTag.String);
    out.text(value);
  } else if (isInt(value)) {
    writeInt(out, value);
  } else {
    out.byte(ConstantTag.Float);
    out.float(value instanceof WholeFloat ? value.value : value);
  }
}

function writeInt(out: ByteWriter, value: Int): void {
  if (typeof value === 'number') {
    out.byte(value < 0 ? ConstantTag.NegativeInt : ConstantTag.Int);
    return out.number(Math.abs(value));
  }
  out.byte(value < 0n ? ConstantTag.NegativeBigInt : ConstantTag.BigInt);
  const digits = (value < 0n ? -value : value).toString(16);
  const pairs = `${digits.length % 2 === 0 ? '' : '0'}${digits}`.match(/../g) ?? [];
  out.blob(pairs.map((pair) => parseInt(pair, 16)));
}

/** Gives each number the one form that the runtime has for it, however it was stored. */
export function readConstant(input: ByteReader): Scalar {
  switch (input.byte()) {
    case ConstantTag.Null:
      return null;
    case ConstantTag.False:
      return false;
    case ConstantTag.True:
      return true;
    case ConstantTag.Int:
      return input.number();
    case ConstantTag.NegativeInt:
      return 0 - input.number();
    case ConstantTag.BigInt:
      return toInt(readMagnitude(input));
    case ConstantTag.NegativeBigInt:
      return toInt(-readMagnitude(input));
    case ConstantTag.Float:
      return toFloat(input.float());
    case ConstantTag.String:
      return input.text();
    default:
      return input.fail('holds a constant of an unknown type');
  }
}

function readMagnitude(input: ByteReader): bigint {
  const bytes = input.blob();
  if (bytes.length > MOST_INT_BYTES) input.fail('holds an int that is too large');
  return BigInt(`0x0${hexOf(bytes, '')}`);
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function hexOf(bytes: Uint8Array, separator: string): string {
  return Array.from(bytes, (byte) => HEX[byte]).join(separator);
}
