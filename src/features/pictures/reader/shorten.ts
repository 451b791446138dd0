import type { Findings } from "../recording/experiments.ts";
import type { Event, Traced } from "../recording/log.ts";
import { LONGEST_TEXT } from "./limits.ts";

/** An item shares its row with many others. A result or a message has one to itself. */
const ITEM = { text: 72, word: 24 };
const WHOLE = { text: LONGEST_TEXT, word: 40 };

/** The end is kept too: that is where a closing quote is, or a property that `map` has added. */
function cut(text: string, most: number): string {
  if (text.length <= most) return text;
  const tail = Math.floor(most / 3);
  // Half of a surrogate pair would be drawn as a box.
  return `${text.slice(0, most - tail - 1)}…${text.slice(-tail)}`.replace(/\p{Surrogate}/gu, "");
}

/** A drawing breaks lines only at spaces, so a long word is cut as well as a long whole. */
function shortened(text: string, most = ITEM): string {
  const words = text.replace(/[\r\n]+/g, " ").replace(/\S+/g, (word) => cut(word, most.word));
  return cut(words, most.text);
}

function shortTraced(traced: Traced, most = ITEM): Traced {
  const text = shortened(traced.text, most);
  const scale = text.length / traced.text.length;
  const origins = traced.origins.map((origin) => ({
    ...origin,
    at: origin.at && origin.at * scale,
  }));
  return { ...traced, text, fullText: traced.text, origins };
}

function shortEvent(event: Event): Event {
  switch (event.kind) {
    case "end":
    case "done":
      return event;
    case "pull":
    case "skip":
      return { ...event, text: shortened(event.text), fullText: event.text };
    case "call":
      return {
        ...event,
        text: shortened(event.text),
        given: event.given.map((text) => shortened(text)),
      };
    case "yield":
      return { ...event, text: shortened(event.text), traced: shortTraced(event.traced) };
    case "throw":
      return { ...event, text: shortened(event.text, WHOLE) };
    case "return": {
      const { entries, open, close } = event.returned;
      const returned = {
        ...event.returned,
        open: shortened(open),
        entries: entries.map((entry) => shortTraced(entry, open ? ITEM : WHOLE)),
        close: shortened(close),
      };
      return { ...event, text: shortened(event.text, WHOLE), returned };
    }
  }
}

/** A page's author picks items that fit. A reader's can be of any size. */
export function withShortTexts(log: Findings): Findings {
  return {
    ...log,
    written: log.written.map((call) => shortened(call, WHOLE)),
    events: log.events.map(shortEvent),
    leftovers: log.leftovers.map(({ items, more }) => ({
      items: items.map((text) => shortened(text)),
      more,
    })),
  };
}
