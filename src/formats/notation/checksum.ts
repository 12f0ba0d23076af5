/** FNV-1a, as eight hexadecimal digits. Stored links depend on it. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** Sixteen digits, for naming things of which there are thousands. Stored work depends on it. */
export function longChecksum(text: string): string {
  return checksum(text) + checksum(`${text.length}${text}`);
}
