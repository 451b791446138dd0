/** The worker that one drawing is recorded in. */
import { makeRepeatable } from "../../pictures/reader/repeatable.ts";
import { drawCode } from "./draw-code.ts";
import { serve } from "./serve.ts";

serve((code, session) => drawCode(code, session, makeRepeatable()));
