/** The first name that occurs twice. Two spellings of one accented letter are the same name. */
export function repeatedName(named: readonly { readonly name: string }[]): string | undefined {
  const seen = new Set<string>();
  for (const { name } of named) {
    const key = name.normalize("NFC");
    if (seen.has(key)) return name;
    seen.add(key);
  }
  return undefined;
}
