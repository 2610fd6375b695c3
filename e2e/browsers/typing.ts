/**
 * An init script. In an unpatched browser, Playwright fills a field by assigning to its `value`.
 * React notes such an assignment as its own and sees no change, so this repeats it past React.
 */
export function showTypingToReact(): void {
  addEventListener(
    "input",
    ({ isTrusted, target }) => {
      const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (isTrusted || !isField || target.type === "file") return;
      const { value } = target;
      target.value = value ? "" : " ";
      Reflect.set(Object.getPrototypeOf(target), "value", value, target);
    },
    true,
  );
}
