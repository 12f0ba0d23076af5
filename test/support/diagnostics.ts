import { diagnosticOf } from '../../src/core/errors';

/** The located error that reading this text gives. */
export function diagnosticIn(text, read) {
  try {
    read(text);
  } catch (error) {
    return diagnosticOf(error, text);
  }
  throw new Error(`No error for ${JSON.stringify(text.slice(0, 60))}`);
}
