import { OneToOne } from "../core/adapter.ts";
import { END, type End, isEnd } from "../core/source.ts";
import type { CodePoints } from "./code-points.ts";

export class CharIndices extends OneToOne<string, [number, string]> {
  declare protected source: CodePoints;

  pull(): [number, string] | End {
    const offset = this.source.front;
    const char = this.source.pull();
    return isEnd(char) ? END : [offset, char];
  }

  override pullBack(): [number, string] | End {
    const char = this.source.pullBack();
    return isEnd(char) ? END : [this.source.back, char];
  }
}
