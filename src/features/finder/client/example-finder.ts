import { pushAddress } from "../../../ui/client/address.ts";
import { part } from "../../../ui/client/dom.ts";
import { fromQuery, toQuery, withoutBlanks } from "../address.ts";
import type { TypedExample } from "../example.ts";
import { MOST_CASES } from "../limits.ts";
import type { Recipe } from "../recipes/recipe.ts";
import type { Report } from "../timed.ts";
import { Fields } from "./fields.ts";
import { Results } from "./results.ts";
import { Searcher } from "./searcher.ts";

/** Servers refuse a longer address, so it would not survive a reload. */
const LONGEST_QUERY = 7000;

/** The whole of `/find/`. The address holds the example, so it can be shared and gone back to. */
export class ExampleFinder extends HTMLElement {
  connectedCallback(): void {
    const form = part(this, "form", HTMLFormElement);
    const stop = part(this, "[data-stop]", HTMLButtonElement);
    const recipes = JSON.parse(part(this, "[data-recipes]", HTMLElement).textContent) as Recipe[];
    const fields = new Fields(form, () => {
      if (withoutBlanks(fields.read()).length < asked.length) submit();
    });
    const results = new Results(part(this, "[data-state]", HTMLElement), (settled) => {
      fields.fill([...withoutBlanks(fields.read()), settled]);
      submit();
    });
    let asked = fields.read();
    let query = location.search;

    const report = (news: Report): void => {
      if (news.stage === "refused") {
        results.clear();
        fields.showMistakes(news.mistakes, asked);
        return;
      }
      results.update(news, asked.length < MOST_CASES ? news.question : undefined);
      if (news.stage !== "searching") results.end(news.stage);
    };
    const searcher = new Searcher({ report, interrupt: (reason) => results.end(reason) });

    const find = (typed: TypedExample[]): void => {
      asked = typed;
      fields.showMistakes([], typed);
      results.begin();
      searcher.start({ cases: typed, recipes });
    };
    const followAddress = (): void => {
      const typed = fromQuery(location.search);
      query = location.search;
      fields.fill(typed);
      fields.showMistakes([], typed);
      searcher.cancel();
      if (typed[0]?.input && typed[0].output) find(typed);
      else results.clear();
    };
    const submit = (): void => {
      const typed = withoutBlanks(fields.read());
      fields.fill(typed);
      const next = toQuery(typed);
      if (next !== location.search && next.length <= LONGEST_QUERY) pushAddress(next);
      query = location.search;
      find(typed);
    };

    // A question is about the cases as they were searched, so an edit withdraws it.
    form.addEventListener("input", () => results.withdrawQuestion());
    form.addEventListener("focusin", () => searcher.load(), { once: true });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      submit();
    });
    form.addEventListener("keydown", (event) => {
      const isEnter = event.key === "Enter" && !event.shiftKey && !event.isComposing;
      if (!isEnter || !(event.target instanceof HTMLTextAreaElement)) return;
      event.preventDefault();
      submit();
    });
    stop.addEventListener("click", () => {
      part(form, "[type=submit]", HTMLButtonElement).focus();
      searcher.interrupt("stopped");
    });
    for (const link of this.querySelectorAll<HTMLAnchorElement>("a[data-example]")) {
      link.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        fields.fill(fromQuery(link.search));
        submit();
        form.scrollIntoView({ block: "nearest" });
      });
    }
    addEventListener("popstate", () => {
      // A link within the page, such as the skip link, must not wipe what is being typed.
      if (location.search !== query) followAddress();
    });
    if (query) followAddress();
  }
}
