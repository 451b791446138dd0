import { type Arrival, momentsOf, type TimedPicture } from "./model.ts";

/** One sentence for each moment. */
export function captionsOf(picture: TimedPicture): string[] {
  return momentsOf(picture).map((ms) => {
    const clauses = picture.events.filter(({ at }) => at === ms).map(({ text }) => text);
    return `At ${ms} ms, ${clauses.join(", then ")}.`;
  });
}

/** The picture shows a wait as a dotted line, and no single moment tells of it. */
function tellWait({ text, at, call, output }: Arrival): string[] {
  const wait = output ? output.at - (call?.to ?? at) : 0;
  if (wait <= 0) return [];
  const what = call ? "The result for" : "The item";
  return [`${what} \`${text}\` waits ${wait} ms before it goes out.`];
}

/** A timed picture in words, as one paragraph. */
export function describeTimed(picture: TimedPicture, format: "text" | "markdown" = "text"): string {
  const text = [
    `This is what happens in \`${picture.call}\` as time passes.`,
    ...captionsOf(picture),
    ...picture.inputs.flatMap(({ arrivals }) => arrivals).flatMap(tellWait),
  ].join(" ");
  return format === "markdown" ? text : text.replaceAll("`", "");
}
