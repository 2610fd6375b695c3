import { type ReactNode, useEffect, useState } from "react";

let speak: ((text: string) => void) | undefined;

/** Has screen readers say this, once they have finished their sentence. */
export function announce(text: string): void {
  speak?.(text);
}

export function Announcer(): ReactNode {
  const [said, setSaid] = useState({ text: "", count: 0 });
  useEffect(() => {
    speak = (text) => setSaid(({ count }) => ({ text, count: count + 1 }));
  }, []);
  return (
    <div aria-live="polite" className="sr-only">
      {/* A new element, so that the same words are spoken again. */}
      <span key={said.count}>{said.text}</span>
    </div>
  );
}
