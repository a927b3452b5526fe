// The entry of a process that runs one program, for callers that set its folder or capture its output.
import { launch, type Launch } from "./launch.ts";

process.once("message", async (message) => {
  // Tests that outlived their parent would run on unseen.
  process.once("disconnect", () => process.kill(process.pid, "SIGKILL"));
  process.exit(await launch(message as Launch));
});
