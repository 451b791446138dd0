import { prepareProgram } from "../../../snippets/program.ts";
import { recordChains } from "../../pictures/reader/record-chains.ts";
import { Script } from "../../pictures/recording/script.ts";
import { asWritten, importModule, syntaxErrorEvent } from "./run-code.ts";
import type { Session } from "./serve.ts";

/** Compiles a reader's code and records its chains. `rewind` comes before each run of it. */
export async function drawCode(code: string, session: Session, rewind: () => void): Promise<void> {
  let script: Script;
  try {
    script = new Script(code);
  } catch (error) {
    session.report(syntaxErrorEvent(error));
    return;
  }
  await prepareProgram(script.compiled);
  const events = await recordChains(script, {
    require: importModule,
    begin: (report) => {
      rewind();
      session.divert(report);
    },
    untilIdle: session.untilIdle,
    send: (report) => session.sendData(JSON.stringify(report)),
  });
  for (const event of events) session.report(asWritten(event));
}
