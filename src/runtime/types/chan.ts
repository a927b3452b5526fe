import { type Chan, nilChan } from "../tasks/channel.ts";
import { unique } from "./composite.ts";
import { type Direction, words } from "./shape.ts";
import { nullable, type Type, unnamed } from "./type.ts";

export function chanOf<T>(elem: Type<T>, direction: Direction = "both"): Type<Chan<T>> {
  return unique(`${direction}${elem.id}`, () => {
    const spell = (byPath: boolean): string => {
      const text = elem.toString(byPath);
      if (direction === "both") return text.startsWith("<-") ? `chan (${text})` : `chan ${text}`;
      return direction === "send" ? `chan<- ${text}` : `<-chan ${text}`;
    };
    return unnamed({ ...nullable("chan", words(1, true), spell), elem, direction, zero: () => nilChan });
  });
}
