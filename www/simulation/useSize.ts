import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** In units of `unit` CSS pixels, which grow with the page's type, as on a projector. */
interface Size {
  width: number;
  height: number;
  unit: number;
}

export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, unit: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => {
      const type = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const unit = Math.max(Math.min(type, target.clientWidth / 300), 1);
      setSize({ width: target.clientWidth / unit, height: target.clientHeight / unit, unit });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
