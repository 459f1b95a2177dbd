const SAME = { milliseconds: 450, pixels: 8 };

/** Tells the second click of a double click by its time and place, since pointer events carry no count. */
export function watchDoubleClicks(): (event: PointerEvent) => boolean {
  let last: PointerEvent | undefined;
  return (event) => {
    const isSecond =
      last !== undefined &&
      event.pointerType !== 'touch' &&
      event.timeStamp - last.timeStamp < SAME.milliseconds &&
      Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < SAME.pixels;
    last = isSecond ? undefined : event;
    return isSecond;
  };
}
