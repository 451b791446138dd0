import { intents } from "../../ui/site-data.ts";

/** The kinds as `content/intents.yaml` orders them: by what readers come for, and not as in a chain. */
export const kindsInOrder = [...new Set(intents.map(({ kind }) => kind))];
