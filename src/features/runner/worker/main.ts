/** The worker that one run happens in. */
import { runCode } from "./run-code.ts";
import { serve } from "./serve.ts";

serve(async (code, { report, untilIdle }) => {
  await runCode(code, report);
  await untilIdle();
});
