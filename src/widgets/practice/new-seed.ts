// No vowels, so that no seed spells a word, and nothing that is easily misread.
const SIGNS = '23456789bcdfghjkmnpqrstvwxz';

export function newSeed(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => SIGNS.charAt(byte % SIGNS.length)).join('');
}
