import { element, inlineCode, part } from "../../../ui/client/dom.ts";

const PLAY_MS = 1400;

/** Replays a picture's pulls. Each part of the drawing names its steps in `data-at`. */
class StepPicture extends HTMLElement {
  #captions: string[] = [];
  /** 0 is the whole picture, as it is without JavaScript. */
  #step = 0;
  #timer: number | undefined;

  #button(action: string): HTMLButtonElement {
    return part(this, `[data-action=${action}]`, HTMLButtonElement);
  }

  connectedCallback(): void {
    this.#captions = this.dataset.steps?.split("\n") ?? [];
    this.#button("step").onclick = () => {
      this.#pause();
      this.#advance();
    };
    this.#button("play").onclick = () => (this.#timer ? this.#pause() : this.#play());
    this.#button("all").onclick = () => {
      this.#pause();
      this.#button("step").focus();
      this.#show(0);
    };
  }

  #play(): void {
    this.#button("play").textContent = "Pause";
    this.#timer = window.setInterval(() => this.#advance(), PLAY_MS);
    this.#advance();
  }

  #pause(): void {
    this.#button("play").textContent = "Play";
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #advance(): void {
    this.#show((this.#step % this.#captions.length) + 1);
    if (this.#step === this.#captions.length) this.#pause();
  }

  #show(step: number): void {
    this.#step = step;
    const isAhead = (at: unknown): boolean => step > 0 && Number(at) > step;
    for (const drawn of this.querySelectorAll<SVGElement>("[data-at]")) {
      const steps = drawn.dataset.at?.split(" ") ?? [];
      drawn.classList.toggle("later", isAhead(steps[0]));
      drawn.classList.toggle("now", steps.includes(String(step)));
      drawn.classList.toggle("unsettled", isAhead(drawn.dataset.settled));
    }
    const caption = this.#captions[step - 1];
    const count = element("small", {}, `${step} of ${this.#captions.length} `);
    part(this, ".caption", HTMLElement).replaceChildren(
      ...(caption ? [count, ...inlineCode(caption)] : []),
    );
    this.#button("all").hidden = step === 0;
  }
}

/** A page with a picture has done this already when Draw is pressed. */
export function defineStepPicture(): void {
  if (!customElements.get("step-picture")) customElements.define("step-picture", StepPicture);
}
