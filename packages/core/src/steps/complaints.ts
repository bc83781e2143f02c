import { type Dictionary, isPlainObject } from '../support/objects';
import { propertyOf } from '../support/thrown';

// Tells what a validation returns to complain from what it returns by the way: its params, or a row that it looked up.

const VERDICTS = ['valid', 'isValid', 'ok', 'success'];
const HOLDERS = ['error', 'errors', 'issues', 'fieldErrors', 'formErrors', 'message', 'msg'];
const COMPLAINING = /\b(is|are|must|should|cannot|not|too|already|required|invalid|missing|taken|unknown|expected)\b/i;
const MAX_DEPTH = 4;
const MAX_ITEMS = 20;

const isAmong = (text: string, params: unknown): boolean =>
  [params, ...Object.values((params ?? {}) as Dictionary)]
    .flat()
    .some((param) => typeof param === 'string' && param.trim().toLowerCase() === text.trim().toLowerCase());

export function looksLikeComplaint(value: unknown, params: unknown, depth = 0): boolean {
  if (value === params || depth > MAX_DEPTH) return false;
  if (typeof value === 'string') return value !== '' && !isAmong(value, params);
  if (value instanceof Error) return true;
  if (Array.isArray(value))
    return value.slice(0, MAX_ITEMS).some((item) => looksLikeComplaint(item, params, depth + 1));
  if (!isPlainObject(value)) return false;
  if (VERDICTS.some((key) => value[key] === false)) return true;
  if (HOLDERS.some((key) => looksLikeComplaint(value[key], params, depth + 1))) return true;
  return isRecordOfErrors(value, params, depth);
}

/** Nothing but text under the params' own keys, or in the words of an error. Or failed outcomes, by field. */
function isRecordOfErrors(record: Dictionary, params: unknown, depth: number): boolean {
  const entries = Object.entries(record).filter(([, held]) => held !== undefined && held !== null);
  const complaints = entries.filter(([key, held]) => looksLikeComplaint(held, propertyOf(params, key), depth + 1));
  if (complaints.some(([, held]) => propertyOf(held, 'success') === false)) return true;
  if (complaints.length === 0 || complaints.length < entries.length) return false;
  return (
    entries.every(([key]) => propertyOf(params, key) !== undefined) ||
    entries.some(([, held]) => [held].flat().some((item) => typeof item !== 'string' || COMPLAINING.test(item)))
  );
}
